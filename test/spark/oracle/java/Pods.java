import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import java.util.List;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.k8s.KubernetesConf$;
import org.apache.spark.deploy.k8s.SparkPod;
import org.apache.spark.deploy.k8s.submit.ClientArguments;
import org.apache.spark.deploy.k8s.submit.KubernetesDriverBuilder;
import org.apache.spark.resource.ResourceProfile$;
import org.apache.spark.scheduler.cluster.k8s.KubernetesExecutorBuilder;
import scala.Option;

/**
 * The driver's and an executor's pod as Spark's real builders make them. No API server is involved.
 */
public class Pods {
  public static void build(SparkConf submitted, List<String> childArguments, Answer answer) {
    SparkConf inDriver = submitted.clone();
    if (Driver.runsOnCluster(submitted)) {
      ClientArguments arguments =
          ClientArguments.fromCommandLineArgs(childArguments.toArray(String[]::new));
      var conf =
          KubernetesConf$.MODULE$.createDriverConf(
              submitted,
              "app",
              arguments.mainAppResource(),
              arguments.mainClass(),
              arguments.driverArgs(),
              arguments.proxyUser());
      var driver = new KubernetesDriverBuilder().buildFromFeatures(conf, null);
      answer.driver = sizeOf(driver.pod());
      var inherited = Scala.toList(driver.systemProperties());
      for (var setting : inherited) inDriver.set(setting._1(), setting._2());
    }
    inDriver
        .setIfMissing("spark.driver.host", "127.0.0.1")
        .setIfMissing("spark.driver.port", "7078");
    answer.executor = sizeOf(executorPod(inDriver));
  }

  static SparkPod executorPod(SparkConf conf) {
    ResourceProfile$.MODULE$.clearDefaultProfile();
    var profile = ResourceProfile$.MODULE$.getOrCreateDefaultProfile(conf);
    var executorConf =
        KubernetesConf$.MODULE$.createExecutorConf(conf, "1", "app", Option.empty(), 0);
    var security =
        new SecurityManager(conf, Option.empty(), SecurityManager.$lessinit$greater$default$3());
    return new KubernetesExecutorBuilder()
        .buildFromFeatures(executorConf, security, null, profile)
        .pod();
  }

  static Answer.Size sizeOf(SparkPod pod) {
    ResourceRequirements resources = pod.container().getResources();
    Answer.Size size = new Answer.Size();
    size.requestMiB = amount(resources.getRequests().get("memory")) >> 20;
    size.cpuRequest = resources.getRequests().get("cpu").toString();
    resources
        .getLimits()
        .forEach(
            (name, limit) -> {
              if (name.equals("cpu")) size.cpuLimit = limit.toString();
              if (name.endsWith("/gpu")) size.gpus = amount(limit);
            });
    return size;
  }

  static long amount(Quantity quantity) {
    return Quantity.getAmountInBytes(quantity).longValue();
  }
}
