import assert from "node:assert/strict";
import * as vscode from "vscode";
import { applyAction, finding, findingGoes, lensSays } from "../support/features";
import { open, openUntitled, replace, submit } from "../support/files";
import "../support/hooks";
import { serverProcesses } from "../support/server-process";
import { until } from "../support/until";

describe("no folder", () => {
  before(() => assert.equal(vscode.workspace.workspaceFolders, undefined));

  it("starts once Spark is typed into an untitled buffer, and checks it without a profile", async () => {
    const document = await openUntitled("shellscript", "echo\n");
    await until("activation", () => vscode.extensions.getExtension("sparksize.sparksize")?.isActive);
    assert.deepEqual(serverProcesses(), []);

    await replace(document, "echo", "spark-submit --master yarn --executor-cores 8 etl.py");
    const { range } = await finding(document, "too-many-executor-cores");
    await applyAction(document, range, /\b4\b/);
    await findingGoes(document, "too-many-executor-cores");
  });

  it("finds the profile above a single file", async () => {
    await lensSays(await open("jobs/guide.sh"), /^12 of 16 executors/);
  });

  it("follows edits to that profile", async () => {
    const job = await open("jobs/single.sh", submit());
    await lensSays(job, /^12 of 16 executors/);
    await replace(await open("sparksize.json"), '"count": 8', '"count": 4');
    await lensSays(job, /^6 of 16 executors/);
  });
});
