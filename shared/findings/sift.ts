import { directivesAbove, type Directive, type Term } from "../directives";
import type { Finding } from "../model/finding";
import type { Placed } from "./to-finding";

/** Drops the findings that comments silence, and notes in `used` each rule id that silenced one. */
export function unsilenced(all: readonly Placed[], directives: readonly Directive[], used: Set<Term>): Placed[] {
  if (directives.length === 0) return [...all];
  const fileWide = directives.filter(({ verb }) => verb.text === "ignore-file").flatMap(({ terms }) => terms);
  return all.filter(({ finding, silencedFrom }) => {
    const above = silencedFrom.flatMap((offset) => directivesAbove(directives, offset));
    const local = above.filter(({ verb }) => verb.text === "ignore").flatMap(({ terms }) => terms);
    const naming = [...local, ...fileWide].filter((term) => term.text === finding.rule);
    for (const term of naming) used.add(term);
    return naming.length === 0;
  });
}

/** One cause gets one squiggle: an error hides whatever else stands on the same text, and nothing is said twice. */
export function distinct(all: readonly Placed[]): Finding[] {
  const textOf = ({ finding: { span } }: Placed): string => `${span.start}-${span.end}`;
  const firstErrors = new Map<string, Placed>();
  for (const placed of all.toReversed()) {
    if (placed.finding.severity === "error" && !placed.onAnchor) firstErrors.set(textOf(placed), placed);
  }
  const said = new Set<string>();
  const kept = all.filter((placed) => {
    const { rule, message } = placed.finding;
    const saying = `${textOf(placed)} ${rule} ${placed.onAnchor ? message : ""}`;
    const isHidden = !placed.onAnchor && (firstErrors.get(textOf(placed)) ?? placed) !== placed;
    return !isHidden && !said.has(saying) && said.add(saying);
  });
  return kept.map(({ finding }) => finding).sort((a, b) => a.span.start - b.span.start);
}
