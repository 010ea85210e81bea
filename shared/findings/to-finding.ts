import type { Finding, Fix, Related } from "../model/finding";
import { baseName } from "../text/paths";
import { contains } from "../text/span";
import { fixesFor } from "./fixes";
import type { Place } from "./place";
import type { Raised, RuleRun } from "./run-rules";

/** Gives a rule's report its place in the file, and its fixes. `siblings` are all of the same job's reports. */
export function toFinding(
  raised: Raised,
  siblings: readonly Raised[],
  run: RuleRun,
  mask: (text: string) => string,
): Finding {
  const { rule, report, severity, place } = raised;
  const related = [originOf(place), ...(report.related ?? [])].filter((one) => one !== undefined);
  let fixes: readonly Fix[] | undefined;
  return {
    rule: rule.id,
    severity,
    message: mask(report.message),
    span: place.span,
    related: related.map(({ location, message }) => ({ location, message: mask(message) })),
    tag: place.inheritedFrom ? undefined : report.tag,
    inheritedFrom: place.inheritedFrom,
    ignoreAbove: ignoreAbove(raised),
    fixes: () => (fixes ??= guardedFixes(raised, siblings, run).map((fix) => ({ ...fix, title: mask(fix.title) }))),
  };
}

export function ignoreAbove({ plan, report, place: { setting, span } }: Raised): number {
  const whole = plan?.job.kind === "submission" ? plan.job.span : report.within;
  return (whole ?? setting?.span ?? span).start;
}

function originOf({ inheritedFrom, setting, span }: Place): Related | undefined {
  if (inheritedFrom) return { location: inheritedFrom, message: `Inherited from ${baseName(inheritedFrom.file.path)}` };
  if (!setting || contains(setting.span, span)) return undefined;
  return { location: { file: setting.file, span: setting.span }, message: "The value is used here" };
}

function guardedFixes(raised: Raised, siblings: readonly Raised[], run: RuleRun): Fix[] {
  try {
    return fixesFor(raised, siblings, run);
  } catch (error) {
    run.faults.push({ where: `a fix of rule ${raised.rule.id}`, error });
    return [];
  }
}
