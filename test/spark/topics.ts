// A topic is a file of cases in cases/: JSON lines, or a module whose default export is a list of cases.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { type Case, caseId } from "./case";

export interface Topic {
  name: string;
  /** By id. */
  cases: Map<string, Case>;
}

const FOLDER = path.join(__dirname, "cases");

/** The named topics, or all of them if none is named. */
export function loadTopics(names: string[] = []): Topic[] {
  const files = new Map(fs.readdirSync(FOLDER).map((file) => [path.parse(file).name, path.join(FOLDER, file)]));
  return (names.length > 0 ? names : [...files.keys()]).map((name) => {
    const file = files.get(name);
    if (!file) throw new Error(`There is no topic "${name}". The topics are ${[...files.keys()].join(", ")}.`);
    return { name, cases: new Map(readCases(file).map((one) => [caseId(one), one])) };
  });
}

export function readCases(file: string): Case[] {
  if (file.endsWith(".jsonl")) return readJsonLines<Case>(file);
  return (createRequire(__filename)(path.resolve(file)) as { default: Case[] }).default;
}

export function readJsonLines<T>(file: string): T[] {
  return fs
    .readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line, index) => {
      try {
        return line.trim() ? [JSON.parse(line) as T] : [];
      } catch (cause) {
        throw new Error(`${file}:${index + 1} is not JSON.`, { cause });
      }
    });
}
