/** The release lines of Spark that the catalog describes, oldest first. */
export const SPARK_LINES = ["3.3", "3.4", "3.5", "4.0", "4.1", "4.2", "4.3"] as const;

export type SparkLine = (typeof SPARK_LINES)[number];

export const NEWEST_LINE: SparkLine = "4.3";

export function isAtLeast(line: SparkLine, floor: SparkLine): boolean {
  return SPARK_LINES.indexOf(line) >= SPARK_LINES.indexOf(floor);
}
