import { LIMITS } from "../../shared/limits";
import { PROFILE_NAME } from "../../shared/profile/parse";
import { readerFor } from "../../shared/readers";
import { baseName } from "../../shared/text/paths";
import { sourceFile, type SourceFile } from "../../shared/text/source-file";
import { isUnreadable, readSource, statOf, tooLarge, toSource } from "../workspace/disk";
import { enginePath } from "../workspace/paths";
import { Refusal, type Flag, type Given } from "./command";
import { shownPath } from "./places";
import type { Run } from "./run";
import { walker } from "./walk";

export const STDIN = "-";

export const STDIN_FLAGS: Readonly<Record<string, Flag>> = {
  "stdin-filename": { value: "PATH", help: 'The name for the input "-". It picks the syntax and the profile' },
};

export interface Input {
  readonly file: SourceFile;
  /** What came in, if the file is standard input. */
  readonly piped?: Buffer;
}

/** The text files that the operands name, each once. What cannot be read is reported, and the rest go on. */
export async function inputsOf(given: Given, run: Run, named = given.operands): Promise<Iterable<Input>> {
  const operands = named.length > 0 ? named : [given.has("stdin-filename") ? STDIN : "."];
  if (operands.includes(STDIN) || given.has("stdin-filename")) {
    if (operands.length > 1 || operands[0] !== STDIN)
      throw new Refusal('Give either paths, or "-" for standard input.');
    return [await standardInput(given.text("stdin-filename"))];
  }
  const paths = new Set(operands.map(enginePath));
  const folders = new Set([...paths].filter((path) => statOf(path)?.isDirectory()));
  const walk = folders.size > 0 && (await walker((folder, reason) => run.fail(cannotRead(folder, reason))));

  function* inputs(): Generator<Input> {
    const seen = new Set(paths);
    for (const operand of paths) {
      if (!walk || !folders.has(operand)) {
        yield* inputAt(operand, run, true);
        continue;
      }
      for (const path of walk(operand)) {
        if (!seen.has(path)) yield* inputAt(path, run, false);
        seen.add(path);
      }
    }
    run.progress.clear();
  }
  return inputs();
}

function inputAt(path: string, run: Run, isNamed: boolean): Input[] {
  run.progress.step();
  if (baseName(path) === PROFILE_NAME && statOf(path)) {
    run.vetProfile(path);
    return [];
  }
  const file = readSource(path);
  if (!isUnreadable(file)) return [{ file }];
  if (isNamed || (file.cause === "failed" && mayHoldJobs(path))) run.fail(cannotRead(path, file.reason));
  else if (file.cause === "too-large" && mayHoldJobs(path)) run.warn(`${shownPath(path)} is skipped: ${file.reason}.`);
  return [];
}

/** A folder may hold any data. Only a file whose name suits a job is worth a word. */
function mayHoldJobs(path: string): boolean {
  return readerFor(sourceFile(path, "spark-submit")) !== undefined;
}

export function cannotRead(path: string, reason: string): string {
  return `${shownPath(path)} cannot be read: ${reason}.`;
}

async function standardInput(name: string | undefined): Promise<Input> {
  const piped = await readStandardInput(LIMITS.fileBytes);
  const file = toSource(enginePath(name ?? "stdin"), piped);
  if (isUnreadable(file)) throw new Refusal(`Standard input cannot be read: ${file.reason}.`);
  if (name !== undefined) return { file, piped };
  // With no name to go by, it is a conf file if it looks like one, and else a script.
  return { file: readerFor(file) ? file : { ...file, language: "shellscript" }, piped };
}

export async function readStandardInput(limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limit) throw new Refusal(`Standard input cannot be read: ${tooLarge(limit).reason}.`);
  }
  return Buffer.concat(chunks);
}
