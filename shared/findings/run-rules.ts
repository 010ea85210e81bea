import type { Term } from "../directives";
import { isAtLeastAsGrave, type Severity } from "../model/finding";
import type { Profile } from "../profile/cluster";
import { RULES } from "../rules";
import { rememberLast } from "../remember-last";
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
  return raiseAll(run, "check", (check) => check(plan), plan);
}

export function checkFile(context: FileContext, run: RuleRun): Raised[] {
  return raiseAll(run, "checkFile", (check) => check(context));
}

export function checkSilencing(context: FileContext, used: ReadonlySet<Term>, run: RuleRun): Raised[] {
  return raiseAll(run, "checkSilencing", (check) => check(context, used));
}

type Hook = "check" | "checkFile" | "checkSilencing";
type Hooked<Name extends Hook> = readonly {
  readonly rule: Rule;
  readonly id: string;
  readonly check: NonNullable<Rule[Name]>;
}[];

/** Rules come in many shapes, which makes looking into each of them for each job slow. So it is done once. */
const hooksOf = rememberLast((rules: readonly Rule[]): { [Name in Hook]: Hooked<Name> } => {
  const having = <Name extends Hook>(name: Name): Hooked<Name> =>
    rules.flatMap((rule) => (rule[name] ? [{ rule, id: rule.id, check: rule[name] }] : []));
  return { check: having("check"), checkFile: having("checkFile"), checkSilencing: having("checkSilencing") };
});

function raiseAll<Name extends Hook>(
  run: RuleRun,
  hook: Name,
  call: (check: NonNullable<Rule[Name]>) => Iterable<Report>,
  plan?: Plan,
): Raised[] {
  const raised: Raised[] = [];
  for (const { rule, id, check } of hooksOf(run.rules ?? RULES)[hook]) {
    try {
      for (const report of call(check)) {
        const severity = run.levels[id] ?? report.severity ?? rule.severity;
        if (severity !== "off") raised.push({ rule, report, plan, severity });
      }
    } catch (error) {
      if (run.levels[id] !== "off") run.faults.push({ where: `rule ${id}`, error });
    }
  }
  return raised;
}

export function isSerious({ severity }: { readonly severity: Severity }): boolean {
  return isAtLeastAsGrave(severity, "warning");
}
