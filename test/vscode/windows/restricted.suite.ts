import assert from "node:assert/strict";
import * as vscode from "vscode";
import { applyAction, finding, findingGoes } from "../support/features";
import { open } from "../support/files";
import "../support/hooks";
import { lens, webview, says, screen } from "../support/screen";

describe("Restricted Mode", () => {
  before(() => assert.equal(vscode.workspace.isTrusted, false));

  it("finds and fixes", async () => {
    const document = await open("jobs/oversized.sh");
    await applyAction(document, (await finding(document, "executors-exceed-cluster")).range, /\b\d+\b/);
    await findingGoes(document, "executors-exceed-cluster");
  });

  it("shows the plan", async () => {
    const page = await screen();
    await open("jobs/guide.sh");
    await lens(page, /12.of.16/).click();
    await says(webview(page).locator(".figures"), /12 of 16 executors/);
  });
});
