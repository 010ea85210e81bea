// A broken continuation ends a command early. The command is read on as its author meant it, and the break is a slip.
import type { Command, CommandArgument, Statement } from "unbash";
import type { SlipKind } from "../../model/slip";
import type { Span, TextEdit } from "../../text/span";

/** A slip, still in the offsets of the script's own text. */
export interface Break {
  readonly kind: SlipKind;
  readonly span: Span;
  readonly detail?: string;
  readonly repair: readonly TextEdit[];
}

export interface Continued {
  /** The written words that belong to the command. */
  readonly words: readonly CommandArgument[];
  readonly breaks: readonly Break[];
  /** The commands that were meant as its later lines. */
  readonly absorbed: readonly Command[];
}

export interface Place {
  readonly text: string;
  /** Where the command's statement starts, to move a comment above it. */
  readonly statementStart: number;
  /** The nth statement after it. */
  following(index: number): Statement | undefined;
  /** Whether these words still lack the application. */
  isUnfinished(words: readonly CommandArgument[]): boolean;
}

const DEAD_BACKSLASH = /\\(?:[ \t]+(#.*)?|(#[ \t].*))$/my;
const INTERRUPTION = /^[ \t]*\\\n((?:[ \t]*(?:#.*)?\n)+)[ \t]*$/;

export function continued(command: Command, place: Place): Continued {
  const words: CommandArgument[] = [];
  const breaks: Break[] = [];
  const absorbed: Command[] = [];
  for (let line: Command | undefined = command; line;) {
    const own = wordsOf(line).filter((word) => line !== command || word.pos >= (command.name?.pos ?? 0));
    const dead = deadBackslash(own, place);
    words.push(...(dead ? cutAt(own, dead.span.start) : own));
    const next = firstCommandOf(place.following(absorbed.length));
    const found: Break | undefined = dead ?? (next && gapBetween(line, next, place));
    const goesOn: boolean = found !== undefined && next !== undefined && isContinuation(next, found, words, place);
    if (found && (dead || goesOn)) breaks.push(found);
    line = goesOn ? next : undefined;
    if (line) absorbed.push(line);
  }
  return { words, breaks, absorbed };
}

function wordsOf({ prefix, name, args }: Command): CommandArgument[] {
  return [...prefix.filter((one) => one.type === "Assignment"), ...(name ? [name] : []), ...args];
}

function firstCommandOf(statement: Statement | undefined): Command | undefined {
  let node = statement?.command;
  while (node?.type === "AndOr" || node?.type === "Pipeline") node = node.commands[0];
  return node?.type === "Command" ? node : undefined;
}

/** A backslash that escapes a blank or a `#` instead of the line end. */
function deadBackslash(words: readonly CommandArgument[], place: Place): Break | undefined {
  const { text } = place;
  for (const word of words) {
    const index = word.text.search(/(?<!\\)\\(?:[ \t]#*|#.*)$/);
    DEAD_BACKSLASH.lastIndex = word.pos + index;
    const match = index < 0 || (word.text[index + 1] === "#" && index > 0) ? null : DEAD_BACKSLASH.exec(text);
    if (!match) continue;
    const span = { start: match.index, end: match.index + match[0].length };
    const comment = match[1] ?? match[2];
    const repair = [{ span, text: "\\" }, ...(comment ? [commentAbove([comment], place)] : [])];
    return { kind: "blank-after-backslash", span, detail: comment ? "comment" : "blank", repair };
  }
  return undefined;
}

function cutAt(words: readonly CommandArgument[], offset: number): CommandArgument[] {
  return words.flatMap((word): CommandArgument[] => {
    if (word.end <= offset) return [word];
    if (word.pos >= offset || word.type !== "Word") return [];
    const parts = word.parts
      ?.filter((part) => part.pos < offset)
      .map((part) => (part.end > offset ? { ...part, end: offset } : part));
    return [
      {
        type: "Word",
        pos: word.pos,
        end: offset,
        text: word.text.slice(0, offset - word.pos),
        value: word.value,
        parts,
      },
    ];
  });
}

function gapBetween(line: Command, next: Command, place: Place): Break | undefined {
  const { text } = place;
  const end = text.startsWith("\\\n", line.end - 2) ? line.end - 2 : line.end;
  const gap = text.slice(end, next.pos);
  const lines = gap.length < 20_000 ? INTERRUPTION.exec(gap)?.[1] : undefined;
  if (lines !== undefined) {
    const start = end + gap.indexOf("\n") + 1;
    const comments = lines
      .split("\n")
      .map((one) => one.trim())
      .filter(Boolean);
    const first = comments[0];
    const at = first ? start + lines.indexOf(first) : start - 2;
    return {
      kind: "interrupted-command",
      span: { start: at, end: at + (first?.length ?? 1) },
      detail: first ? "comment" : "blank line",
      repair: [
        { span: { start, end: start + lines.length }, text: "" },
        ...(first ? [commentAbove(comments, place)] : []),
      ],
    };
  }

  const [, tail, comment] = /^([ \t]*(#.*)?)\n[ \t]*$/.exec(gap) ?? [];
  if (tail === undefined) return undefined;
  const last = wordsOf(line).at(-1);
  const repair = [{ span: { start: end, end: end + tail.length }, text: " \\" }];
  return {
    kind: "missing-backslash",
    span: { start: last?.pos ?? end, end },
    repair: comment ? [...repair, commentAbove([comment.replace(/\s*\\$/, "")], place)] : repair,
  };
}

function isContinuation(
  next: Command,
  { kind, span }: Break,
  words: readonly CommandArgument[],
  place: Place,
): boolean {
  const first = wordsOf(next)[0]?.text ?? "";
  if (
    kind === "blank-after-backslash" &&
    !/^\s*$/.test(place.text.slice(span.end, next.pos).replace(/^[ \t]*#.*/gm, ""))
  )
    return false;
  if (/^[-\u2010-\u2015\u2212]/.test(first)) return true;
  if (!place.isUnfinished(words)) return false;
  return kind === "missing-backslash" ? /\.(jar|py|R)["']?$|^["']?spark\.|^"?\$\{?\w*(JAR|jar)\w*\}?"?$/.test(first) : /[.$/]/.test(first);
}

function commentAbove(comments: readonly string[], { text, statementStart }: Place): TextEdit {
  const start = text.lastIndexOf("\n", statementStart - 1) + 1;
  const indent = /^[ \t]*/.exec(text.slice(start, statementStart))?.[0] ?? "";
  const from = statementStart === 0 ? 0 : start;
  return { span: { start: from, end: from }, text: comments.map((comment) => `${indent}${comment}\n`).join("") };
}
