import type { Value } from "./value";

/** Whether the job surely starts the JVM that a `spark.driver.` or `spark.executor.` setting is for. */
export function startsItsJvm({ key, plan: { manager } }: Value): boolean {
  if (key === "spark.driver.extraJavaOptions") return true;
  return key === "spark.executor.extraJavaOptions" && manager !== undefined && manager !== "local";
}
