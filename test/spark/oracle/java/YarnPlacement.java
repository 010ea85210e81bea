import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.yarn.api.records.Resource;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.spark.SparkConf;

/** Submits a job once for each concurrent app, and counts what the scheduler gives. */
class YarnPlacement {
  /**
   * Chance decides where a real AM lands, so each group of nodes takes it in turn and the worst run
   * is kept.
   */
  static void run(SparkConf conf, Cluster cluster, Answer answer) throws Exception {
    Answer worst = null;
    for (int group = 0; group < cluster.workers().size(); group++) {
      Answer run = runOnce(conf, cluster, group);
      if (worst == null || total(run) < total(worst)) worst = run;
    }
    answer.driver = worst.driver;
    answer.executor = worst.executor;
    answer.placed = worst.placed;
    answer.stuckInAccepted = worst.stuckInAccepted;
  }

  static Answer runOnce(SparkConf conf, Cluster cluster, int firstGroup) throws Exception {
    List<YarnApp> apps = new ArrayList<>();
    try (YarnCluster yarn = new YarnCluster();
        YarnClient client = YarnClient.createYarnClient()) {
      yarn.boot(cluster, firstGroup);
      client.init(yarn.clientConf());
      client.start();
      while (apps.size() < cluster.apps()) apps.add(new YarnApp(yarn, conf));
      for (YarnApp app : apps) app.submit(client);
      yarn.settle();
      for (YarnApp app : apps) if (!app.containers().isEmpty()) app.requestExecutors();
      yarn.settle();
      return describe(apps);
    } finally {
      for (YarnApp app : apps) app.close();
    }
  }

  static Answer describe(List<YarnApp> apps) {
    Answer answer = new Answer();
    YarnApp first = apps.get(0);
    List<Resource> granted = first.containers();
    answer.driver = size(first.amRequest, granted.size() > 0 ? granted.get(0) : null);
    if (first.executorRequest != null)
      answer.executor = size(first.executorRequest, granted.size() > 1 ? granted.get(1) : null);
    answer.placed = apps.stream().map(app -> Math.max(app.containers().size() - 1, 0)).toList();
    int stuck = (int) apps.stream().filter(app -> app.containers().isEmpty()).count();
    if (stuck > 0) answer.stuckInAccepted = stuck;
    return answer;
  }

  static Answer.Size size(Resource request, Resource granted) {
    Answer.Size size = new Answer.Size();
    size.requestMiB = request.getMemorySize();
    size.cores = request.getVirtualCores();
    if (granted != null) size.containerMiB = granted.getMemorySize();
    for (var resource : request.getResources()) {
      if (resource.getName().equals(YarnSettings.GPU) && resource.getValue() > 0)
        size.gpus = resource.getValue();
    }
    return size;
  }

  static int total(Answer answer) {
    return answer.placed.stream().mapToInt(Integer::intValue).sum();
  }
}
