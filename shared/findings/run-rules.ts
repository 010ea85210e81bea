import type { Term } from "../directives";
import { isAtLeastAsGrave, type Severity } from "../model/finding";
import type { Profile } from "../profile/cluster";
import { RULES } from "../rules";
import type { FileContext, Report, Rule } from "../rules/rule";
import type { Plan } from "../sizing/plan";
import type { Span } from "../text/span";

export interface Raised {
  readonly rule: Rule;
  readonly report: Report;
  readonly severity: Severity;
  /** Absent for a report on the file. */
  readonly plan?: Plan;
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
  return raiseAll(run, (rule) => rule.check?.(plan), plan);
}

export function checkFile(context: FileContext, run: RuleRun): Raised[] {
  return raiseAll(run, (rule) => rule.checkFile?.(context));
}

export function checkSilencing(context: FileContext, used: ReadonlySet<Term>, run: RuleRun): Raised[] {
  return raiseAll(run, (rule) => rule.checkSilencing?.(context, used));
}

function raiseAll(run: RuleRun, reportsOf: (rule: Rule) => Iterable<Report> | undefined, plan?: Plan): Raised[] {
  const raised: Raised[] = [];
  for (const rule of run.rules ?? RULES) {
    const level = run.levels[rule.id];
    if (level === "off") continue;
    try {
      const reports = reportsOf(rule);
      if (!reports) continue;
      for (const report of reports) {
        raised.push({ rule, report, plan, severity: level ?? report.severity ?? rule.severity });
      }
    } catch (error) {
      run.faults.push({ where: `rule ${rule.id}`, error });
    }
  }
  return raised;
}

export function isSerious({ severity }: { readonly severity: Severity }): boolean {
  return isAtLeastAsGrave(severity, "warning");
}
