import type { KeyFacts } from "../../spark/catalog";
import { nearest } from "../../text/near-miss";

const CLASS_NAME = /^[\p{L}_$][\p{L}\d_$]*(\.[\p{L}_$][\p{L}\d_$]*)+$/u;

export function isAmongChoices(text: string, { choices = [], anyCase, orClassName }: KeyFacts): boolean {
  const word = text.trim();
  if (choices.some((choice) => (anyCase ? choice.toLowerCase() === word.toLowerCase() : choice === word))) return true;
  // Any class may be on the class path, except one that is a slip away from Spark's own.
  return orClassName === true && CLASS_NAME.test(word) && nearest(word, choices) === undefined;
}

/** The choice that a refused text is meant to be: misspelt, in another case, or a class's short name. */
export function meantChoice(text: string, choices: readonly string[]): string | undefined {
  const word = text.trim().toLowerCase();
  const shortName = (choice: string): string => choice.slice(choice.lastIndexOf(".") + 1).toLowerCase();
  return (
    nearest(word, choices, word.length > 4 ? 2 : 1) ??
    choices.find((choice) => word.length >= 4 && choice.includes(".") && shortName(choice).startsWith(word))
  );
}
