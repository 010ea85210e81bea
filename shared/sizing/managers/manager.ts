import type { Cluster } from "../../profile/cluster";
import type { EffectiveSettings } from "../../spark/effective-settings";
import type { SparkVersion } from "../../spark/version";
import type { Container, Demand, Plan } from "../plan";

/** What a job's sizes follow from. */
export interface JobFacts {
  readonly settings: EffectiveSettings;
  readonly version: SparkVersion;
  readonly deployMode: Plan["deployMode"];
  readonly language: Plan["language"];
  readonly cluster?: Cluster;
}

/** Memory in MiB, cores and GPUs. As a limit, Infinity means that the scheduler does not count it. */
export interface Amounts {
  readonly memory: number;
  readonly cores: number;
  readonly gpus: number;
}

/** A cap on all containers together. */
export interface Budget extends Amounts {
  readonly name: "queue" | "quota";
  readonly pods: number;
}

/** All that differs between cluster managers. A container is undefined where its memory is unknown. */
export interface Manager {
  executor(facts: JobFacts): Container | undefined;
  /** `none` where nothing but executors runs on the cluster. */
  driver(facts: JobFacts): Container | "none" | undefined;
  demand(facts: JobFacts): Demand | undefined;
  /** The memory that the scheduler sets aside for a request. */
  grant(requestMiB: number, cluster: Cluster | undefined): number | undefined;
  countsCores(cluster: Cluster): boolean;
  /** Above this a request is refused outright. */
  largestRequest?(cluster: Cluster): Amounts;
  budget?(cluster: Cluster): Budget | undefined;
  /** How many applications may have such a driver running at once. */
  driverLimit?(cluster: Cluster, driver: Amounts): number;
}
