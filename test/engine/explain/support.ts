import assert from "node:assert/strict";
import type { ProfileJson } from "../../../shared/profile/schema";
import { analyzeText, environmentOf, type Setup } from "../support/workspace";

/** The HDInsight guide's worked example. */
export const GUIDE_CLUSTER = {
  platform: "hdinsight",
  workers: [{ count: 8, cores: 8, memory: "25g" }],
  concurrentApps: 2,
} satisfies NonNullable<ProfileJson["clusters"]>[string];

export const onCluster = (changes = {}): Setup => ({
  profile: { sparkVersion: "3.5", clusters: { prod: { ...GUIDE_CLUSTER, ...changes } } },
});

export const CONF = { file: "spark-defaults.conf" };
export const SIZES = "--executor-memory 6g --executor-cores 4";
export const submit = (options: string) => `spark-submit --master yarn ${options} etl.py\n`;

/** Analyses a text in which `‸` marks the cursor. */
export function atCursor(marked: string, setup: Setup = {}) {
  const offset = marked.indexOf("‸");
  assert.ok(offset >= 0, "The text has no cursor.");
  const text = marked.replace("‸", "");
  return { text, offset, analysis: analyzeText(text, setup), environment: environmentOf(setup) };
}
