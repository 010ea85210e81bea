import { rememberLast } from "../remember-last";
import { SPARK_LINES, type SparkLine } from "./catalog/lines";

/** Which Spark a job meets, in terms of the lines that the catalog knows. */
export interface SparkVersion {
  /** As the profile or the launcher's path gives it. */
  readonly stated?: string;
  /** `older` and `newer` lie outside the catalog, and borrow its nearest line. */
  readonly standing: "unstated" | "known" | "older" | "newer";
  /** Every line that the job may meet. A mistake is an error only if it fails in all of them. */
  readonly lines: readonly SparkLine[];
  /** The line to take defaults and units from: the newest of `lines`. */
  readonly line: SparkLine;
}

const OLDEST = SPARK_LINES[0];
const NEWEST = SPARK_LINES[SPARK_LINES.length - 1] as SparkLine;

const UNSTATED: SparkVersion = { standing: "unstated", lines: SPARK_LINES, line: NEWEST };
const lastStated = rememberLast(statedVersion);

export function sparkVersion(stated: string | undefined): SparkVersion {
  return stated === undefined ? UNSTATED : lastStated(stated);
}

function statedVersion(stated: string): SparkVersion {
  const lines = SPARK_LINES.filter((line) => compareVersions(stated, line) === 0);
  const line = lines.at(-1);
  if (line) return { stated, standing: "known", lines, line };
  if (compareVersions(stated, OLDEST) < 0) return { stated, standing: "older", lines: [OLDEST], line: OLDEST };
  const nearest = SPARK_LINES.findLast((known) => compareVersions(known, stated) < 0) ?? NEWEST;
  return { stated, standing: "newer", lines: [nearest], line: nearest };
}

/** Compares major and minor numbers. A version that gives only its major number equals each of its lines. */
export function compareVersions(a: string, b: string): number {
  const [aMajor, aMinor] = a.split(".").map((part) => parseInt(part));
  const [bMajor, bMinor] = b.split(".").map((part) => parseInt(part));
  return (aMajor ?? 0) - (bMajor ?? 0) || (aMinor === undefined || bMinor === undefined ? 0 : aMinor - bMinor);
}
