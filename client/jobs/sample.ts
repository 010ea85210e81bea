import { ViewColumn, window, workspace } from "vscode";

const SAMPLE = `#!/usr/bin/env bash
# Hover over a squiggle to read what Spark would do, then open its quick fix.
spark-submit \\
  --master yarn \\
  --executor-memory 6g \\
  --executor-cores 8 \\
  --num-executors 40 \\
  --conf spark.sql.shufle.partitions=400 \\
  report.py
`;

export async function openSample(): Promise<void> {
  const document = await workspace.openTextDocument({ language: "shellscript", content: SAMPLE });
  await window.showTextDocument(document, ViewColumn.Beside);
}
