import type { Term } from "../directives";
import { mapDefined } from "../lists";
import { isAtLeastAsGrave, type Severity } from "../model/finding";
import type { Profile } from "../profile/cluster";
import { RULES } from "../rules";
import { rememberLast } from "../remember-last";
import type { FileContext, Report, Rule } from "../rules/rule";
import type { Plan } from "../sizing/plan";
import type { Span } from "../text/span";
import { placeOf, type Place } from "./place";

export interface Raised {
  readonly rule: Rule;
  readonly report: Report;
  readonly severity: Severity;
  /** Absent for a report on the file. */
  readonly plan?: Plan;
  readonly place: Place;
}

/** A rule or reader that threw. It costs only its own findings. */
export interface Fault {
  readonly where: string;
  readonly error: unknown;
}

export type Levels = Profile["rules"];

export interface RuleRun {
  readonly levels: Levels;
  readonly faults: Fault[];
  /** The spans of the jobs whose own text has a slip. */
  readonly slipped: ReadonlySet<Span>;
  /** For tests of the machinery. Default: every rule. */
  readonly rules?: readonly Rule[];
}

export function checkJob(plan: Plan, run: RuleRun): Raised[] {
  return raiseAll(hooksOf(run.rules ?? RULES).check, plan, undefined, run, plan);
}

export function checkFile(context: FileContext, run: RuleRun): Raised[] {
  return raiseAll(hooksOf(run.rules ?? RULES).checkFile, context, undefined, run);
}

export function checkSilencing(context: FileContext, used: ReadonlySet<Term>, run: RuleRun): Raised[] {
  return raiseAll(hooksOf(run.rules ?? RULES).checkSilencing, context, used, run);
}

interface Hook<Subject, More = undefined> {
  readonly rule: Rule;
  readonly id: string;
  readonly appliesTo: ((subject: Subject) => boolean) | undefined;
  readonly check: (subject: Subject, more: More) => Iterable<Report>;
}

/** Rules come in many shapes, which makes looking into each of them for each job slow. So it is done once. */
const hooksOf = rememberLast((rules: readonly Rule[]) => ({
  check: mapDefined(rules, (rule) => hook<Plan>(rule, rule.check, rule.appliesTo)),
  checkFile: mapDefined(rules, (rule) => hook<FileContext>(rule, rule.checkFile)),
  checkSilencing: mapDefined(rules, (rule) => hook(rule, rule.checkSilencing)),
}));

function hook<Subject, More = undefined>(
  rule: Rule,
  check: Hook<Subject, More>["check"] | undefined,
  appliesTo?: Hook<Subject>["appliesTo"],
): Hook<Subject, More> | undefined {
  return check && { rule, id: rule.id, appliesTo, check };
}

function raiseAll<Subject, More>(
  hooks: readonly Hook<Subject, More>[],
  subject: Subject,
  more: More,
  { levels, faults }: RuleRun,
  plan?: Plan,
): Raised[] {
  const raised: Raised[] = [];
  for (const { rule, id, appliesTo, check } of hooks) {
    try {
      if (appliesTo && !appliesTo(subject)) continue;
      const level = levels[id];
      if (level === "off") continue;
      for (const report of check(subject, more)) {
        const severity = level ?? report.severity ?? rule.severity;
        raised.push({ rule, report, plan, severity, place: placeOf(report, plan) });
      }
    } catch (error) {
      if (levels[id] !== "off") faults.push({ where: `rule ${id}`, error });
    }
  }
  return raised;
}

export function isSerious({ severity }: { readonly severity: Severity }): boolean {
  return isAtLeastAsGrave(severity, "warning");
}
