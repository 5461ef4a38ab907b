import { chromium } from "playwright-core";
import { build } from "rolldown";
import { markdownTable } from "../harness/report/markdown.ts";
import { chromiumPath } from "../test/requirements.ts";
import { timeJson } from "./json-turns.ts";

/** A large document against the engine's own JSON, which loses digits. */
export async function benchJson(): Promise<string> {
  const engines = [{ name: `Node ${process.version}`, times: timeJson() }];
  if (chromiumPath) engines.push(await timeInChromium(chromiumPath));
  const rows = engines.flatMap(({ name, times }) =>
    Object.entries(times).map(([work, ms]) => {
      const own = times[work.includes("parse") ? "JSON.parse" : "JSON.stringify"] ?? Number.NaN;
      return [name, work, ms.toFixed(0), `${(ms / own).toFixed(1)}×`];
    }),
  );
  return markdownTable(["engine", "10 MB of invoices", "ms", "against the engine's own"], rows);
}

async function timeInChromium(executablePath: string): Promise<{ name: string; times: Record<string, number> }> {
  const { output } = await build({
    input: "bench/json-turns.ts",
    platform: "browser",
    write: false,
    output: { format: "iife", name: "bench" },
  });
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: output[0].code });
    return { name: `Chromium ${browser.version()}`, times: await page.evaluate("bench.timeJson()") };
  } finally {
    await browser.close();
  }
}
