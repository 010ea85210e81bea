// Masters against deploy modes and applications, and flags as people misspell them.
import type { Case } from "../case";
import { generate, type Random } from "../generate/random";
import { command, KUBERNETES, STANDALONE, submit } from "../generate/write";

const MASTERS = ["yarn", "local", "local[2]", "local[*]", "local[*,3]", "local[2, 2]", STANDALONE, KUBERNETES];
const ODD_MASTERS = [
  ...["yarn-client", "yarn-cluster", "Yarn", "yarn:", "yarn://localhost", "yarn-standalone", "hadoop", "standalone"],
  ...["local[]", "local[0]", "local[-1]", "local[two]", "local[2", "local[ 2 ]", "local*", "Local[2]", "localhost"],
  ...["spark://localhost", "spark://localhost:port", "spark:/localhost:7077", "spark//localhost:7077", "spark://"],
  ...["localhost:7077", "http://localhost:8080", "kubernetes", "k8s:/127.0.0.1:6443", "spark://localhost:7077/"],
  "spark://localhost:7077,localhost:7078",
];

function masterAndMode(random: Random): Case {
  const odd = random.chance(0.35);
  const master = random.pick(odd ? ODD_MASTERS : MASTERS);
  const oddMode = !odd && random.chance(0.2);
  const modes = oddMode ? ["Client", "CLUSTER", "yarn", "local", "cluster-mode"] : ["client", "cluster"];
  const settings = {
    master,
    "submit.deployMode": random.maybe(odd ? 0.2 : 0.8, modes),
    "kubernetes.container.image": master === KUBERNETES ? "spark" : undefined,
  };
  const application = master === KUBERNETES ? "local:///opt/job.py" : random.pick(["app.jar", "job.py"]);
  return { script: command(random, settings, application), flaw: odd ? "master" : oddMode ? "mode" : undefined };
}

const FLAGS = [
  ...["--executor-memory 2g", "--executor-memory=2g", "--executor-cores=2", "--num-executors 3", "--name nightly"],
  ...["-c spark.task.maxFailures=6", "--conf=spark.task.maxFailures=6", "--jars a.jar,b.jar", "--files a.jar"],
  ...["--class demo.Main", "--queue etl", "--verbose", "-v", "--driver-class-path a.jar", "--driver-memory 2g"],
];
const ODD_FLAGS = [
  ...["--executor-mem 2g", "--executors-memory 2g", "--executor_memory 2g", "--executorMemory 2g", "--memory 2g"],
  ...["-num-executors 3", "--num-executor 3", "--executor-instances 3", "--Executor-Cores 2", "--cores 2", "-m 2g"],
  ...["--config spark.task.cpus=1", "--spark.executor.memory=2g", "-Dspark.task.cpus=1", "--jar a.jar", "--"],
  ...["--conf spark.task.cpus", "--conf spark.task.cpus:1", "--conf spark.task.cpus 1", "--conf spark.task.cpus = 1"],
  ...["--conf task.cpus=1", "--conf spark.task.cpu=1", "--executor-memory = 2g", "--executor-memory=", "--name"],
  ...["--executor-cores", "--load-spark-defaults", "--supervise", "---verbose", "--deploy_mode cluster"],
];

function flags(random: Random): Case {
  const odd = random.maybe(0.7, ODD_FLAGS);
  const options = random.shuffle(["--master yarn", random.pick(FLAGS), odd ?? ""]);
  return { script: submit(...options, "app.jar"), flaw: odd && "flag" };
}

export default [...generate("masters", 100, masterAndMode), ...generate("flags", 70, flags)];
