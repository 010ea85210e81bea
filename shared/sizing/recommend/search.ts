// Finds the best heap for an executor, against the same packing that every plan uses.
import type { Cluster } from "../../profile/cluster";
import { isAtScale } from "../guide";
import { MANAGERS } from "../managers";
import type { Budget } from "../managers/manager";
import type { Container } from "../plan";
import { footprintOf, shareOf, type Footprint } from "../scheduler";
import { totalsOf } from "../totals";
import { compareScores, MEASURES, MEMORY_GOAL_PERCENT } from "./measure";

/** One executor shape on one cluster, with only its heap left to choose. */
export interface Problem {
  readonly cluster: Cluster;
  readonly driver?: Footprint;
  readonly executor: Container & { readonly cores: number };
  readonly leastHeapMiB: number;
  readonly mostHeapMiB: number;
  /** Whether the executors' cores may add up to more than the cluster has, where the scheduler allows it. */
  readonly oversubscribes: boolean;
  /** Whether so many cores are allowed only where smaller executors would be too many. */
  readonly needsScale: boolean;
}

export interface Candidate {
  readonly heapMiB: number;
  /** For each concurrent app. */
  readonly executors: number;
  readonly memoryShare: number;
  readonly score: readonly number[];
}

function footprintAt({ cluster, executor }: Problem, heapMiB: number): Footprint {
  return footprintOf(executor, cluster, heapMiB) ?? { memory: Infinity, cores: 0, gpus: 0 };
}

/** It never rises with the heap. */
function executorsAt(problem: Problem, heapMiB: number): number {
  const { cluster, executor, driver } = problem;
  const byCores = problem.oversubscribes ? Infinity : totalsOf(cluster).cores / executor.cores / cluster.concurrentApps;
  const count = Math.min(shareOf(cluster, footprintAt(problem, heapMiB), driver), Math.floor(byCores));
  return problem.needsScale && !isAtScale(count, executor.cores) ? 0 : count;
}

/** A queue or quota that by itself puts the memory goal out of reach. The goal is then the same share of that. */
export function budgetBelowGoal(cluster: Cluster): Budget | undefined {
  const budget = MANAGERS[cluster.manager].budget?.(cluster);
  return budget && budget.memory * 100 < totalsOf(cluster).memory * MEMORY_GOAL_PERCENT ? budget : undefined;
}

function candidate(problem: Problem, heapMiB: number, executors: number): Candidate {
  const { cluster } = problem;
  const { cores } = problem.executor;
  const total = totalsOf(cluster);
  const budget = MANAGERS[cluster.manager].budget?.(cluster);
  const memory = cluster.concurrentApps * executors * footprintAt(problem, heapMiB).memory;
  const allowed = (budgetBelowGoal(cluster) ?? total).memory;
  const score = MEASURES[cluster.workload].score({
    memoryPercent: Math.min(Math.floor((100 * memory) / allowed), MEMORY_GOAL_PERCENT),
    corePercent: Math.floor(
      (100 * cluster.concurrentApps * executors * cores) / Math.min(total.cores, budget?.cores ?? Infinity),
    ),
    cores,
    executors,
    heapMiB,
  });
  return { heapMiB, executors, memoryShare: memory / total.memory, score };
}

/**
 * Branch and bound over the heap. No heap in a range can beat the range's largest heap at its smallest heap's count,
 * so most ranges are never opened. `isEnough` ends the search at the first candidate that satisfies it.
 */
export function bestHeap(problem: Problem, isEnough?: (candidate: Candidate) => boolean): Candidate | undefined {
  let best: Candidate | undefined;
  const isBetter = (other: Candidate): boolean =>
    isEnough ? !best && isEnough(other) : !best || compareScores(other.score, best.score) > 0;

  function explore(least: number, most: number, countAtLeast: number): void {
    if (countAtLeast === 0 || !isBetter(candidate(problem, most, countAtLeast))) return;
    if (least === most || executorsAt(problem, most) === countAtLeast) {
      best = candidate(problem, most, countAtLeast);
      return;
    }
    const middle = Math.floor((least + most) / 2);
    const halves = [
      [least, middle, countAtLeast],
      [middle + 1, most, executorsAt(problem, middle + 1)],
    ] as const;
    const [lower, upper] = halves.map(([, to, count]) => candidate(problem, to, count).score);
    for (const half of compareScores(lower ?? [], upper ?? []) >= 0 ? halves : halves.toReversed())
      explore(half[0], half[1], half[2]);
  }

  const { leastHeapMiB, mostHeapMiB } = problem;
  if (leastHeapMiB <= mostHeapMiB) explore(leastHeapMiB, mostHeapMiB, executorsAt(problem, leastHeapMiB));
  return best;
}
