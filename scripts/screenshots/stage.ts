// Sets the window up for a picture.
import { join } from "node:path";
import type { Page } from "playwright-core";
import { configure, run } from "../../test/vscode/support/files";
import { order } from "../../test/vscode/support/order";
import { screen } from "../../test/vscode/support/screen";
import { until } from "../../test/vscode/support/until";

/** VS Code's name for each theme, and the class that shows it has arrived. */
const THEMES = {
  light: ["Default Light Modern", "vs"],
  dark: ["Default Dark Modern", "vs-dark"],
  "high-contrast": ["Default High Contrast", "hc-black"],
  "high-contrast-light": ["Default High Contrast Light", "hc-light"],
} as const;

export type Theme = keyof typeof THEMES;

const UNCLUTTERED = {
  "workbench.activityBar.location": "hidden",
  "workbench.layoutControl.enabled": false,
  "window.commandCenter": false,
  "window.menuBarVisibility": "hidden",
  "breadcrumbs.enabled": false,
  "editor.cursorBlinking": "solid",
  "editor.occurrencesHighlight": "off",
  "editor.wordWrap": "on",
};

/** Hides the status items that a desktop does not have. */
const BROWSER_ONLY =
  '[id="status.workbench.keyboardLayout"], [id="status.forwardedPorts"] { display: none !important }';

export async function stage(theme: Theme, width: number, height: number): Promise<Page> {
  const page = await screen();
  const [name, className] = THEMES[theme];
  await page.setViewportSize({ width, height });
  for (const [key, value] of Object.entries({ ...UNCLUTTERED, "workbench.colorTheme": name }))
    await configure(key, value);
  await run("workbench.action.closeSidebar");
  await page.addStyleTag({ content: BROWSER_ONLY });
  await page.locator(`.monaco-workbench.${className}`).waitFor();
  return page;
}

/** Takes the editors and the status bar, once two pictures in a row are the same. */
export async function capture(page: Page, path: string): Promise<void> {
  const top = (await page.locator(".part.editor").boundingBox())?.y ?? 0;
  const { width = 0, height = 0 } = page.viewportSize() ?? {};
  const options = { path: join(order.root, path), clip: { x: 0, y: top, width, height: height - top } };
  let previous: Buffer | undefined;
  await until("the window to settle", async () => {
    const [before, now] = [previous, await page.screenshot(options)];
    previous = now;
    return before?.equals(now);
  });
}
