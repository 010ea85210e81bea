import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.lang.reflect.*;
import java.util.*;
import org.apache.spark.internal.config.*;

/** `Probe FILE SAMPLE…` writes what the Spark on the class path knows about its settings to a file, as JSON. */
public class Probe {
  public static void main(String[] args) throws Exception {
    Bytecode code = Bytecode.ofSparkJars();
    for (String name : code.declaringObjects) Class.forName(name);

    List<String> samples = List.of(args).subList(1, args.length);
    Map<String, Object> entries = new TreeMap<>();
    for (ConfigEntry<?> entry : declaredEntries()) entries.put(entry.key(), Entries.describe(entry, samples));
    Map<String, Object> report = Map.of(
        "entries", entries,
        "mentions", code.mentions,
        "reads", code.reads,
        "renamed", renamedKeys(),
        "retired", retiredKeys(),
        "options", launcherTable("opts"),
        "switches", launcherTable("switches"));
    new ObjectMapper().setSerializationInclusion(JsonInclude.Include.NON_NULL).writeValue(new File(args[0]), report);
    Runtime.getRuntime().halt(0);
  }

  static Collection<ConfigEntry<?>> declaredEntries() {
    try {
      return (Collection<ConfigEntry<?>>) ConfigEntry.class.getMethod("listAllEntries").invoke(null);
    } catch (ReflectiveOperationException before43) {
      return ConfigEntry$.MODULE$.knownConfigs().values();
    }
  }

  record Renamed(Object key, Object since, Object replacement, boolean translated) {}

  /** The old names that SparkConf still reads in place of a current one. */
  static List<Renamed> renamedKeys() throws Exception {
    List<Renamed> renamed = new ArrayList<>();
    for (Object pair : Reflect.items(Reflect.table("org.apache.spark.SparkConf", "configsWithAlternatives"))) {
      for (Object old : Reflect.items(Reflect.call(pair, "_2"))) {
        boolean translated = Reflect.call(old, "translation") != null;
        renamed.add(new Renamed(Reflect.call(old, "key"), Reflect.call(old, "version"), Reflect.call(pair, "_1"), translated));
      }
    }
    return renamed;
  }

  record Retired(Object key, Object since, Object advice, Object onlyValue) {}

  static List<Retired> retiredKeys() throws Exception {
    List<Retired> retired = new ArrayList<>();
    for (Object row : rows("org.apache.spark.SparkConf", "deprecatedConfigs"))
      retired.add(retired(row, "deprecationMessage", null));
    if (Probe.class.getResource("/org/apache/spark/sql/internal/SQLConf.class") == null) return retired;
    for (Object row : rows("org.apache.spark.sql.internal.SQLConf", "deprecatedSQLConfigs"))
      retired.add(retired(row, "comment", null));
    for (Object row : rows("org.apache.spark.sql.internal.SQLConf", "removedSQLConfigs"))
      retired.add(retired(row, "comment", Reflect.call(row, "defaultValue")));
    return retired;
  }

  static Retired retired(Object row, String adviceField, Object onlyValue) throws Exception {
    return new Retired(Reflect.call(row, "key"), Reflect.call(row, "version"), Reflect.call(row, adviceField), onlyValue);
  }

  static List<Object> rows(String object, String table) throws Exception {
    return Reflect.items(Reflect.call(Reflect.table(object, table), "values"));
  }

  static Object launcherTable(String name) throws Exception {
    Constructor<?> parser = Class.forName("org.apache.spark.launcher.SparkSubmitOptionParser").getDeclaredConstructor();
    parser.setAccessible(true);
    return Reflect.field(parser.newInstance(), name);
  }
}
