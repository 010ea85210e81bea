import { cloudJobs } from "../cloud";
import { commandJob } from "../command/command-job";
import type { Reading } from "../reader";
import { readShell, type ShellOptions } from "../shell";
import { findLauncher, findScript } from "../shell/wrappers";
import { NOTHING, onlyJobs, startingAt } from "./readings";
import { wordLine, type Item, type Place } from "./word-line";

/** The jobs in a command that is already split: a launcher behind any wrapper, `sh -c`, or a cloud's tool. */
export function runWords(items: readonly Item[], place: Place, options: ShellOptions): Reading {
  const texts = items.map(({ word }) => word.text.replace(/\.exe$/i, ""));
  const launch = findLauncher(texts);
  if (launch) {
    const job = commandJob(wordLine(items.slice(launch.at), place), launch.launcher);
    return job ? onlyJobs([{ ...job, fragment: options.fragment || launch.unsure }]) : NOTHING;
  }
  const script = items[findScript(texts)?.[0] ?? -1];
  if (script) return startingAt(place.span.start, readShell(script.word, options));
  return onlyJobs(cloudJobs(wordLine(items, place)));
}
