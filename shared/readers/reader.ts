import type { Job } from "../model/job";
import type { Slip } from "../model/slip";
import type { ReadFile, SourceFile } from "../text/source-file";

export interface Reading {
  /** In the order written. */
  readonly jobs: readonly Job[];
  readonly slips: readonly Slip[];
}

/** Finds the jobs in one kind of file. Any text yields a reading, however broken it is. */
export interface Reader {
  readonly host: string;
  /** Decides by name and language id, and by a glance at the text where those say nothing. */
  claims(file: SourceFile): boolean;
  read(file: SourceFile, readFile: ReadFile): Reading;
}
