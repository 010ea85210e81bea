import type { Analysis } from "../../../shared/analyze";
import type { Finding } from "../../../shared/model/finding";
import { rangeOf, shownPath } from "../places";
import { shownFixes } from "./shown-fixes";

export function jsonReport(analyses: readonly Analysis[]): object {
  return { findings: analyses.flatMap((analysis) => analysis.findings.map((one) => findingJson(one, analysis))) };
}

function findingJson(finding: Finding, analysis: Analysis): object {
  const { file } = analysis;
  return {
    file: shownPath(file.path),
    rule: finding.rule,
    severity: finding.severity,
    message: finding.message,
    range: rangeOf(file, finding.span),
    related: finding.related.map(({ location, message }) => ({
      file: shownPath(location.file.path),
      range: rangeOf(location.file, location.span),
      message,
    })),
    fixes: shownFixes(finding, analysis).map(({ title, safe, edits }) => ({
      title,
      safe,
      edits: edits.map(({ span, text }) => ({ range: rangeOf(file, span), text })),
    })),
  };
}
