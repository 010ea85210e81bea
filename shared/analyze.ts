// The one road: text → jobs → plans → findings.
import { clusterNamedFor, readDirectives, type Directive, type Term } from "./directives";
import { checkFile, checkJob, checkSilencing } from "./findings/run-rules";
import type { Fault, Levels, RuleRun } from "./findings/run-rules";
import { distinct, unsilenced } from "./findings/sift";
import { toFinding } from "./findings/to-finding";
import { LIMITS } from "./limits";
import { mapDefined, mapJoined } from "./lists";
import type { Finding } from "./model/finding";
import type { Job } from "./model/job";
import { chooseCluster } from "./profile/choose-cluster";
import type { Profile } from "./profile/cluster";
import { readerFor } from "./readers";
import type { Reading } from "./readers/reader";
import { RULE_IDS } from "./rules";
import type { FileContext, Rule } from "./rules/rule";
import { makePlan } from "./sizing/make-plan";
import type { Plan } from "./sizing/plan";
import { secretMasker } from "./spark/secrets";
import type { ReadFile, SourceFile } from "./text/source-file";

export interface Environment {
  /** Hand back the same object for an unchanged file, and it is parsed once. */
  readonly readFile: ReadFile;
  readonly profile?: Profile;
  /** The cluster that the user picked. It beats the profile's choice, and gives way to a comment. */
  readonly cluster?: string;
  /** Severities that beat the profile's. */
  readonly levels?: Levels;
  /** Default: every rule. */
  readonly rules?: readonly Rule[];
}

export interface Analysis {
  readonly file: SourceFile;
  /** One for each job, in the order written. */
  readonly plans: readonly Plan[];
  /** In the order of the text. */
  readonly findings: readonly Finding[];
  readonly directives: readonly Directive[];
  /** What threw. Asking a finding for its fixes can add to it. */
  readonly faults: readonly Fault[];
  /** Hides the secrets of this file's jobs in any text that is about to be shown. */
  mask(text: string): string;
}

export function analyze(file: SourceFile, environment: Environment): Analysis {
  const { profile, rules } = environment;
  const faults: Fault[] = [];
  const reading = read(file, environment.readFile, faults);
  if (!reading) return { file, plans: [], findings: [], directives: [], faults, mask: (text) => text };

  const { jobs, slips } = reading;
  const slipped = new Set(mapDefined(slips, ({ kind, within }) => (kind === "script-form" ? undefined : within)));
  const run: RuleRun = { levels: { ...profile?.rules, ...environment.levels }, faults, rules, slipped };
  const directives = readDirectives(file);
  const plans = mapDefined(jobs, (job) => planOf(job, directives, environment, faults));
  const mask = secretMasker(
    mapJoined(plans, ({ job, settings }) => job.settings.concat(settings.inForce.filter((one) => !settings.owns(one)))),
    mapDefined(plans, ({ job }) => job.command),
  );
  const context: FileContext = { file, profile, jobs, slips, directives, ruleIds: RULE_IDS };
  const byJob = plans.map((plan) => checkJob(asMeant(plan, directives, environment), run));
  const siblings = new Map(byJob.map((reports) => [reports[0]?.plan, reports]));

  const used = new Set<Term>();
  const raised = unsilenced(checkFile(context, run).concat(mapJoined(byJob, (reports) => reports)), directives, used);
  const aboutComments = unsilenced(checkSilencing(context, used, run), directives, used);
  const findings = distinct(raised.concat(aboutComments))
    .map((one) => toFinding(one, siblings.get(one.plan) ?? [], run, mask))
    .sort((a, b) => a.span.start - b.span.start);
  return { file, plans, findings, directives, faults, mask };
}

function read(file: SourceFile, readFile: ReadFile, faults: Fault[]): Reading | undefined {
  let where = "the choice of a reader";
  try {
    const reader = readerFor(file);
    where = `the ${reader?.host} reader`;
    if (!reader || file.text.length <= LIMITS.fileBytes) return reader?.read(file, readFile);
    const detail = `The file is larger than ${LIMITS.fileBytes / 1024 ** 2} MiB`;
    return { jobs: [], slips: [{ kind: "limit-exceeded", span: { start: 0, end: 1 }, detail }] };
  } catch (error) {
    faults.push({ where, error });
    return undefined;
  }
}

function planOf(
  job: Job,
  directives: readonly Directive[],
  environment: Environment,
  faults: Fault[],
): Plan | undefined {
  const name = clusterNamedFor(job, directives) ?? environment.cluster;
  try {
    return makePlan(job, chooseCluster(environment.profile, job.file.path, name), environment);
  } catch (error) {
    faults.push({ where: "the plan", error });
    return undefined;
  }
}

/** Settings that an encoding hides from Spark are checked all the same. The encoding gets a finding of its own. */
function asMeant(plan: Plan, directives: readonly Directive[], environment: Environment): Plan {
  const { job } = plan;
  if (!job.settings.some((setting) => setting.garbled)) return plan;
  const settings = job.settings.map((setting) => ({ ...setting, garbled: false }));
  return planOf({ ...job, settings }, directives, environment, []) ?? plan;
}
