import { afterEach, it } from "mocha";
import type { Page } from "playwright-core";
import { Range, window } from "vscode";
import { finding } from "../../test/vscode/support/features";
import { open, run, tidy } from "../../test/vscode/support/files";
import { lens, webview, statusItem } from "../../test/vscode/support/screen";
import { capture, stage } from "./stage";

const THEMES = ["light", "dark"] as const;

async function cursorOn(page: Page, path: string, rule: string): Promise<void> {
  const document = await open(path);
  const { start } = (await finding(document, rule)).range;
  await window.showTextDocument(document, { selection: new Range(start, start) });
  await lens(page, /executors/).waitFor();
  await statusItem(page).waitFor();
}

afterEach(tidy);

for (const theme of THEMES) {
  it(`hover-${theme}.png`, async () => {
    const page = await stage(theme, 900, 520);
    await cursorOn(page, "jobs/guide.sh", "executors-exceed-share");
    await run("editor.action.showHover");
    await page.locator(".monaco-hover:visible", { hasText: /CPU/ }).waitFor();
    await capture(page, `docs/images/hover-${theme}.png`);
  });

  it(`plan-${theme}.png`, async () => {
    const page = await stage(theme, 1400, 900);
    await cursorOn(page, "jobs/guide.sh", "executors-exceed-share");
    await lens(page, /executors/).click();
    await webview(page).locator(".layouts").waitFor();
    await run("vscode.setEditorLayout", { orientation: 0, groups: [{ size: 0.32 }, { size: 0.68 }] });
    await page.mouse.move(0, 0);
    await capture(page, `docs/images/plan-${theme}.png`);
  });
}

// Last, because the status bar goes on counting this file's warnings.
for (const theme of THEMES) {
  it(`quick-fix-${theme}.png`, async () => {
    const page = await stage(theme, 900, 450);
    await cursorOn(page, "jobs/oversized.sh", "executors-exceed-cluster");
    await run("editor.action.quickFix");
    await page.locator(".action-widget .monaco-list-row.focused").waitFor();
    await capture(page, `docs/images/quick-fix-${theme}.png`);
    await page.keyboard.press("Escape");
  });
}
