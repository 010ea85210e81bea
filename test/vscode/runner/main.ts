// A test-only extension that runs one mocha suite in the extension host, and reports through files.
import { appendFileSync, writeFileSync } from "node:fs";
import Mocha from "mocha";
import { PATIENCE_MS } from "../support/until";

/** What the launcher passes in `SPARKSIZE_TEST_ORDER`. All but `grep` are paths. */
export interface Order {
  readonly suite: string;
  /** This window's copy of `examples/`. */
  readonly folder: string;
  readonly userData: string;
  /** Takes one `Outcome` a line. */
  readonly outcomes: string;
  /** These two appear when the suite has started, and when it has ended. */
  readonly started: string;
  readonly finished: string;
  readonly root: string;
  readonly vsix: string;
  readonly grep?: string;
}

export interface Outcome {
  readonly title: string;
  readonly error?: string;
}

export function activate(): void {
  const order: Order = JSON.parse(process.env.SPARKSIZE_TEST_ORDER ?? "");
  const record = (outcome: Outcome) => appendFileSync(order.outcomes, `${JSON.stringify(outcome)}\n`);
  const finish = () => writeFileSync(order.finished, "");
  const mocha = new Mocha({ timeout: 4 * PATIENCE_MS, grep: order.grep, reporter: Mocha.reporters.Base });
  writeFileSync(order.started, "");
  try {
    mocha
      .addFile(order.suite)
      .run(finish)
      .on("pass", (test) => record({ title: test.fullTitle() }))
      .on("fail", (test, error) => record({ title: test.fullTitle(), error: String(error?.stack ?? error) }));
  } catch (error) {
    record({ title: "loading the suite", error: String((error as Error).stack) });
    finish();
  }
}
