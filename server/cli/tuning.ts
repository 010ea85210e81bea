// V8's defaults suit a process that runs for minutes. A check mostly ends before compiling has paid off.
import { setFlagsFromString } from "node:v8";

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

/** Sets V8 up for the amount of text that a run has met so far. */
export class Tuning {
  private characters = 0;

  constructor() {
    set(...FOR_ANY_RUN, "--no-sparkplug");
  }

  meet({ length }: string): void {
    const wasShort = this.characters <= SHORT_RUN_CHARACTERS;
    this.characters += length;
    if (wasShort && this.characters > SHORT_RUN_CHARACTERS) set("--sparkplug");
  }
}

function set(...flags: string[]): void {
  if (IS_MEASURED) setFlagsFromString(flags.join(" "));
}
