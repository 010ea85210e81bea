// Quotes that bash does not take for quotes, and so hands to Spark.
import type { Option } from "../../model/command";
import type { Job } from "../../model/job";
import type { Slip } from "../../model/slip";
import { rewriteWord, sliceWord, writtenAt, type Word } from "../../model/word";
import { spanOver, type Span } from "../../text/span";
import { launcherOption } from "../command/options";
import { refusesFreeText } from "../keys";

const OPENING = /^(?:spark\.[\w.-]+=)?(["'“”‘’„])/;
const CURLY = /[“”‘’„]/;
const CLOSING: Readonly<Record<string, RegExp>> = { '"': /"$/, "'": /'$/ };
/** In words. */
const LONGEST_QUOTATION = 100;

/** A slip for each such value, and the stretches of words, by index, that a value has fallen apart into. */
export function quoteSlips({ command, span: within }: Job): { slips: Slip[]; scattered: Span[] } {
  const slips: Slip[] = [];
  const scattered: Span[] = [];
  let at = 0;
  for (const option of command?.options ?? []) {
    const { value } = option;
    const opening = value && OPENING.exec(value.text);
    if (!command || !value || !opening?.[1]) continue;
    const quote = opening[1];
    const quoted = sliceWord(value, opening[0].length - 1);
    const closes = (word: Word): boolean => (CLOSING[quote] ?? /[“”‘’]$/).test(word.text);
    at = command.line.words.indexOf(option.words.at(-1) as Word, at);
    const later = command.line.words.slice(at + 1, at + 1 + LONGEST_QUOTATION);
    const last = quoted.text.length > 1 && closes(quoted) ? quoted : later.find(closes);
    const isWhole = last === quoted;
    const isCurly = CURLY.test(quote);
    // Around a whole value, straight quotes may be meant, as in SQL. Where they are not, the value's own rules say so.
    const wrapsKey = option.name === "--conf" && opening[0].length === 1;
    if (!last || (isWhole && !isCurly && !wrapsKey)) continue;

    if (!isWhole) scattered.push({ start: at, end: at + later.indexOf(last) + 2 });
    slips.push({
      kind: isCurly ? "pasted-character" : "literal-quotes",
      span: isWhole ? writtenAt(quoted) : spanOver(value.span, last.span),
      detail: isCurly ? "quote" : isWhole ? "whole" : "split",
      fatal: (!isWhole && !command.builtIn) || refusesFreeText(keyOf(option, opening[0]) ?? ""),
      repair: isCurly
        ? straightened(quoted, last)
        : isWhole
          ? rewriteWord(quoted, quoted.text.slice(1, -1))
          : undefined,
      within,
    });
  }
  return { slips, scattered };
}

function keyOf({ name }: Option, opening: string): string | undefined {
  return name === "--conf" ? /^(.+)=/.exec(opening)?.[1] : launcherOption(name)?.key;
}

/** Only where the curly quotes stand bare in the file: inside real quotes, straight ones would end those. */
function straightened(first: Word, last: Word): Slip["repair"] {
  const ends = [
    first.locate({ start: 0, end: 1 }),
    last.locate({ start: last.text.length - 1, end: last.text.length }),
  ];
  const written = first.file.text.slice(first.span.start, last.span.end);
  const areBare =
    ends.every(({ start, end }) => end - start === 1) &&
    !/["']/.test(written) &&
    /\.(sh|bash)$|\/[^./]*$/.test(first.file.path);
  return areBare ? ends.map((span) => ({ span, text: /[‘’]/.test(first.text.charAt(0)) ? "'" : '"' })) : undefined;
}
