import assert from "node:assert/strict";
import * as vscode from "vscode";
import { finding, findingGoes, lensTitles } from "../support/features";
import { open, replace, run } from "../support/files";
import { says, screen, statusItem } from "../support/screen";
import { serverProcesses } from "../support/server-process";
import { eventually, until } from "../support/until";

const RULE = "too-many-executor-cores";

describe("the walkthrough", () => {
  it("has three steps, and its first opens a job with findings", async () => {
    const page = await screen();
    await run("workbench.action.openWalkthrough", "sparksize.sparksize#start");
    await says(page.locator(".getting-started-step .step-title"), /^Check a job\nDescribe your cluster\nSee the plan/);
    await page.getByRole("button", { name: "Open a Sample Job" }).click();
    const sample = await until("the sample", () => vscode.window.activeTextEditor?.document);
    await finding(sample, "misspelt-key");
  });
});

describe("the server", () => {
  it("restarts, and checks the open files again", async () => {
    const document = await open("jobs/oversized.sh");
    await finding(document, RULE);
    const before = serverProcesses();
    await run("sparksize.restart");
    await eventually(() =>
      assert.deepEqual(
        serverProcesses().map((id) => before.includes(id)),
        [false],
      ),
    );
    await finding(document, RULE);
    await replace(document, "--executor-cores 8", "--executor-cores 4");
    await findingGoes(document, RULE);
  });

  it("says in the status item when it keeps crashing, and restarts from there", async () => {
    const page = await screen();
    const document = await open("jobs/oversized.sh");
    await finding(document, RULE);
    // The client starts a crashed server again a few times before it gives up.
    for (let [id] = serverProcesses(); id !== undefined; [id] = serverProcesses()) {
      process.kill(id, "SIGKILL");
      await until("the server to go", () => !serverProcesses().includes(id));
      await until("a new server, or none", async () => {
        const isBack = serverProcesses().length > 0 && (await lensTitles(document)).length > 0;
        return isBack || (await statusItem(page).allTextContents()).join().includes("stopped");
      });
    }
    await says(statusItem(page), /stopped/);
    assert.equal(await page.locator(".notification-toast", { hasText: /spark/i }).count(), 0);
    await statusItem(page).click();
    await says(statusItem(page), /Spark: prod/);
    await finding(document, RULE);
  });

  it("shows its log", async () => {
    await run("sparksize.showLog");
    await until("the log", () =>
      vscode.window.visibleTextEditors.some(({ document }) => document.getText().includes("The server is running.")),
    );
    await run("workbench.action.closePanel");
  });
});
