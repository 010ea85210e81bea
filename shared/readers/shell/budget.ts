import { LimitExceeded } from "./value";

/** A script of 10,000 lines takes about a hundredth of this. */
const STEPS = 8_000_000;
/** In steps, each of which is about one piece of a value copied. */
export const WORD_COST = 20;

/** Bounds the work of reading one script, however its variables, calls and strings multiply one another. */
export class Budget {
  private left = STEPS;

  spend(steps: number): void {
    if ((this.left -= steps) < 0) throw new LimitExceeded("The script expands to too many words");
  }
}
