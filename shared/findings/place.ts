import { isAtLeastAsGrave, type Finding } from "../model/finding";
import type { Setting } from "../model/job";
import { writtenAt } from "../model/word";
import { isSerious, type Raised } from "./run-rules";

export interface Place extends Pick<Finding, "span" | "inheritedFrom"> {
  /** The job's own setting that the report is about. */
  readonly setting?: Setting;
  /** It stands on the job as a whole, where unrelated findings gather. */
  readonly onAnchor: boolean;
}

export function placeOf({ report: { at }, plan }: Raised): Place {
  if (!("setting" in at)) return { span: at, onAnchor: at === plan?.job.anchor };
  const { setting, part } = at;
  if (plan && !plan.settings.owns(setting)) {
    return { span: plan.job.anchor, onAnchor: true, inheritedFrom: { file: setting.file, span: setting.span } };
  }
  const span = part === "whole" ? setting.span : writtenAt(part === "name" ? setting.nameWord : setting.valueWord);
  return { span: span.start < span.end ? span : setting.span, setting, onAnchor: setting.span === plan?.job.anchor };
}

/** One cause gets one squiggle: the first error on a text hides all else on it, and the first warning other warnings. */
export function unhidden(all: readonly Raised[]): readonly Raised[] {
  if (!all.some(isSerious)) return all;
  const texts = all.map(textUnder);
  const gravest = new Map<string | undefined, Raised>();
  all.forEach((raised, index) => {
    if (texts[index] === undefined || !isSerious(raised)) return;
    const earlier = gravest.get(texts[index]);
    if (!earlier || !isAtLeastAsGrave(earlier.severity, raised.severity)) gravest.set(texts[index], raised);
  });
  // Advice stays beside a warning, whose fix may leave it standing.
  const isHiddenBy = (raised: Raised, other = raised): boolean =>
    other !== raised && (isSerious(raised) || other.severity === "error");
  return all.filter((raised, index) => !isHiddenBy(raised, gravest.get(texts[index])));
}

/** Undefined for a report that neither hides nor is hidden. */
function textUnder(raised: Raised): string | undefined {
  const { span, onAnchor } = placeOf(raised);
  return onAnchor || raised.report.standsApart ? undefined : `${span.start}-${span.end}`;
}
