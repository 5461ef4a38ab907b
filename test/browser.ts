import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { chromiumPath } from "./requirements.ts";

export function launchChromium(): Promise<Browser> {
  if (!chromiumPath) throw new Error("There is no Chromium on PATH or in PARITY_CHROMIUM.");
  return chromium.launch({ executablePath: chromiumPath });
}

/** Opens a file. The running test fails if the page logs an error, shows a dialog or requests anything else. */
export async function openPage(browser: Browser, path: string, options: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = await context.newPage();
  const url = pathToFileURL(path).href;
  const problems: string[] = [];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("dialog", (dialog) => dialog.dismiss().then(() => problems.push(`a dialog: ${dialog.message()}`)));
  page.on("request", (request) => request.url().startsWith(url) || problems.push(`a request: ${request.url()}`));
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return page;
}
