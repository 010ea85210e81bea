// Where Spark's launcher splits a command otherwise than its author meant. Each case belongs to one rule.
import type { Command, Option } from "../../model/command";
import type { Job } from "../../model/job";
import { UNKNOWN, type Word } from "../../model/word";
import { isJavaOptions } from "../values/stray-text";
import { isApplicationFile, keyOf, leading, optionSpelledBy, soundCommand, wordsAfter } from "./words";

const LIST_KEY =
  /^spark\.(jars(\.(packages|excludes|repositories))?|files|archives|submit\.pyFiles|yarn\.dist\.(jars|files|archives))$/;
const JVM_OPTION = /^-(D|X|verbose:|javaagent:|agent(lib|path):|(ea|da|server)$|-add-(opens|exports|modules))/;
/** What Spark takes in an application's place, besides a jar or a script. */
const OTHER_APPLICATION = /^(spark-internal|run-example|(pyspark|sparkr)-shell(-main)?)$|\.(war|ear)$/;

export const isListKey = (key: string | undefined): boolean => LIST_KEY.test(key ?? "");

/** The flag has no value of its own, and takes the next flag for one. */
export function swallowsFlag({ known, name, words: [, next] }: Option): boolean {
  if (!known || !next?.text.startsWith("-")) return false;
  return optionSpelledBy(next) !== undefined || (name !== "--driver-java-options" && /^--[a-z]/.test(next.text));
}

/** The flag has no value of its own, and takes the application for one. */
export function swallowsApplication({ command, application }: Job, option: Option): boolean {
  if (application || command?.builtIn || command?.opaqueWord || option !== command?.options.at(-1)) return false;
  const takesFiles = isListKey(keyOf(option)) || /class-path$/.test(option.name) || option.value?.text.includes("=");
  return option.known && !takesFiles && isApplicationFile(option.words[1]);
}

/** A `--conf` whose value has no `=`. */
export function lacksEquals(option: Option): boolean {
  const text = option.value?.text;
  return option.name === "--conf" && text !== undefined && !text.includes("=") && !text.includes(UNKNOWN);
}

/** The JVM options that follow this option's value as words of their own. */
export function looseJavaOptions(command: Command, option: Option): readonly Word[] {
  if (!isJavaOptions(keyOf(option) ?? "") || swallowsFlag(option)) return [];
  return leading(wordsAfter(command, option), (word) => JVM_OPTION.test(word.text));
}

/** Words that Spark takes for the application and its first arguments, while the real one comes later. */
export interface Stray {
  readonly words: readonly [Word, ...Word[]];
  /** The option before them. */
  readonly after?: Option;
  readonly meant: "list-items" | "setting" | "conf-value" | "other";
}

export function strayWords(job: Job): Stray | undefined {
  const { application, command } = job;
  if (!application || !command || command.opaqueWord || OTHER_APPLICATION.test(application.text)) return undefined;
  const { options, passedOn } = command;
  const after = options.at(-1);
  const isList = after !== undefined && isListKey(keyOf(after));
  const looksRight = isApplicationFile(application) || application.text.includes(UNKNOWN);
  if (looksRight && !isList) return undefined;

  const run = leading(passedOn, (word) => !word.text.startsWith("-"));
  const next = passedOn[run.length];
  const optionsGoOn = next !== undefined && optionSpelledBy(next) !== undefined;
  const real = run.findLastIndex((word) => isApplicationFile(word) || word.text.includes(UNKNOWN));
  const comesLater =
    optionsGoOn && passedOn.slice(run.length).some((word, index, rest) => isFreeApplication(word, rest[index - 1]));
  const words = [
    application,
    ...(comesLater || (optionsGoOn && real < 0) ? run : run.slice(0, Math.max(real, 0))),
  ] as const;

  if (isList) {
    const hasComma = after.value?.text.endsWith(",") || /^,|,$/.test(application.text);
    const areFiles = run.every(isApplicationFile) && (comesLater || run.length > 0);
    const isSplit = hasComma
      ? comesLater || real >= 0
      : looksRight
        ? areFiles && !application.text.includes(UNKNOWN)
        : comesLater || run.some(isApplicationFile);
    return isSplit ? { words, after, meant: "list-items" } : undefined;
  }
  if (/^spark\.[\w.-]+=/.test(application.text)) return { words: [application], after, meant: "setting" };
  if (!comesLater && !run.some(isApplicationFile)) return undefined;
  const endsAtEquals = after?.name === "--conf" && /^[^=]*=$/.test(after.value?.text ?? "");
  return { words, after, meant: endsAtEquals ? "conf-value" : "other" };
}

/** An application's file that is not the value of the option before it. */
function isFreeApplication(word: Word, previous: Word | undefined): boolean {
  return (
    isApplicationFile(word) && !(previous?.text.startsWith("-") && !/=|^--(verbose|supervise)$/.test(previous.text))
  );
}

/** Stray words that are not the mere effect of a mistake in the option before them. */
export function unexplainedStray(job: Job): Stray | undefined {
  const stray = soundCommand(job) && !job.fragment ? strayWords(job) : undefined;
  const { after } = stray ?? {};
  return after && (!after.known || swallowsFlag(after) || lacksEquals(after) || isGlued(after)) ? undefined : stray;
}

/** `4g\` at the end of a line and `--flag` at the start of the next make one word. */
function isGlued({ value }: Option): boolean {
  return value !== undefined && /\\\r?\n--/.test(value.file.text.slice(value.span.start, value.span.end));
}

const misread = new WeakMap<Command, boolean>();

/** Spark does not see all that the author wrote for it, so a setting that seems to be missing may not be. */
export function isMisread(job: Job): boolean {
  const { command } = job;
  if (!command) return false;
  let verdict = misread.get(command);
  if (verdict === undefined) {
    const isBroken = (option: Option): boolean =>
      !option.known || swallowsFlag(option) || lacksEquals(option) || swallowsApplication(job, option);
    verdict = !soundCommand(job) || command.options.some(isBroken) || strayWords(job) !== undefined;
    misread.set(command, verdict);
  }
  return verdict;
}
