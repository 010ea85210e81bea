import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.scheduler.*;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;
import org.apache.spark.util.Utils;

/**
 * Starts a real SparkContext. Under YARN and Kubernetes it gets Spark's generic backend, which
 * contacts nothing.
 */
public class Driver implements ExternalClusterManager {
  /** More executors than any case's cluster holds. */
  static final int BACKLOG = 500;

  static SparkContext start(SparkConf submitted, long heap) throws IOException {
    SparkConf conf =
        submitted
            .clone()
            .set("spark.testing.memory", Long.toString(heap)) // What the real driver JVM reported.
            .set("spark.yarn.app.id", "oracle")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .remove("spark.jars")
            .remove("spark.files");
    Thread.currentThread().setContextClassLoader(loaderOfOnlyThisManager());
    SparkContext$.MODULE$.clearActiveContext();
    return new SparkContext(conf);
  }

  /** Returns the settings as the context completed them. */
  static SparkConf startAndStop(SparkConf submitted, long heap) throws IOException {
    SparkContext context = start(submitted, heap);
    context.stop();
    return context.getConf();
  }

  static boolean runsOnCluster(SparkConf conf) {
    return conf.get("spark.submit.deployMode").equals("cluster");
  }

  /** What dynamic allocation grows to while tasks keep waiting. Empty if it is off. */
  static OptionalInt executorsUnderLoad(SparkConf conf) {
    if (!Utils.isDynamicAllocationEnabled(conf)) return OptionalInt.empty();
    return OptionalInt.of(
        Math.min(conf.getInt("spark.dynamicAllocation.maxExecutors", BACKLOG), BACKLOG));
  }

  static ClassLoader loaderOfOnlyThisManager() throws IOException {
    Path service = Path.of(System.getProperty("java.io.tmpdir"), "cluster-manager");
    URL url = Files.writeString(service, Driver.class.getName()).toUri().toURL();
    return new ClassLoader(Driver.class.getClassLoader()) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        boolean managers = name.endsWith(ExternalClusterManager.class.getName());
        return managers ? Collections.enumeration(List.of(url)) : super.getResources(name);
      }
    };
  }

  @Override
  public boolean canCreate(String master) {
    return master.equals("yarn") || master.startsWith("k8s");
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String master) {
    return new TaskSchedulerImpl(context);
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String master, TaskScheduler scheduler) {
    return new CoarseGrainedSchedulerBackend((TaskSchedulerImpl) scheduler, context.env().rpcEnv());
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }
}
