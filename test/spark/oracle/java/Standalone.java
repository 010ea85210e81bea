import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.deploy.Command;
import org.apache.spark.deploy.DeployMessages;
import org.apache.spark.deploy.DriverDescription;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.resource.ResourceInformation;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEndpointRef;
import org.apache.spark.rpc.RpcEnv;
import scala.reflect.ClassTag$;

/**
 * A real standalone Master and a real SparkContext. The workers are registered, and launch nothing.
 */
class Standalone implements AutoCloseable {
  final RpcEnv env =
      Master.startRpcEnvAndEndpoint(
              "127.0.0.1", 0, 0, new SparkConf(false).set("spark.master.rest.enabled", "false"))
          ._1();
  final RpcEndpointRef master = env.setupEndpointRef(env.address(), "Master");

  /** Returns the settings as the context completed them. */
  static SparkConf run(SparkConf conf, long driverHeap, Cluster cluster, Answer answer)
      throws Exception {
    // The job's own addresses are parsed, never contacted.
    for (String address : conf.get("spark.master").substring("spark://".length()).split(",")) {
      RpcAddress.fromSparkURL("spark://" + address);
    }
    try (Standalone standalone = new Standalone()) {
      if (cluster != null) standalone.register(cluster.nodesFrom(0));
      if (cluster != null && Driver.runsOnCluster(conf) && !standalone.placeDriver(conf)) {
        answer.placed = List.of(0);
        return conf;
      }
      SparkContext context =
          Driver.start(conf.clone().setMaster(standalone.env.address().toSparkURL()), driverHeap);
      try {
        if (cluster != null) standalone.countExecutors(context, answer);
        return context.getConf();
      } finally {
        context.stop();
      }
    }
  }

  void register(List<Cluster.Group> nodes) throws Exception {
    int port = 20000;
    for (Cluster.Group node : nodes) {
      String[] gpus =
          IntStream.range(0, node.gpus()).mapToObj(Integer::toString).toArray(String[]::new);
      port++;
      master.send(
          new DeployMessages.RegisterWorker(
              "worker-" + port,
              "127.0.0.1",
              port,
              new IdleEndpoint(port),
              node.cores(),
              Cluster.mebibytes(node.memory()),
              "",
              env.address(),
              gpus.length == 0
                  ? Scala.map()
                  : Scala.map("gpu", new ResourceInformation("gpu", gpus))));
    }
    if (state().workers().length != nodes.size()) throw new NoVerdict("workers are missing");
  }

  /** The Master picks the driver's worker at random, so only like workers give a steady answer. */
  boolean placeDriver(SparkConf conf) throws Exception {
    Command nothing =
        new Command("", Scala.list(), Scala.map(), Scala.list(), Scala.list(), Scala.list());
    int memory = Cluster.mebibytes(conf.get("spark.driver.memory", "1g"));
    DriverDescription driver =
        new DriverDescription(
            "", memory, conf.getInt("spark.driver.cores", 1), false, nothing, Scala.list());
    ask(new DeployMessages.RequestSubmitDriver(driver), DeployMessages.SubmitDriverResponse.class);
    return state().activeDrivers()[0].worker().isDefined();
  }

  void countExecutors(SparkContext context, Answer answer) throws Exception {
    Driver.executorsUnderLoad(context.getConf())
        .ifPresent(total -> context.requestTotalExecutors(total, 0, Scala.map()));
    var executors = Scala.toList(state().activeApps()[0].executors().values());
    answer.placed = List.of(executors.size());
    answer.executorCores = executors.stream().map(executor -> executor.cores()).sorted().toList();
  }

  /** By reflection, because javac cannot see this Scala object in the jars of Spark 3.3. */
  DeployMessages.MasterStateResponse state() throws Exception {
    Class<?> request = Class.forName(DeployMessages.class.getName() + "$RequestMasterState$");
    return ask(request.getField("MODULE$").get(null), DeployMessages.MasterStateResponse.class);
  }

  <T> T ask(Object message, Class<T> response) {
    return master.askSync(message, ClassTag$.MODULE$.apply(response));
  }

  @Override
  public void close() {
    env.shutdown();
  }
}
