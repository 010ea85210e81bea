// Which of Spark's keys an unknown one is a slip away from. A key that is near none of them is somebody else's.
import { allNames, canonicalKey, describeKey, keyFacts, launcherOptions, type SparkLine } from "../../spark/catalog";
import { editDistance } from "../../text/near-miss";
import { squash, wordBag, wordsOf } from "./likeness";

/** Words that people add to a key by analogy. Any other added word may be a plugin's name. */
const FILLER = /^(spark|sql|yarn|kubernetes|conf|config|enabled?|size|max|num|executor|driver|worker)$/;
/** Words that people write for one another. */
const STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/\.executor\./, ".driver."],
  [/\.(driver|worker)\./, ".executor."],
  [/(?<=\.executors?\.)(num|number|count)$/, "instances"],
  [/\.cpus?$/, ".cores"],
  [/\.cores?$/, ".cpus"],
  [/\.mem$/, ".memory"],
  [/\.(directory|path)$/, ".dir"],
  [/\.dir$/, ".logDirectory"],
  [/^spark\.k8s\./, "spark.kubernetes."],
];
const PASS_THROUGH = ["spark.executorEnv.", "spark.yarn.appMasterEnv.", "spark.kubernetes.driverEnv.", "spark.hadoop."];

/** The key that was most likely meant, by its current name. `key` is one that no line of Spark knows. */
export function meantKey(key: string, line: SparkLine): string | undefined {
  for (const search of [sameLetters, flagAsKey, sameWords, slippedLetters, addedWord, standIn, droppedWord]) {
    const found = search(key, line).filter((name) => keyFacts(name, line));
    const best = found.find((name) => describeKey(name)) ?? found[0];
    if (best) return canonicalKey(best, line);
  }
  return misspeltPrefix(key);
}

interface Name {
  readonly key: string;
  readonly letters: string;
}

let index: readonly Name[] | undefined;

/** Built at the first key that needs it, which a correct file never has. */
function names(): readonly Name[] {
  return (index ??= allNames().map((key) => ({ key, letters: squash(key) })));
}

/** The names that have from `fewest` to `most` more letters than the key. Most searches need no others. */
function ofLength(key: string, fewest: number, most: number): Name[] {
  const { length } = squash(key);
  return names().filter(({ letters }) => letters.length >= length + fewest && letters.length <= length + most);
}

function sameLetters(key: string): string[] {
  const letters = squash(key);
  return names().flatMap((name) => (name.letters === letters ? [name.key] : []));
}

/** `spark.num.executors`, from `--num-executors`. */
function flagAsKey(key: string, line: SparkLine): string[] {
  const bag = wordBag(wordsOf(key));
  const isFlag = (name: string): boolean => wordBag(wordsOf(`spark.${name.slice(2)}`)) === bag;
  return launcherOptions(line).flatMap((option) => (option.key && isFlag(option.name) ? [option.key] : []));
}

/** The words in another order, or with other endings. */
function sameWords(key: string): string[] {
  const words = wordsOf(key);
  return ofLength(key, -3, 3)
    .filter(({ letters }) => words.every((word) => letters.includes(word)))
    .flatMap((name) => (wordBag(wordsOf(name.key)) === wordBag(words) ? [name.key] : []));
}

function slippedLetters(key: string): string[] {
  const letters = squash(key);
  const [head, tail] = [letters.slice(0, 3), letters.slice(-3)];
  const middle = letters.slice(4, -4).slice(0, 3);
  return ofLength(key, -2, 2)
    .filter((name) => name.letters.startsWith(head) || name.letters.endsWith(tail) || name.letters.includes(middle))
    .map((name) => ({ name, slips: editDistance(letters, name.letters, 2) }))
    .filter(({ name, slips }) => slips <= 2 && isMistyped(key, name.key, slips))
    .sort((a, b) => a.slips - b.slips)
    .map(({ name }) => name.key);
}

/** Short words and numbers that differ are different words: `min` and `max`, `ui` and `db`, `v1` and `v2`. */
function isMistyped(key: string, known: string, slips: number): boolean {
  if (key.replace(/\D/g, "") !== known.replace(/\D/g, "")) return false;
  const [written, right] = [key.toLowerCase().split("."), known.toLowerCase().split(".")];
  if (written.length !== right.length) return slips === 1 && key.length >= 18;
  return written.every((segment, at) => {
    const other = right[at] ?? "";
    if (segment.replaceAll("min", "max") === other.replaceAll("min", "max")) return segment === other;
    const allowed = other.length >= 7 ? 2 : other.length >= 3 ? 1 : 0;
    return editDistance(segment, other, allowed) <= allowed;
  });
}

function addedWord(key: string, line: SparkLine): string[] {
  const segments = key.split(".");
  return segments
    .flatMap((segment, at) => (at > 0 && FILLER.test(segment) ? [segments.toSpliced(at, 1).join(".")] : []))
    .filter((name) => keyFacts(name, line)?.internal === false);
}

function standIn(key: string, line: SparkLine): string[] {
  return STAND_INS.map(([written, right]) => key.replace(written, right)).filter(
    (name) => keyFacts(name, line)?.internal === false,
  );
}

/** A whole segment is missing. One word alone, as in `spark.port`, says too little. */
function droppedWord(key: string, line: SparkLine): string[] {
  if (wordsOf(key).length < 2) return [];
  const segments = key.toLowerCase().split(".");
  return ofLength(key, 2, 20)
    .filter(({ letters }) => segments.every((segment, at) => at === 0 || letters.includes(segment)))
    .map((name) => name.key)
    .filter((name) => {
      const right = name.toLowerCase().split(".");
      return (
        right.some((_, at) => right.toSpliced(at, 1).join(".") === key.toLowerCase()) && !keyFacts(name, line)?.internal
      );
    });
}

/** `spark.executor.env.TZ`, where any name may follow the prefix but the prefix is wrong. */
function misspeltPrefix(key: string): string | undefined {
  for (const dot of key.matchAll(/\.(?=.)/g)) {
    const letters = squash(key.slice(0, dot.index));
    const prefix = PASS_THROUGH.find((right) => editDistance(letters, squash(right), 1) <= 1);
    if (prefix) return prefix + key.slice(dot.index + 1);
  }
  return undefined;
}
