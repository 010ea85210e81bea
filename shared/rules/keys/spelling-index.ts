// Spark's keys by their letters and by their words. Built at the first unknown key, which most files never have.
import { allNames } from "../../spark/catalog";

export interface Name {
  readonly key: string;
  readonly letters: string;
}

interface Index {
  readonly allLetters: string;
  /** At the count of their letters. */
  readonly byLength: readonly (readonly Name[] | undefined)[];
}

let index: Index | undefined;

function buildIndex(): Index {
  const keys = allNames();
  const allLetters = lettersOf(keys.join("\n"));
  const byLength: Name[][] = [];
  allLetters
    .split("\n")
    .forEach((letters, at) => (byLength[letters.length] ??= []).push({ key: keys[at] ?? "", letters }));
  return { allLetters, byLength };
}

/** The names with from `fewest` to `most` letters that pass a test. */
export function namesWhere(fewest: number, most: number, test: (letters: string) => boolean): Name[] {
  const found: Name[] = [];
  for (const names of (index ??= buildIndex()).byLength.slice(Math.max(fewest, 0), most + 1)) {
    for (const name of names ?? []) if (test(name.letters)) found.push(name);
  }
  return found;
}

export function isSparkWord(word: string): boolean {
  return (index ??= buildIndex()).allLetters.includes(word);
}

/** The letters and digits after `spark.`, in lower case. */
export function lettersOf(keys: string): string {
  return keys.replace(/^spark\.|[^A-Za-z\d\n]/gm, "").toLowerCase();
}

/** The words after `spark.`, split at dots and humps, without the endings of plurals and of `enabled`. */
export function wordsOf(key: string): string[] {
  return key
    .slice("spark.".length)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ".")
    .toLowerCase()
    .split(/[._-]+/)
    .map((word) => word.replace(/(?<=\w\w[^s])(ies|s|y)$|(?<=able)d$/, ""));
}
