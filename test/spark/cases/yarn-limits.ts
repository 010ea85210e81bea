// Queue and AM limits that a whole number of containers meets exactly, where the scheduler's rounding decides.
import type { Case, Cluster } from "../case";
import { submit } from "../generate/write";

type Limits = Partial<NonNullable<Cluster["yarn"]>>;

/** Ten nodes with 100 GiB and 100 vcores in all. The AM and each executor take 1 GiB and one vcore. */
function job(limits: Limits, options = "", more: Partial<Cluster> = {}): Case {
  return {
    script: submit("--master yarn --executor-memory 640m --num-executors 200", options, "app.jar"),
    cluster: {
      platform: "yarn",
      workers: [{ count: 10, cores: 10, memory: "10g" }],
      yarn: {
        minAllocation: "1024m",
        maxAllocation: "10240m",
        maxAllocationVcores: 10,
        vcoresPerCore: 1,
        calculator: "memory",
        ...limits,
      },
      ...more,
    },
  };
}

const CALCULATORS = ["memory", "dominant"] as const;
const GPU_NODES = { workers: [{ count: 5, cores: 10, memory: "10g", gpus: 2 }] };

export default [
  ...CALCULATORS.flatMap((calculator) => [
    ...[0.01, 0.02, 0.1, 0.29, 0.295, 0.35, 0.7, 0.9].map((queueShare) => job({ calculator, queueShare })),
    ...[0.01, 0.02, 0.025, 0.03, 0.05].map((amShare) => job({ calculator, amShare }, "", { concurrentApps: 7 })),
    job({ calculator, amShare: 0.1, queueShare: 0.3 }, "", { concurrentApps: 5 }),
    job({ calculator, amShare: 0.03, minAllocation: "1m" }, "--conf spark.yarn.am.memory=640m", { concurrentApps: 5 }),
    job({ calculator, amShare: 0.05 }, "--conf spark.yarn.am.cores=2", { concurrentApps: 5 }),
    job({ calculator, queueShare: 0.35 }, "--executor-cores 2"),
  ]),
  ...[0.05, 0.25, 0.5, 0.7].map((queueShare) =>
    job({ calculator: "dominant", queueShare }, "--conf spark.executor.resource.gpu.amount=1", GPU_NODES),
  ),
];
