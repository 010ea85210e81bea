import assert from "node:assert/strict";
import * as vscode from "vscode";
import { finding, lensSays } from "../support/features";
import { open, submit, uriOf, write, yarnCluster } from "../support/files";
import "../support/hooks";
import { pick, says, screen, statusItem } from "../support/screen";
import { eventually } from "../support/until";

describe("multi-root", () => {
  before(() => {
    assert.equal(vscode.workspace.workspaceFolders?.length, 2);
    write("big/sparksize.json", { defaultCluster: "big", clusters: { big: yarnCluster(8), spare: yarnCluster(4) } });
    write("small/sparksize.json", {
      defaultCluster: "small",
      clusters: { small: yarnCluster(2), spare: yarnCluster(1) },
    });
    for (const root of ["big", "small"]) write(`${root}/job.sh`, submit({ "executor-cores": 8 }));
  });

  it("sizes each folder's jobs against its own profile", async () => {
    await lensSays(await open("big/job.sh"), /^16 executors/);
    await says(statusItem(await screen()), /big/);
    await lensSays(await open("small/job.sh"), /^6 of 16 executors/);
    await says(statusItem(await screen()), /small/);
  });

  it("keeps the selected cluster to its folder", async () => {
    const page = await screen();
    const big = await open("big/job.sh");
    await says(statusItem(page), /big/);
    await statusItem(page).click();
    await pick(page, "spare");
    await lensSays(big, /^12 of 16 executors/);
    await lensSays(await open("small/job.sh"), /^6 of 16 executors/);
  });

  it("keeps a severity to its folder", async () => {
    const severityIn = async (root: string) => (await finding(await open(`${root}/job.sh`), rule)).severity;
    const rule = "too-many-executor-cores";
    await vscode.workspace.getConfiguration("sparksize", uriOf("small")).update("rules", { [rule]: "error" }, null);
    await eventually(async () => assert.equal(await severityIn("small"), vscode.DiagnosticSeverity.Error));
    assert.equal(await severityIn("big"), vscode.DiagnosticSeverity.Warning);
  });
});
