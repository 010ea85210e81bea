// What SparkSize and real bash each make of a script.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { UNKNOWN } from "../../../shared/model/word";
import { analyzeText } from "./workspace";

/** The words after the launcher, for each job, with `?` for what is unknown. */
export const argumentsOf = (text, setup = {}) =>
  analyzeText(text, setup).plans.map(({ job }) =>
    job.command.line.words.slice(1).map((word) => word.text.replace(new RegExp(`${UNKNOWN}+`, "g"), "?")),
  );
export const memoryIn = (before, use = "$m", setup = {}) =>
  argumentsOf(`${before}\nspark-submit --executor-memory ${use} a.jar`, setup)[0][1];

/** What real bash hands to the launcher. With a socket for its input, it would read ~/.bashrc first. */
export function bashArguments(script) {
  const launcher = `spark-submit() { printf '%s\\0' "$@" >&3; }; export -f spark-submit\n`;
  const { output, error } = spawnSync("bash", ["--norc", "-c", 'eval "$(cat)"'], {
    input: launcher + script,
    stdio: ["pipe", "ignore", "ignore", "pipe"],
    env: { PATH: process.env.PATH },
  });
  assert.ifError(error);
  return String(output[3]).split("\0").slice(0, -1);
}
