import java.util.*;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.util.Utils;

/** Starts a real JVM with a driver's or an executor's options, once for each list of options. */
class JvmProbe {
  record Outcome(int exitCode, String output) {}

  static final Pattern HEAP = Pattern.compile("heap=(\\d+)");
  static final Map<List<String>, Outcome> OUTCOMES = new HashMap<>();

  /** The heap of a JVM started with the options that the cluster managers give this role. */
  static long heapOf(SparkConf conf, String role, String added) throws Exception {
    List<String> options = new ArrayList<>();
    options.add("-Xmx" + DeclaredSettings.read(conf, "spark." + role + ".memory") + "m");
    String extra = added + " " + conf.get("spark." + role + ".extraJavaOptions", "");
    options.addAll(Scala.toList(Utils.splitCommandString(extra)));
    return heapOf(options);
  }

  static long heapOf(List<String> options) throws Exception {
    if (!OUTCOMES.containsKey(options)) OUTCOMES.put(List.copyOf(options), start(options));
    Outcome outcome = OUTCOMES.get(options);
    Matcher heap = HEAP.matcher(outcome.output);
    if (outcome.exitCode != 0 || !heap.find()) throw new IllegalStateException(outcome.output);
    return Long.parseLong(heap.group(1));
  }

  static Outcome start(List<String> options) throws Exception {
    // A small machine would choose another collector, which reports another heap.
    List<String> command =
        new ArrayList<>(
            List.of("java", "-XX:+AlwaysActAsServerClassMachine", "-XX:TieredStopAtLevel=1"));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("oracle.classes"), "Heap"));
    Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(jvm.getInputStream().readAllBytes()).trim();
    return new Outcome(jvm.waitFor(), output);
  }
}
