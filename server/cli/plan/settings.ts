import { PLATFORM_FACTS } from "../../../shared/profile/platforms";
import type { Plan } from "../../../shared/sizing/plan";
import type { Effective } from "../../../shared/spark/effective-settings";
import { shownValue } from "../../../shared/spark/secrets";
import { fileAndLine } from "../places";
import type { PlannedJob } from "./jobs";

/** Listed even where nobody sets them. */
const SIZING_KEYS = [
  "spark.driver.memory",
  "spark.dynamicAllocation.enabled",
  "spark.executor.cores",
  "spark.executor.memory",
  "spark.task.cpus",
];

export interface ShownSetting {
  readonly key: string;
  /** Undefined if unknown. */
  readonly value: string | undefined;
  readonly origin: Effective["origin"];
  readonly source: string;
}

export function shownSettings({ plan, mask }: PlannedJob): ShownSetting[] {
  // A standalone executor's cores have no fixed default: it takes its worker's.
  const sizing = SIZING_KEYS.filter((key) => key !== "spark.executor.cores" || !plan.executor?.wholeNode);
  const listed = [...sizing.flatMap((key) => plan.settings.get(key) ?? []), ...plan.settings.all()];
  return [...new Map(listed.map((effective) => [effective.key, effective])).values()]
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map((effective) => ({
      key: mask(effective.key),
      value: effective.value && mask(shownValue(effective.key, effective.value)),
      origin: effective.origin,
      source: sourceOf(effective, plan),
    }));
}

function sourceOf({ key, value, origin, setting }: Effective, { cluster }: Plan): string {
  if (setting) return fileAndLine(setting);
  if (origin === "platform" && cluster) {
    const { title, defaults } = PLATFORM_FACTS[cluster.platform];
    return defaults[key] === value ? `${title}'s default` : fileAndLine(cluster.locate("sparkDefaults", key));
  }
  const words = { spark: "Spark's default", platform: "the cluster's default", host: "implied by the kind of file" };
  return origin in words ? words[origin as keyof typeof words] : "unknown";
}
