import { directivesAbove, type Directive, type Term } from "../directives";
import { placeOf, unhidden } from "./place";
import type { Raised } from "./run-rules";
import { ignoreAbove } from "./to-finding";

/** Drops the reports that comments silence, and notes in `used` each rule id that silenced one. */
export function unsilenced(
  all: readonly Raised[],
  directives: readonly Directive[],
  used: Set<Term>,
): readonly Raised[] {
  if (directives.length === 0) return all;
  const termsOf = (verb: string, among: readonly Directive[]): Term[] =>
    among.flatMap((directive) => (directive.verb.text === verb ? directive.terms : []));
  const fileWide = termsOf("ignore-file", directives);
  return all.filter((raised) => {
    const place = placeOf(raised);
    const lines = [ignoreAbove(raised, place), place.span.start, (place.setting ?? place).span.start];
    const local = termsOf(
      "ignore",
      lines.flatMap((offset) => directivesAbove(directives, offset)),
    );
    const naming = [...local, ...fileWide].filter((term) => term.text === raised.rule.id);
    for (const term of naming) used.add(term);
    return naming.length === 0;
  });
}

/** Says nothing twice, as two jobs that share a variable would. */
export function distinct(all: readonly Raised[]): Raised[] {
  const said = new Set<string>();
  return unhidden(all).filter((raised) => {
    const { span, onAnchor } = placeOf(raised);
    const saying = `${span.start}-${span.end} ${raised.rule.id} ${onAnchor ? raised.report.message : ""}`;
    return !said.has(saying) && said.add(saying);
  });
}
