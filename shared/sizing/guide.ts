// The HDInsight guide's formula. It pools memory across nodes, and leaves out overhead and the application master.
import type { Cluster } from "../profile/cluster";
import type { Guide, Plan } from "./plan";
import { totalsOf } from "./totals";

/** Above this, garbage collection can become inefficient. */
export const GUIDE_MAX_CORES = 4;
/** From here up, garbage collection tends to take more than a tenth of the time. */
export const GUIDE_HEAP_LIMIT_MIB = 32 * 1024;
/** The heap that the guide starts from. */
export const GUIDE_HEAP_MIB = 30 * 1024;
/** Above this, the connections between executors become a cost of their own. */
export const GUIDE_MANY_EXECUTORS = 100;
/** Above this, stragglers are common. */
export const GUIDE_MANY_NODES = 30;
export const GUIDE_TASKS_PER_SLOT = 2;

export function guideFor(cluster: Cluster, executorMemoryMiB: number, executorCores: number): Guide {
  const { memory: totalMemoryMiB, cores: totalVcores } = totalsOf(cluster);
  const apps = cluster.concurrentApps;
  const memoryConstraint = Math.floor(totalMemoryMiB / executorMemoryMiB / apps);
  const cpuConstraint = Math.floor(totalVcores / executorCores / apps);
  const executors = Math.min(memoryConstraint, cpuConstraint);
  return {
    apps,
    executorMemoryMiB,
    executorCores,
    totalMemoryMiB,
    totalVcores,
    memoryConstraint,
    cpuConstraint,
    executors,
  };
}

/** The guide's count for this workload: concurrent queries oversubscribe the CPUs on purpose. */
export function guideLimit(guide: Guide, cluster: Cluster): number {
  return cluster.workload === "concurrent" ? guide.memoryConstraint : guide.executors;
}

/** The count to ask for: what is placed for each app, within the guide. Undefined where that is none. */
export function advisedExecutors({ cluster, placement, guide }: Plan): number | undefined {
  if (!cluster || !placement) return undefined;
  return Math.min(placement.share, guide ? guideLimit(guide, cluster) : Infinity) || undefined;
}

/** Whether the same cores in executors of the guide's size would be too many executors. */
export function isAtScale(executors: number, cores: number): boolean {
  return executors * cores > GUIDE_MANY_EXECUTORS * GUIDE_MAX_CORES;
}
