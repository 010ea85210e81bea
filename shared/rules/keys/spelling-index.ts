// Spark's keys by their letters and by their words. Built at the first unknown key, which most files never have.
import { once } from "../../once";
import { allNames } from "../../spark/catalog";

export interface Name {
  readonly key: string;
  readonly letters: string;
}

const index = once(() => {
  const keys = allNames();
  const lines = `${lettersOf(keys.join("\n"))}\n`;
  const ends: number[] = [];
  for (let end = lines.indexOf("\n"); end >= 0; end = lines.indexOf("\n", end + 1)) ends.push(end);
  return { keys, lines, ends };
});

/** The names with from `fewest` to `most` letters that hold one of these parts, the shortest first. */
export function namesHolding(parts: readonly string[], fewest: number, most: number): Name[] {
  const { keys, lines, ends } = index();
  const found = new Map<string, Name>();
  for (const part of parts) {
    let row = 0;
    for (let at = lines.indexOf(part); at >= 0 && at < lines.length; at = lines.indexOf(part, (ends[row] ?? at) + 1)) {
      while ((ends[row] ?? at) < at) row++;
      const letters = lines.slice((ends[row - 1] ?? -1) + 1, ends[row]);
      const key = keys[row] ?? "";
      if (fewest <= letters.length && letters.length <= most) found.set(key, { key, letters });
    }
  }
  return [...found.values()].sort((a, b) => a.letters.length - b.letters.length || (a.key < b.key ? -1 : 1));
}

export function isSparkWord(word: string): boolean {
  return index().lines.includes(word);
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
