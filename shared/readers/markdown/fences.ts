import type { Span } from "../../text/span";
import { lineEnd } from "../embedded/lines";

export interface Fence {
  /** The first word after the opening marks. */
  readonly language: string;
  /** What a list or a quote puts before each line. */
  readonly margin: string;
  /** Without their margins. */
  readonly lines: readonly Span[];
}

export function isJson(language: string, text: string): boolean {
  return /^jsonc?$/.test(language) || (language === "" && /^\s*[[{]\s*["{]/.test(text));
}

const OPENING = /^([ \t>]*(?:(?:[-*+]|\d{1,9}[.)]) +)?)(?:(`{3,})(?![^\n]*`)|(~{3,}))[ \t]*\{?\.?([\w+#-]*)/gm;

export function fencesIn(text: string): Fence[] {
  const fences: Fence[] = [];
  const opening = new RegExp(OPENING);
  for (let match; (match = opening.exec(text));) {
    const [, before = "", ticks, tildes, language = ""] = match;
    const margin = before.replace(/[^\t>]/g, " ");
    const quotes = margin.split(">").length - 1;
    const lines: Span[] = [];
    let start = lineEnd(text, match.index) + 1;
    while (start < text.length) {
      const end = lineEnd(text, start);
      const skipped = marginLength(text.slice(start, end), margin, quotes);
      // A fence ends with the quote that it stands in.
      if (skipped === undefined) break;
      const line = { start: start + skipped, end };
      start = end + 1;
      const content = text.slice(line.start, end).trim();
      if (content.startsWith(ticks ?? tildes ?? "") && /^(`+|~+)$/.test(content)) break;
      lines.push(line);
    }
    opening.lastIndex = start;
    fences.push({ language: language.toLowerCase(), margin, lines });
  }
  return fences;
}

function marginLength(line: string, margin: string, quotes: number): number | undefined {
  let [length, found] = [0, 0];
  for (; length < margin.length || found < quotes; length++) {
    if (line[length] === ">" && found < quotes) found++;
    else if (line[length] !== " " && line[length] !== "\t") break;
  }
  return found < quotes ? undefined : length;
}
