// The window that the suite runs in, as Playwright sees it from outside.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, type FrameLocator, type Locator, type Page } from "playwright-core";
import { order } from "./order";
import { eventually, PATIENCE_MS, until } from "./until";

let connection: Promise<Page> | undefined;

export function screen(): Promise<Page> {
  return (connection ??= connect());
}

async function connect(): Promise<Page> {
  const portFile = join(order.userData, "DevToolsActivePort");
  const port = await until("the window's debugging port", () => {
    return existsSync(portFile) && /^\d+/.exec(readFileSync(portFile, "utf8"))?.[0];
  });
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { timeout: PATIENCE_MS });
  const page = await until("the window", () => browser.contexts()[0]?.pages()[0]);
  page.setDefaultTimeout(PATIENCE_MS);
  await page.locator(".monaco-workbench").waitFor();
  return page;
}

export function lens(page: Page, text: string | RegExp): Locator {
  return page.locator(".codelens-decoration a:visible", { hasText: text });
}

export function statusItem(page: Page): Locator {
  return page.locator('[id="sparksize.sparksize.cluster"]:visible');
}

/** The one webview on the screen. */
export function webview(page: Page): FrameLocator {
  return page.frameLocator("iframe.webview.ready").frameLocator("iframe#active-frame");
}

export function quickInput(page: Page): Locator {
  return page.locator(".quick-input-widget:visible");
}

export function quickPickRow(page: Page, text: string | RegExp): Locator {
  return quickInput(page).locator(".monaco-list-row", { hasText: text }).first();
}

export async function pick(page: Page, text: string | RegExp): Promise<void> {
  await quickPickRow(page, text).click();
}

/** Waits for an input box to ask something, and answers it. */
export async function answer(page: Page, question: string | RegExp, text: string): Promise<void> {
  const box = quickInput(page).filter({ hasText: question });
  await box.locator(".quick-input-box input").fill(text);
  await page.keyboard.press("Enter");
}

/** Waits until an element's text matches. */
export function says(element: Locator, text: RegExp): Promise<void> {
  return eventually(async () =>
    assert.match((await element.allTextContents()).join("\n").replace(/\u00a0/g, " "), text),
  );
}
