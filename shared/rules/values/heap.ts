import { BYTES_IN } from "../../spark/units";
import type { Value } from "./value";

/** One and a half times the 300 MiB that Spark keeps for itself. */
export const HEAP_FLOOR = 450 * BYTES_IN.MiB;

export interface Heap {
  readonly role: "driver" | "executor";
  /** What a number with no unit counts when the heap is held against the floor. */
  readonly bareUnit: "B" | "MiB";
  /** False where it hangs on a master that is not known. */
  readonly isSurelyTested: boolean;
}

/** How Spark tests this value against the floor. Undefined if it is no heap, or is never tested. */
export function heapOf({ key, setting, plan: { manager, deployMode } }: Value): Heap | undefined {
  if (key === "spark.driver.memory") {
    return { role: "driver", bareUnit: deployMode === "client" ? "B" : "MiB", isSurelyTested: true };
  }
  if (key !== "spark.executor.memory") return undefined;
  // With no cluster to go to, the flag is not passed on. The key always is.
  const isFlag = setting.via === "flag" || setting.via === "environment";
  if (isFlag && manager === "local") return undefined;
  return { role: "executor", bareUnit: "B", isSurelyTested: !isFlag || manager !== undefined };
}
