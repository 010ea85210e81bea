// What `recommend` gives today for random clusters. When that changes, this topic must be recorded again.
import assert from "node:assert/strict";
import type { ProfileJson } from "../../../shared/profile/schema";
import { planForCluster, recommend } from "../../../shared/sizing/recommend";
import { environmentOf } from "../../engine/support/workspace";
import type { Case, Cluster } from "../case";
import { workerGroups, yarnCluster } from "../generate/clusters";
import { generate, type Random } from "../generate/random";
import { command, STANDALONE } from "../generate/write";

const WORKLOADS = ["general", "general", "io", "complex", "concurrent"];

/** A job with one of the cluster's recommended layouts, if it has any. */
function recommendedJob(random: Random, cluster: Cluster, deployMode: "client" | "cluster"): Case | undefined {
  const environment = environmentOf({ profile: { clusters: { home: cluster } } as ProfileJson });
  const home = environment.profile?.clusters.get("home");
  assert.ok(home);
  const layouts = recommend(planForCluster(home, environment, { deployMode }))?.layouts ?? [];
  const layout = random.chance(0.6) ? layouts[0] : random.pick(layouts);
  if (!layout) return undefined;

  const changes = layout.changes.map((change) => {
    assert.ok(change.kind === "set");
    return [change.key.replace(/^spark\./, ""), change.value];
  });
  const master = cluster.yarn ? "yarn" : STANDALONE;
  const script = command(random, { master, "submit.deployMode": deployMode, ...Object.fromEntries(changes) });
  return { script, cluster, promised: layout.executors, expect: "silent" };
}

export default [
  ...generate("recommended/yarn", 45, (random) => {
    const { yarn, ...nodes } = yarnCluster(random, random.pick([1, 1, 2]));
    const cluster = {
      ...nodes,
      concurrentApps: random.maybe(0.3, [2, 3]),
      workload: random.pick(WORKLOADS),
      yarn: { ...yarn, queueShare: random.maybe(0.25, [0.5, 0.7]) },
    };
    return recommendedJob(random, cluster, random.pick(["client", "cluster"]));
  }),
  ...generate("recommended/standalone", 15, (random) => {
    const workers = workerGroups(random, random.pick([1, 1, 2]));
    return recommendedJob(random, { platform: "standalone", workers, workload: random.pick(WORKLOADS) }, "client");
  }),
];
