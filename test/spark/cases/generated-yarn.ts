// Jobs on the CapacityScheduler. Each family turns one part of the cluster's shape into the limit.
import type { Case } from "../case";
import { yarnCluster, type YarnCluster } from "../generate/clusters";
import { beyondTheHeap, driver, dynamicAllocation, heapAndCores } from "../generate/jobs";
import { generate, type Random } from "../generate/random";
import { command, type Settings } from "../generate/write";

function job(random: Random, cluster: YarnCluster, more: Settings = {}): Case {
  const settings = {
    master: "yarn",
    ...heapAndCores(random),
    "executor.instances": random.maybe(0.95, [3, 8, 20, 60, 60, 100]),
    ...beyondTheHeap(random),
    ...driver(random),
    "yarn.am.memory": random.maybe(0.15, ["640m", "2g"]),
    "yarn.am.cores": random.maybe(0.1, [2]),
    ...more,
  };
  return { script: command(random, settings, random.pick(["app.jar", "job.py"])), cluster };
}

function sharing(random: Random, limits: Partial<YarnCluster["yarn"]>, concurrentApps?: number): YarnCluster {
  const cluster = yarnCluster(random);
  return { ...cluster, concurrentApps, yarn: { ...cluster.yarn, ...limits } };
}

/** YARN counts GPUs only under the dominant calculator. */
function withGpus(random: Random): YarnCluster {
  const cluster = yarnCluster(random, random.between(1, 2));
  const workers = cluster.workers.map((group, index) => ({
    ...group,
    gpus: random.maybe(index === 0 ? 1 : 0.5, [1, 2, 4, 8]),
  }));
  return { ...cluster, workers, yarn: { ...cluster.yarn, calculator: "dominant" } };
}

const queueShare = (random: Random) => random.pick([0.1, 0.25, 0.3, 0.333, 0.5, 0.6, 0.75, 0.9]);
const GREEDY = { "executor.instances": 100 };

export default [
  ...generate("yarn/like nodes", 60, (random) => job(random, yarnCluster(random))),
  ...generate("yarn/groups", 35, (random) => job(random, yarnCluster(random, random.pick([2, 2, 3])))),
  ...generate("yarn/apps", 35, (random) => job(random, sharing(random, {}, random.between(2, 4)))),
  ...generate("yarn/apps on groups", 10, (random) => job(random, { ...yarnCluster(random, 2), concurrentApps: 2 })),
  ...generate("yarn/dynamic", 25, (random) =>
    job(random, yarnCluster(random), { ...dynamicAllocation(random), "executor.instances": random.maybe(0.2, [3]) }),
  ),
  ...generate("yarn/queue", 50, (random) =>
    job(random, sharing(random, { queueShare: queueShare(random) }, random.maybe(0.25, [2, 3])), GREEDY),
  ),
  ...generate("yarn/am limit", 35, (random) => {
    const limits = { amShare: random.pick([0.05, 0.1, 0.1, 0.2]), queueShare: random.maybe(0.3, [0.5, 0.75]) };
    return job(random, sharing(random, limits, random.between(2, 5)));
  }),
  ...generate("yarn/gpus", 20, (random) =>
    job(random, withGpus(random), {
      "executor.resource.gpu.amount": random.pick([1, 1, 2, 4]),
      "executor.resource.gpu.discoveryScript": "./gpus.sh",
      "task.resource.gpu.amount": random.pick(["0.25", "1"]),
    }),
  ),
];
