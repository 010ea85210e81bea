import java.lang.invoke.SerializedLambda;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.regex.*;
import org.apache.spark.internal.config.*;
import org.apache.spark.network.util.ByteUnit;

/** Learns a declared setting's type from the closures that make up its converter, and its limits by trying values. */
class Entries {
  static final Pattern BUILDER_STEP = Pattern.compile("\\$anonfun\\$([a-z]+)Conf\\$.*");

  final ConfigEntry<?> entry;
  String type, unit;
  List<String> choices;
  boolean list;

  Entries(ConfigEntry<?> entry) {
    this.entry = entry;
  }

  static Map<String, Object> describe(ConfigEntry<?> entry, List<String> samples) throws Exception {
    Entries probe = new Entries(entry);
    probe.inspect(entry);
    if (probe.type == null) probe.type = probe.typeOfDefault();

    Map<String, Object> facts = new TreeMap<>();
    facts.put("type", probe.list ? "list" : probe.type);
    facts.put("since", entry.version());
    facts.put("internal", !entry.isPublic());
    facts.put("aliases", Reflect.items(entry.alternatives()));
    if (entry.getClass().getSimpleName().contains("Fallback")) facts.put("fallback", ((ConfigEntry<?>) Reflect.call(entry, "fallback")).key());
    else if (!(entry instanceof ConfigEntryWithDefaultFunction) && entry.defaultValue().isDefined()) facts.put("default", entry.defaultValueString());
    facts.put("acceptedSamples", samples.stream().filter(probe::accepts).toList());
    if (probe.list) return facts;
    if (probe.unit != null) facts.put("unit", probe.unit);
    probe.addLimits(facts);
    return facts;
  }

  void inspect(Object value) throws Exception {
    SerializedLambda closure = Reflect.closure(value);
    if (closure != null) {
      String method = closure.getImplMethodName();
      Matcher step = BUILDER_STEP.matcher(method);
      if (step.matches() && closure.getImplClass().endsWith("/ConfigBuilder")) type = step.group(1);
      if (method.contains("$toSequence$")) list = true;
      for (int i = 0; i < closure.getCapturedArgCount(); i++) {
        Object captured = closure.getCapturedArg(i);
        if (captured instanceof scala.collection.Set && method.contains("$checkValues$")) setChoices(Reflect.items(captured));
        else inspect(captured);
      }
    } else if (value instanceof TypedConfigBuilder<?> builder) inspect(builder.converter());
    else if (value instanceof OptionalConfigEntry<?> optional) inspect(optional.rawValueConverter());
    else if (value instanceof FallbackConfigEntry<?> heir) inspect(heir.fallback());
    else if (value instanceof ConfigEntry<?> plain) inspect(plain.valueConverter());
    else if (value instanceof TimeUnit || value instanceof ByteUnit) unit = ((Enum<?>) value).name();
    else if (value instanceof scala.Enumeration names) setChoices(Reflect.items(names.values()));
    else if (value instanceof Class<?> names && names.isEnum()) setChoices(List.of(names.getEnumConstants()));
  }

  void setChoices(List<?> values) {
    choices = values.stream().map(value -> value instanceof Enum<?> name ? name.name() : value.toString()).sorted().toList();
  }

  /** For the entries that no builder made. */
  String typeOfDefault() {
    Object value = entry.defaultValue().isDefined() ? entry.defaultValue().get() : null;
    if (value == null) throw new IllegalStateException("Cannot tell the type of " + entry.key());
    return value instanceof Integer ? "int" : value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  void addLimits(Map<String, Object> facts) {
    if (choices != null) {
      List<String> accepted = choices.stream().filter(this::accepts).toList();
      facts.put("choices", accepted);
      facts.put("anyCase", accepted.stream().allMatch(choice -> accepts(choice.toLowerCase(Locale.ROOT)) && accepts(choice.toUpperCase(Locale.ROOT))));
      return;
    }
    switch (type) {
      case "int" -> facts.put("range", Ranges.ofWhole(number -> accepts(number + ""), Integer.MAX_VALUE));
      case "long", "bytes", "time" -> facts.put("range", Ranges.ofWhole(number -> accepts(number + ""), Ranges.LARGEST_EXACT));
      case "double", "decimal" -> facts.put("range", Ranges.ofFractional(number -> accepts(number + "")));
      default -> {}
    }
  }

  boolean accepts(String text) {
    try {
      entry.valueConverter().apply(text);
      return true;
    } catch (Exception | AssertionError refused) {
      return false;
    }
  }
}
