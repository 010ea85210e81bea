import type { Analysis } from "../../../shared/analyze";
import type { Finding, Severity } from "../../../shared/model/finding";
import { fileAndLine, fileLineAndColumn } from "../places";
import { paragraphs, wrap } from "../terminal/layout";
import type { Output } from "../terminal/output";
import type { Style } from "../terminal/palette";
import { printable } from "../terminal/printable";
import { excerpter, type ExcerptLine } from "./excerpt";
import { summaryOf, type Tally } from "./summary";

const COLOURS: Readonly<Record<Severity, Style>> = {
  error: "red",
  warning: "yellow",
  information: "blue",
  hint: "cyan",
};
/** Each fix is tried before it is named. In a longer report, that work would go unread. */
const MOST_FINDINGS_WITH_FIXES = 50;
const WIDEST_EXCERPT = 120;
const NARROWEST_EXCERPT = 40;
const GUTTER = 12;

export function textReport(analyses: readonly Analysis[], output: Output, tally: Tally): string[] {
  const findings = analyses.flatMap((analysis) => analysis.findings);
  const namesFixes = findings.length <= MOST_FINDINGS_WITH_FIXES;
  const room = Math.min(Math.max(output.columns - GUTTER, NARROWEST_EXCERPT), WIDEST_EXCERPT);
  const blocks = analyses.flatMap((analysis) => {
    const excerptOf = excerpter(analysis, room);
    return analysis.findings.map((finding) => [
      ...heading(finding, analysis, output),
      ...quoted(excerptOf(finding.span), finding, output),
      ...notes(finding, namesFixes, output),
    ]);
  });
  return paragraphs([...blocks, summaryOf(findings, tally, namesFixes, output.paint)]);
}

function heading({ rule, severity, span, message }: Finding, { file }: Analysis, { paint, columns }: Output): string[] {
  const place = printable(fileLineAndColumn({ file, span }));
  return [
    `${paint.bold(`${place}: ${paint[COLOURS[severity]](severity)}`)} ${paint.dim(`[${rule}]`)}`,
    ...wrap(printable(message), columns, "  "),
  ];
}

function quoted(lines: readonly ExcerptLine[], { severity }: Finding, { paint }: Output): string[] {
  const digits = String(lines.at(-1)?.number).length;
  const gutter = (label: string): string => paint.dim(`  ${label.padStart(digits + 1)} │`);
  return lines.flatMap(({ number, text, indent, width }) => [
    `${gutter(String(number))} ${text}`,
    `${gutter("")} ${" ".repeat(indent)}${paint[COLOURS[severity]]("^".repeat(width))}`,
  ]);
}

function notes(finding: Finding, namesFixes: boolean, { paint }: Output): string[] {
  const [fix] = namesFixes ? finding.fixes() : [];
  return [
    ...finding.related.map(({ location, message }) => paint.dim(printable(`  ${fileAndLine(location)}: ${message}`))),
    ...(fix ? [`  ${paint.green(fix.safe ? "safe fix:" : "fix:")} ${printable(fix.title)}`] : []),
  ];
}
