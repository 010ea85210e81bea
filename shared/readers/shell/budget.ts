import { LimitExceeded } from "./value";

/** Enough for some 200,000 words. */
const STEPS = 4_000_000;
/** In steps, each of which is about one piece of a value copied. */
export const WORD_COST = 20;

/** Bounds the work of reading one script, however its variables, calls and strings multiply one another. */
export class Budget {
  private left = STEPS;

  spend(steps: number): void {
    if ((this.left -= steps) < 0) throw new LimitExceeded("The script expands to too many words");
  }
}
