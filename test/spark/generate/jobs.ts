// The settings that decide how large a job's containers are.
import type { Random } from "./random";
import type { Settings } from "./write";

export function heapAndCores(random: Random): Settings {
  return {
    "executor.memory": random.maybe(0.95, ["1g", "2g", "3g", "4g", "4743m", "5g", "6g", "7500m", "10g"]),
    "executor.cores": random.maybe(0.9, [1, 2, 2, 3, 4, 4, 5]),
  };
}

export function beyondTheHeap(random: Random): Settings {
  const offHeap = random.maybe(0.15, ["512m", "1g", "1500m"]);
  return {
    "executor.memoryOverhead": random.maybe(0.2, ["300", "512", "1g", "1706m"]),
    "executor.memoryOverheadFactor": random.maybe(0.2, ["0.05", "0.1875", "0.25", "0.29"]),
    "executor.minMemoryOverhead": random.maybe(0.07, ["200m", "1g"]),
    "executor.pyspark.memory": random.maybe(0.15, ["512m", "1g"]),
    "memory.offHeap.enabled": offHeap && random.chance(0.8),
    "memory.offHeap.size": offHeap,
  };
}

export function driver(random: Random): Settings {
  return {
    "submit.deployMode": random.maybe(0.6, ["cluster", "cluster", "client"]),
    "driver.memory": random.maybe(0.5, ["1g", "2g", "4g", "5g"]),
    "driver.cores": random.maybe(0.3, [1, 2, 4]),
    "driver.memoryOverhead": random.maybe(0.1, ["512", "1g"]),
    "driver.memoryOverheadFactor": random.maybe(0.1, ["0.2", "0.35"]),
  };
}

export function dynamicAllocation(random: Random): Settings {
  return {
    "dynamicAllocation.enabled": true,
    "dynamicAllocation.minExecutors": random.maybe(0.4, [1, 2]),
    "dynamicAllocation.maxExecutors": random.maybe(0.8, [4, 10, 25, 100]),
  };
}
