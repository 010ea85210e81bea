// A topic's recorded answers: a line for each case, such as {"id":"…","3.5 4.3":{"verdict":"runs",…}}.
import fs from "node:fs";
import path from "node:path";
import type { Answer } from "./case";
import type { Line } from "./homes";
import { readJsonLines, type Topic } from "./topics";

/** Every case must have an answer from these lines. */
export const RECORDED_LINES: Line[] = ["3.5", "4.3"];

type Row = { id: string } & Record<string, Answer>;

export class Recording {
  private readonly file: string;
  private readonly byCase = new Map<string, Map<Line, Answer>>();

  constructor(private readonly topic: Topic) {
    this.file = path.join(__dirname, "recordings", `${topic.name}.jsonl`);
    for (const { id, ...answers } of fs.existsSync(this.file) ? readJsonLines<Row>(this.file) : []) {
      for (const [lines, answer] of Object.entries(answers)) {
        for (const line of lines.split(" ")) this.answersTo(id).set(line as Line, answer);
      }
    }
  }

  answersTo(id: string): Map<Line, Answer> {
    const answers = this.byCase.get(id) ?? new Map<Line, Answer>();
    this.byCase.set(id, answers);
    return answers;
  }

  /** Appends at once, so that an interrupted run loses nothing. A later row wins. */
  add(id: string, line: Line, answer: Answer): void {
    this.answersTo(id).set(line, answer);
    fs.appendFileSync(this.file, `${JSON.stringify({ id, [line]: answer })}\n`);
  }

  /** Rewrites the file in the order of the cases, without the answers to cases that are gone. */
  tidy(): void {
    const rows = [...this.topic.cases.keys()].map((id) => `${JSON.stringify({ id, ...this.merged(id) })}\n`);
    fs.writeFileSync(`${this.file}.draft`, rows.join(""));
    fs.renameSync(`${this.file}.draft`, this.file);
  }

  /** Lines that gave the same answer share it. */
  private merged(id: string): Record<string, Answer> {
    const alike = new Map<string, { lines: Line[]; answer: Answer }>();
    for (const [line, answer] of [...this.answersTo(id)].sort(([a], [b]) => a.localeCompare(b))) {
      const text = JSON.stringify(answer);
      alike.set(text, { lines: [...(alike.get(text)?.lines ?? []), line], answer });
    }
    return Object.fromEntries([...alike.values()].map(({ lines, answer }) => [lines.join(" "), answer]));
  }
}
