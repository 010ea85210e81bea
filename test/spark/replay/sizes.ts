// The plan has the containers that were asked for and granted, and the number of executors that were placed.
import type { Container, Plan } from "../../../shared/sizing/plan";
import type { Size } from "../case";
import type { Trial } from "./trial";

type Fact = [name: string, real: number | undefined, planned: number | undefined];

export function* sizeFaults(trial: Trial): Iterable<[kind: string, detail: string]> {
  const plan = trial.analysis.plans.at(-1);
  const facts = [
    ...containerFacts("executor", trial.answer.executor, plan?.executor),
    ...containerFacts("driver", trial.answer.driver, plan?.driver),
    ...countFacts(trial, plan),
  ];
  for (const [name, real, planned] of facts) {
    if (real !== undefined && real !== planned) yield [`sizes: ${name}`, `${name} is ${real}, not ${planned}`];
  }
}

function containerFacts(role: string, real: Size | undefined, planned: Container | undefined): Fact[] {
  if (!real) return [];
  return [
    [`${role} request`, real.requestMiB, planned?.requestMiB],
    [`${role} container`, real.containerMiB, planned?.containerMiB],
    [`${role} cores`, real.cores, planned?.cores],
    [`${role} cpu request`, cpus(real.cpuRequest), planned?.cpuRequest],
    [`${role} cpu limit`, cpus(real.cpuLimit), planned?.cpuLimit],
    [`${role} gpus`, real.gpus ?? 0, planned?.gpus ?? 0],
  ];
}

function cpus(quantity: string | undefined): number | undefined {
  return quantity === undefined ? undefined : parseFloat(quantity) / (quantity.endsWith("m") ? 1000 : 1);
}

/** Real apps take what they can, first come first served; the plan deals the same executors out evenly. */
function countFacts({ one, answer }: Trial, plan: Plan | undefined): Fact[] {
  const { placed, executorCores, stuckInAccepted = 0 } = answer;
  if (!placed) return [];
  const { placement, demand } = plan ?? {};
  const each = Math.floor(sum(placed) / placed.length);
  const promise: Fact = ["executors of a recommended layout", one.promised && Math.min(...placed), one.promised];
  if (placed.length === 1) {
    return [
      ["executors placed", each, placement?.outcome?.placed],
      ["cores placed", executorCores && sum(executorCores), placement?.outcome?.cores],
      promise,
    ];
  }
  return [
    ["apps that start", placed.length - stuckInAccepted, placement?.startingApps],
    ["executors for each app", each, placement && demand && Math.min(demand.limit, placement.share)],
    promise,
  ];
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
