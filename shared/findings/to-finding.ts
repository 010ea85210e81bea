import type { Finding, Fix, Related } from "../model/finding";
import { writtenAt } from "../model/word";
import { baseName } from "../text/paths";
import { contains, type Span } from "../text/span";
import { fixesFor } from "./fixes";
import type { Raised, RuleRun } from "./run-rules";

export interface Placed {
  readonly finding: Finding;
  /** The offsets on whose lines a comment above may silence it. */
  readonly silencedFrom: readonly number[];
  /** It stands on the job as a whole, where unrelated findings gather. */
  readonly onAnchor: boolean;
}

/** Gives a rule's report its place in the file, and its fixes. */
export function toFinding(
  raised: Raised,
  siblings: readonly Raised[],
  run: RuleRun,
  mask: (text: string) => string,
): Placed {
  const { rule, report, severity, plan } = raised;
  const { span, setting, inheritedFrom } = placeOf(raised);
  const related = (report.related ?? []).filter((one) => one !== undefined);
  if (inheritedFrom)
    related.unshift({ location: inheritedFrom, message: `Inherited from ${baseName(inheritedFrom.file.path)}` });
  else if (plan && setting && !contains(setting.span, span)) related.unshift(usedHere(plan.job.file, setting.span));

  const whole = plan?.job.kind === "submission" ? plan.job.span : report.within;
  const ignoreAbove = (whole ?? setting?.span ?? span).start;
  let fixes: readonly Fix[] | undefined;
  const finding: Finding = {
    rule: rule.id,
    severity,
    message: mask(report.message),
    span,
    related: related.map(({ location, message }) => ({ location, message: mask(message) })),
    tag: inheritedFrom ? undefined : report.tag,
    inheritedFrom,
    ignoreAbove,
    fixes: () => (fixes ??= guardedFixes(raised, siblings, run).map((fix) => ({ ...fix, title: mask(fix.title) }))),
  };
  return {
    finding,
    silencedFrom: [ignoreAbove, span.start, (setting?.span ?? span).start],
    onAnchor: span === plan?.job.anchor,
  };
}

function usedHere(file: Related["location"]["file"], span: Span): Related {
  return { location: { file, span }, message: "The value is used here" };
}

function guardedFixes(raised: Raised, siblings: readonly Raised[], run: RuleRun): Fix[] {
  try {
    return fixesFor(raised, siblings, run);
  } catch (error) {
    run.faults.push({ where: `a fix of rule ${raised.rule.id}`, error });
    return [];
  }
}

function placeOf({
  report: { at },
  plan,
}: Raised): Pick<Finding, "span" | "inheritedFrom"> & { setting?: { span: Span } } {
  if (!("setting" in at)) return { span: at };
  const { setting, part } = at;
  if (plan && !plan.settings.owns(setting)) {
    return { span: plan.job.anchor, inheritedFrom: { file: setting.file, span: setting.span } };
  }
  const span = part === "whole" ? setting.span : writtenAt(part === "name" ? setting.nameWord : setting.valueWord);
  return { span: span.start < span.end ? span : setting.span, setting };
}
