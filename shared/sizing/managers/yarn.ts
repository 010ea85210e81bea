import type { Cluster } from "../../profile/cluster";
import { EMR_OVERHEAD_FACTOR } from "../../profile/platforms";
import { atLeast, container, coresOf, DEFAULT_OVERHEAD, GPU_KEY, gpusOf } from "../container";
import { heapOf, offHeapOf, overheadOf, pysparkMemoryOf } from "../container";
import { demandByCount } from "../demand";
import { totalsOf } from "../totals";
import type { Manager } from "./manager";

const HEAP_ONLY = { offHeapMiB: 0, pysparkMiB: 0 };

/** YARN's CapacityScheduler. */
export const yarn: Manager = {
  executor(facts) {
    const { settings, cluster } = facts;
    const factorKeys = [
      "spark.executor.memoryOverheadFactor",
      ...(cluster?.platform === "emr" ? [EMR_OVERHEAD_FACTOR] : []),
    ];
    return container(
      { role: "executor", cores: coresOf(settings, "spark.executor.cores"), gpus: gpusOf(settings, GPU_KEY) },
      {
        heapMiB: heapOf(settings, "executor"),
        overheadRule: overheadOf(facts, "executor", factorKeys, DEFAULT_OVERHEAD.factor),
        offHeapMiB: offHeapOf(settings),
        pysparkMiB: pysparkMemoryOf(facts),
      },
    );
  },

  driver(facts) {
    const { settings, deployMode } = facts;
    if (deployMode === undefined) return undefined;
    if (deployMode === "client") {
      return container(
        { role: "application master", cores: coresOf(settings, "spark.yarn.am.cores"), gpus: 0 },
        {
          ...HEAP_ONLY,
          heapMiB: atLeast(1, settings.mebibytes("spark.yarn.am.memory")),
          overheadRule: overheadOf(facts, "yarn.am", [], DEFAULT_OVERHEAD.factor),
        },
      );
    }
    const gpus = gpusOf(settings, "spark.driver.resource.gpu.amount");
    return container(
      { role: "driver", cores: coresOf(settings, "spark.driver.cores"), gpus },
      {
        ...HEAP_ONLY,
        heapMiB: heapOf(settings, "driver"),
        overheadRule: overheadOf(facts, "driver", ["spark.driver.memoryOverheadFactor"], DEFAULT_OVERHEAD.factor),
      },
    );
  },

  demand: ({ settings }) => demandByCount(settings),

  // The maximum is tested before rounding, and then caps what rounding gives.
  grant(requestMiB, cluster) {
    if (!cluster) return undefined;
    const rounded = roundUp(requestMiB, cluster.yarn.minAllocationMiB);
    return requestMiB > cluster.yarn.maxAllocationMiB ? rounded : Math.min(rounded, cluster.yarn.maxAllocationMiB);
  },

  countsCores,

  largestRequest: ({ yarn: limits }) => ({
    memory: limits.maxAllocationMiB,
    cores: limits.maxAllocationVcores,
    gpus: Infinity,
  }),

  budget(cluster) {
    const { queueShare } = cluster.yarn;
    if (queueShare >= 1) return undefined;
    const total = totalsOf(cluster);
    const cores = countsCores(cluster) ? Math.floor(total.cores * queueShare) : Infinity;
    return { name: "queue", memory: Math.floor(total.memory * queueShare), cores, gpus: Infinity, pods: Infinity };
  },

  // The limit never stops the first application.
  driverLimit(cluster, driver) {
    const { amShare, queueShare, minAllocationMiB } = cluster.yarn;
    if (amShare === undefined) return Infinity;
    const total = totalsOf(cluster);
    const byMemory = roundUp(total.memory * queueShare * amShare, minAllocationMiB) / driver.memory;
    const byCores = countsCores(cluster) ? Math.ceil(total.cores * queueShare * amShare) / driver.cores : Infinity;
    return Math.max(Math.floor(Math.min(byMemory, byCores)), 1);
  },
};

function countsCores(cluster: Cluster): boolean {
  return cluster.yarn.calculator === "dominant";
}

function roundUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}
