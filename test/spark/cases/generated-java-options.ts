// Java options for the driver and the executors, in both deploy modes.
import type { Case } from "../case";
import { generate, type Random } from "../generate/random";
import { commandOrConf } from "../generate/write";

const USUAL = ["-XX:+UseG1GC", "-verbose:gc", "-Xss4m", "-Xms512m", "-Dapp.mode=batch", "-Dapp.title='two words'"];
const ODD = [
  ...["-Xmx2g", "-Xmx512m", "-Dapp.flags=-Xmx1g", "-Xms8g", "-Xms2g", "-Xms1g"],
  ...["-Dspark.task.cpus=1", "-Dspark.app.mode=batch", "-Dsparkle=1", "-Dapp.spark.mode=batch"],
  ...["-XX:+UseConcMarkSweepGC", "-XX:+PrintGCDateStamps", "-XX:MaxPermSize=256m", "-XX:+UseParNewGC"],
];

function javaOptions(random: Random): Case {
  const role = random.pick(["driver", "executor"]);
  const odd = random.maybe(0.7, ODD);
  const options = random.shuffle([
    ...random.some(
      USUAL.filter((usual) => !odd?.startsWith(usual.slice(0, 4))),
      odd ? 0 : 1,
      2,
    ),
    odd,
  ]);
  const settings = {
    master: "yarn",
    "submit.deployMode": random.maybe(0.4, ["cluster"]),
    [`${role}.memory`]: random.maybe(0.4, ["2g"]),
    [`${role}.extraJavaOptions`]: options.filter(Boolean).join(" "),
  };
  return { ...commandOrConf(random, settings), flaw: odd && "java option" };
}

export default generate("java options", 80, javaOptions);
