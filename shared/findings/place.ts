import type { Finding } from "../model/finding";
import type { Setting } from "../model/job";
import { writtenAt } from "../model/word";
import type { Raised } from "./run-rules";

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

/** One cause gets one squiggle: the first error on a text hides whatever else stands on it. */
export function unhidden(all: readonly Raised[]): readonly Raised[] {
  const textOf = (raised: Raised): string | undefined => {
    const { span, onAnchor } = placeOf(raised);
    return onAnchor || raised.report.standsApart ? undefined : `${span.start}-${span.end}`;
  };
  const errors = all.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return all;
  const firstErrors = new Map(errors.reverse().map((error) => [textOf(error), error]));
  firstErrors.delete(undefined);
  return all.filter((raised) => (firstErrors.get(textOf(raised)) ?? raised) === raised);
}
