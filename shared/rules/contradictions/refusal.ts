// How sure, and how grave, a contradiction between settings is.
import { set } from "../../model/change";
import type { Severity } from "../../model/finding";
import type { Setting } from "../../model/job";
import { flagFor } from "../../readers/command/options";
import type { Plan } from "../../sizing/plan";
import { isMisread } from "../command/misreading";
import { atKey, pointTo, type Remedy, type Report } from "../rule";

/** What a conf file commonly leaves to each command. */
const CHOSEN_PER_JOB = /\.(cores|memory)$|\.(resource|volumes)\./;

/** All that the job will be given is in sight, so what is not there is missing. */
export function isComplete({ job }: Plan): boolean {
  return !job.fragment && !isMisread(job);
}

/** The profile or a properties file says what lies under the job, so no unseen defaults file is likely to set a key. */
export function knowsDefaults({ job, cluster, settings }: Plan): boolean {
  return job.kind === "submission" && (cluster !== undefined || settings.files.length > 0);
}

/**
 * A report that Spark refuses these keys' values together, on the first of them that is written. It is milder where it
 * rests on a size that a command may yet give, and there is none where the job is not all in sight.
 */
export function refusing(plan: Plan, keys: readonly string[], report: Omit<Report, "at"> & Partial<Report>): Report[] {
  const { job, settings, version } = plan;
  const unset = keys.filter((key) => settings.isUnset(key));
  if (unset.length > 0 && !isComplete(plan)) return [];
  const isLeftToJobs = job.kind === "conf" && unset.some((key) => CHOSEN_PER_JOB.test(key));
  const isSure = !isLeftToJobs && version.standing !== "older" && version.standing !== "newer";
  const at = report.at ?? atKey(plan, ...keys);
  const others = keys
    .flatMap((key) => settings.written(key) ?? [])
    .filter((one) => !("setting" in at && at.setting === one));
  const related = others.map((setting) => pointTo(setting, `${setting.name} is set here`));
  return [{ related, ...report, at, severity: report.severity ?? (isSure ? undefined : "warning") }];
}

/** For what only a cluster refuses: with no master in sight, the job may run locally. */
export function unlessLocal({ manager }: Plan): Severity | undefined {
  return manager ? undefined : "warning";
}

/** The job's own setting for a key. What it only inherits serves other jobs too, and gets no advice. */
export function ownSetting({ settings }: Plan, key: string): Setting | undefined {
  const setting = settings.written(key);
  return setting && settings.owns(setting) && setting.via !== "environment" && !setting.conditional
    ? setting
    : undefined;
}

/** A key as the job's author writes it, or would. */
export function nameOf({ job, settings }: Plan, key: string): string {
  return settings.written(key)?.name ?? (job.command && flagFor(key)?.name) ?? key;
}

/** `spark.network.timeout (120s by default)` */
export function described(plan: Plan, key: string): string {
  return `${nameOf(plan, key)} (${plan.settings.text(key)?.trim()}${plan.settings.isUnset(key) ? " by default" : ""})`;
}

export function setTo(plan: Plan, key: string, value: string | number): Remedy {
  return { title: `Set ${nameOf(plan, key)} to ${value}`, changes: [set(key, value)] };
}

/** EMR and Dataproc size executors and drivers for the node type, wherever the job does not. */
export function isSizedByPlatform({ cluster, settings }: Plan, key: string): boolean {
  return settings.isUnset(key) && (cluster?.platform === "emr" || cluster?.platform === "dataproc");
}
