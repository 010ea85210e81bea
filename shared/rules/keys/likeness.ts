// How keys are compared: by their letters, and by their words.

/** The letters and digits after `spark.`, in lower case. */
export function squash(key: string): string {
  return key.replace(/^spark\.|[^A-Za-z\d]/g, "").toLowerCase();
}

/** The words after `spark.`, split at dots and humps, without the endings of plurals and of `enabled`. */
export function wordsOf(key: string): string[] {
  return key
    .slice("spark.".length)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ".")
    .toLowerCase()
    .split(/[._-]+/)
    .map((word) => word.replace(/(?<=\w\w[^s])s$|(?<=able)d$/, ""));
}

/** The same for any order of the same words. */
export function wordBag(words: readonly string[]): string {
  return words.toSorted().join(" ");
}
