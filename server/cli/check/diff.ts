import type { Analysis } from "../../../shared/analyze";
import { counted } from "../../../shared/sizing/words";
import { EXIT, type ExitCode } from "../command";
import type { Input } from "../inputs";
import { shownPath } from "../places";
import type { Run } from "../run";
import { stderr, stdout } from "../terminal/output";
import { printable } from "../terminal/printable";
import { fixesOf } from "./fix";

const CONTEXT_LINES = 3;

/** Prints what `--fix` would change, in the form that `git apply` takes. */
export async function showDiffs(inputs: Iterable<Input>, run: Run, unsafe: boolean): Promise<ExitCode> {
  let changed = 0;
  for (const { file } of inputs) {
    const after = fixesOf(file, run, unsafe)?.analysis;
    const before = after && run.analyze(file, { rules: [] });
    if (!before) continue;
    run.progress.clear();
    stdout.lines(await diffOf(before, after, run));
    changed++;
  }
  const nothing = unsafe ? "Nothing to fix." : "No safe fixes. --unsafe-fixes shows the others.";
  if (changed > 0 || !run.failed) stderr.lines([changed > 0 ? `Would fix ${counted(changed, "file")}.` : nothing]);
  return run.exitCode(changed > 0 ? EXIT.findings : EXIT.clean);
}

async function diffOf(before: Analysis, after: Analysis, run: Run): Promise<string[]> {
  const { structuredPatch } = await import("diff");
  const { bold, cyan, green, red } = stdout.paint;
  const path = shownPath(before.file.path);
  const mark = before.file.encoding === "utf-8-bom" ? "\uFEFF" : "";
  const { hunks } = structuredPatch("", "", mark + before.file.text, mark + after.file.text, "", "", {
    context: CONTEXT_LINES,
  });

  function shown(line: string): string {
    const [, start = "", text = "", end = ""] = /^(.\uFEFF?)(.*?)(\r?)$/s.exec(line) ?? [];
    const safe = printable(after.mask(before.mask(text)));
    if (safe !== text) run.warn(`The diff of ${path} hides a secret or a control character, so it will not apply.`);
    const colour = start.startsWith("+") ? green : start.startsWith("-") ? red : String;
    return colour(start + safe) + end;
  }

  // A tab tells `patch` where a name with blanks ends.
  const name = printable(path) + (path.includes(" ") ? "\t" : "");
  return [
    bold(`--- a/${name}`),
    bold(`+++ b/${name}`),
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      cyan(`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
      ...lines.map(shown),
    ]),
  ];
}
