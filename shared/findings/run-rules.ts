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
  return raiseAll(hooksOf(run.rules ?? RULES).check, plan, run, plan);
}

export function checkFile(context: FileContext, run: RuleRun): Raised[] {
  return raiseAll(hooksOf(run.rules ?? RULES).checkFile, context, run);
}

export function checkSilencing(context: FileContext, used: ReadonlySet<Term>, run: RuleRun): Raised[] {
  const hooks = hooksOf(run.rules ?? RULES).silencing.map((rule) =>
    hook(rule, () => rule.checkSilencing?.(context, used) ?? []),
  );
  return raiseAll(hooks, context, run);
}

interface Hook<Subject> {
  readonly rule: Rule;
  readonly id: string;
  readonly check: (subject: Subject) => Iterable<Report>;
  readonly appliesTo?: (subject: Subject) => boolean;
}

/** Rules come in many shapes, which makes looking into each of them for each job slow. So it is done once. */
const hooksOf = rememberLast((rules: readonly Rule[]) => ({
  check: mapDefined(rules, (rule) => rule.check && hook(rule, rule.check, rule.appliesTo)),
  checkFile: mapDefined(rules, (rule) => rule.checkFile && hook(rule, rule.checkFile)),
  silencing: rules.filter((rule) => rule.checkSilencing),
}));

function hook<Subject>(
  rule: Rule,
  check: Hook<Subject>["check"],
  appliesTo?: Hook<Subject>["appliesTo"],
): Hook<Subject> {
  return { rule, id: rule.id, check, appliesTo };
}

function raiseAll<Subject>(
  hooks: readonly Hook<Subject>[],
  subject: Subject,
  { levels, faults }: RuleRun,
  plan?: Plan,
): Raised[] {
  const raised: Raised[] = [];
  for (const { rule, id, appliesTo, check } of hooks) {
    try {
      // Most rules do not apply, and that is the quicker test.
      if (appliesTo && !appliesTo(subject)) continue;
      const level = levels[id];
      if (level === "off") continue;
      for (const report of check(subject)) {
        raised.push({
          rule,
          report,
          plan,
          severity: level ?? report.severity ?? rule.severity,
          place: placeOf(report, plan),
        });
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
