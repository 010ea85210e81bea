// An unquoted empty variable leaves no word at all, so its flag takes the next word instead.
import { UNKNOWN } from "../../model/word";
import { launcherOption } from "../command/options";
import type { Break } from "./break";
import type { Argument } from "./command-line";
import { textOf, type Site } from "./value";

export interface Expanded {
  readonly use: Site;
  readonly args: readonly Argument[];
}

/** The command's words, with an unknown one in the place of each such value. */
export function fillEmptyValues(written: readonly Expanded[], breaks: Break[]): Argument[] {
  return written.flatMap(({ use, args }, at) => {
    if (args.length > 0 || !/^\$/.test(use.source.text.charAt(use.start))) return args;
    const flag = textIn(written[at - 1]?.args.at(-1)) ?? "";
    const next = written[at + 1] ? textIn(written[at + 1]?.args[0]) : "";
    const isNoValue = next !== undefined && /^$|^--[a-z]/.test(next);
    if (!launcherOption(flag)?.takesValue || !isNoValue) return args;

    // Spark still starts if the flag takes any text, and the word that it swallows is a whole option.
    const isWholeOption = next.includes("=") || launcherOption(next)?.takesValue === false;
    const harmless = isWholeOption && /^--(name|queue)$/.test(flag);
    breaks.push({ kind: "empty-variable", span: use, detail: flag, harmless });
    return [{ use, field: { pieces: [{ text: UNKNOWN, via: use }], home: { ...use, within: "command" as const } } }];
  });
}

function textIn(argument: Argument | undefined): string | undefined {
  return argument && textOf(argument.field.pieces);
}
