import type { Assignment, Command } from "unbash";
import { expandUnsplit, expandWord, type Expansion } from "./expand";
import type { Scope } from "./scope";
import { scalarOf, UNKNOWN_VALUE, type Value } from "./value";

export const DECLARATIONS = new Set(["export", "local", "declare", "typeset", "readonly"]);
/** These set the variables that they name to what cannot be known. */
export const READERS = new Set(["read", "getopts", "mapfile", "readarray", "let", "unset"]);

const ASSIGNED =
  /(?<![\w.$-])([A-Za-z_]\w*)(?:\[[^\]\n]{0,40}\])?(?: ?[-+*/]=|=|\+\+|--(?!\w))|\(\( ?(?:\+\+|--)?(\w+)|\b(?:read|for)(?: -\w+)* ((?:\w+ ?){1,9})/g;

/** The names that a stretch of script may assign. It errs towards too many, which only makes more of them unknown. */
export function namesAssignedIn(text: string): Set<string> {
  return new Set(
    [...text.matchAll(ASSIGNED)].flatMap(([, name, counted, read]) => name ?? counted ?? read?.trim().split(" ") ?? []),
  );
}

export function assign(assignment: Assignment, context: Expansion, into: Scope = context.scope): void {
  into.set(assignment.name, valueOf(assignment, context));
}

function valueOf({ name, value, append, index }: Assignment, context: Expansion): Value {
  if (index) return UNKNOWN_VALUE;
  const old = append ? context.scope.get(name)?.value : undefined;
  if (value.type === "Word") {
    if (old && "fields" in old) return UNKNOWN_VALUE;
    return { pieces: [...(append ? scalarOf(old ?? UNKNOWN_VALUE) : []), ...expandUnsplit(value, context)] };
  }
  if ((old && "pieces" in old) || value.elements.some(({ text }) => text.startsWith("["))) return UNKNOWN_VALUE;
  return {
    fields: [...(old?.fields ?? []), ...value.elements.flatMap((element) => expandWord(element, context, "array"))],
  };
}

export function declare(keyword: string, { args }: Command, context: Expansion): void {
  const flags = args.flatMap(({ text }) => (text.startsWith("-") ? text : [])).join("");
  for (const argument of args) {
    const name = argument.type === "Assignment" ? argument.name : /^["']?(\w+)/.exec(argument.text)?.[1];
    if (!name) continue;
    // These flags make bash compute, refer or change case.
    if (argument.type === "Assignment" && !/[inluA]/.test(flags)) assign(argument, context);
    else if (argument.text.includes("=") || keyword === "local") context.scope.forget([name]);
    if (keyword === "export" || flags.includes("x")) context.scope.export(name);
  }
}
