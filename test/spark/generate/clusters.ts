// Clusters small enough to start quickly, and uneven enough to show rounding.
import type { Cluster, WorkerGroup } from "../case";
import type { Random } from "./random";

const NODE_MEBIBYTES = [6144, 8192, 12288, 13544, 16384, 23000, 24576, 25600, 49152, 57344];

export function workerGroups(random: Random, groups: number): WorkerGroup[] {
  return Array.from({ length: groups }, () => ({
    count: random.between(1, groups === 1 ? 8 : 4),
    cores: random.pick([4, 6, 8, 8, 15, 16]),
    memory: `${random.pick(NODE_MEBIBYTES)}m`,
  }));
}

export type YarnCluster = Cluster & Required<Pick<Cluster, "yarn">>;

export function yarnCluster(random: Random, groups = 1): YarnCluster {
  const workers = workerGroups(random, groups);
  const largest = Math.max(...workers.map((group) => parseInt(group.memory)));
  return {
    platform: "yarn",
    workers,
    yarn: {
      minAllocation: `${random.pick([1, 32, 256, 512, 682, 1000, 1024, 1024, 1536, 2048])}m`,
      maxAllocation: `${random.pick([largest, largest, largest, 8192, 65536])}m`,
      maxAllocationVcores: random.pick([4, 8, 16, 32, 32]),
      vcoresPerCore: random.pick([1, 1, 2]),
      calculator: random.pick(["memory", "dominant"]),
    },
  };
}
