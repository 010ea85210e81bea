import java.io.File;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.SparkConf;
import org.apache.spark.internal.config.ConfigEntry;

/** The settings that Spark's jars declare, each with its own parser and checks. */
class DeclaredSettings {
  static final Pattern HOLDER =
      Pattern.compile(
          "org/apache/spark/(.*/config/\\w+|deploy/k8s/Config|sql/internal/(Static)?SQLConf)\\$\\.class");

  /** A setting is registered when the class that holds it is initialised. */
  static void register() throws Exception {
    File jars = new File(System.getenv("SPARK_HOME"), "jars");
    for (File jar : jars.listFiles((folder, name) -> name.startsWith("spark-"))) {
      try (ZipFile zip = new ZipFile(jar)) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (HOLDER.matcher(entry.getName()).matches()) {
            Class.forName(entry.getName().replace('/', '.').replace(".class", ""));
          }
        }
      }
    }
  }

  /**
   * Reads the setting as Spark would, which throws if its value is bad. Null if it is not declared.
   */
  static Object read(SparkConf conf, String key) {
    ConfigEntry<?> entry = ConfigEntry.findEntry(key);
    return entry == null ? null : conf.get(entry);
  }
}
