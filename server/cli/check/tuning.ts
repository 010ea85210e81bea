// V8's defaults suit a process that runs for minutes. A check mostly ends before compiling has paid off.
import { setFlagsFromString } from "node:v8";
import type { Input } from "../inputs";

/** Node 20's V8, on which the flags are measured. Another might not know them, and would complain. */
const IS_MEASURED = process.versions.v8.startsWith("11.");

const FOR_ANY_RUN = [
  "--no-regexp-peephole-optimization",
  "--regexp-tier-up-ticks=200",
  "--no-parallel-scavenge",
  // The optimizer then gets through far more of the engine in the time that a run has.
  "--no-turbo-inlining",
];

/** About fifteen scripts. Up to here, nothing is worth turning into machine code. */
const SHORT_RUN_CHARACTERS = 20_000;

/** Hands the inputs on, and sets V8 up for the amount of text that has come so far. */
export function* withTuning(inputs: Iterable<Input>): Generator<Input> {
  set(...FOR_ANY_RUN, "--no-sparkplug");
  let characters = 0;
  for (const input of inputs) {
    const wasShort = characters <= SHORT_RUN_CHARACTERS;
    characters += input.file.text.length;
    if (wasShort && characters > SHORT_RUN_CHARACTERS) set("--sparkplug");
    yield input;
  }
}

function set(...flags: string[]): void {
  if (IS_MEASURED) setFlagsFromString(flags.join(" "));
}
