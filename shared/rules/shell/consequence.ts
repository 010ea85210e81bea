import type { Slip } from "../../model/slip";

/** What comes of a command that ends too early. */
export function consequence({ fatal }: Slip): string {
  return fatal ? "Spark never gets the application." : "Whatever follows never reaches Spark.";
}
