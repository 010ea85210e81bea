import type { Word } from "../../model/word";
import { lastIndexAtMost } from "../../text/search";
import type { Source } from "../../text/source";
import { spanOver, type Span } from "../../text/span";

/** The script that `eval` or `ssh` makes of its words, by putting a blank between them. At least one must be given. */
export function joinWords(words: readonly Word[]): Source {
  let length = 0;
  const placed = words.map((word) => ({ word, at: (length += word.text.length + 1) - word.text.length - 1 }));
  const partAt = (offset: number, { start, end }: Span): { word: Word; span: Span } => {
    const { word, at } = placed[
      Math.max(
        lastIndexAtMost(placed, offset, (one) => one.at),
        0,
      )
    ] as (typeof placed)[number];
    return { word, span: { start: Math.max(start - at, 0), end: Math.min(end - at, word.text.length) } };
  };
  const endsOf = (span: Span): [ReturnType<typeof partAt>, ReturnType<typeof partAt>] => [
    partAt(span.start, span),
    partAt(Math.max(span.end - 1, span.start), span),
  ];
  return {
    file: (words[0] as Word).file,
    text: words.map((word) => word.text).join(" "),
    locate(span) {
      const [first, last] = endsOf(span);
      return spanOver(first.word.locate(first.span), last.word.locate(last.span));
    },
    edit(span, text) {
      const [first, last] = endsOf(span);
      return first.word === last.word ? first.word.edit(first.span, text) : undefined;
    },
  };
}
