// Settings that limit one another, on both sides of each limit.
import { generate, type Random } from "../generate/random";
import { commandOrConf, type Settings, STANDALONE } from "../generate/write";

const PAIRS: Record<string, [count: number, make: (random: Random) => Settings]> = {
  "task cpus": [
    25,
    (random) => ({
      master: random.pick(["yarn", "yarn", STANDALONE, "local[2]"]),
      "executor.cores": random.maybe(0.75, [1, 2, 3, 4]),
      "task.cpus": random.between(1, 4),
    }),
  ],
  "allocation bounds": [
    45,
    (random) => ({
      "dynamicAllocation.enabled": random.chance(0.9),
      "dynamicAllocation.minExecutors": random.maybe(0.6, [-1, 0, 2, 2, 5, 10]),
      "dynamicAllocation.initialExecutors": random.maybe(0.4, [0, 2, 5, 12]),
      "dynamicAllocation.maxExecutors": random.maybe(0.85, [0, 4, 5, 10, 20]),
      "executor.instances": random.maybe(0.35, [0, 3, 10, 30]),
    }),
  ],
  "shuffle data": [
    20,
    (random) => ({
      master: random.pick(["yarn", "yarn", STANDALONE, "local[2]"]),
      "dynamicAllocation.enabled": true,
      "dynamicAllocation.shuffleTracking.enabled": random.maybe(0.8, [false, false, true]),
      "shuffle.service.enabled": random.maybe(0.5, [false, true]),
      ...(random.chance(0.25) && {
        "decommission.enabled": true,
        "storage.decommission.shuffleBlocks.enabled": random.maybe(0.7, [true]),
      }),
    }),
  ],
  heartbeat: [
    30,
    (random) => ({
      "executor.heartbeatInterval": random.maybe(0.8, ["10s", "60s", "119s", "120s", "2min", "300s", "60000", "1h"]),
      "network.timeout": random.maybe(0.75, ["30s", "59s", "60s", "120", "300s", "5min", "800s", "2h"]),
      "network.timeoutInterval": random.maybe(0.2, ["10s", "200s"]),
    }),
  ],
  "off-heap": [
    12,
    (random) => ({
      "memory.offHeap.enabled": random.maybe(0.85, [true, true, false]),
      "memory.offHeap.size": random.maybe(0.8, ["0", "0g", "1g", "512m"]),
    }),
  ],
  "kryo buffers": [
    10,
    (random) => ({
      serializer: random.maybe(0.8, ["org.apache.spark.serializer.KryoSerializer"]),
      [random.pick(["kryoserializer.buffer.max", "kryoserializer.buffer"])]: random.pick([
        "64m",
        "2047m",
        "2048m",
        "4g",
      ]),
    }),
  ],
  "result size": [
    8,
    (random) => ({
      "driver.memory": random.maybe(0.7, ["2g", "4g"]),
      "driver.maxResultSize": random.pick(["0", "1g", "4g", "16g"]),
    }),
  ],
};

export default Object.entries(PAIRS).flatMap(([name, [count, make]]) =>
  generate(`contradictions/${name}`, count, (random) => ({
    ...commandOrConf(random, { master: "yarn", ...make(random) }),
    flaw: name,
  })),
);
