import { join } from "node:path";
import { writeAtomically } from "../files/write.ts";
import { verdictOfRun } from "../run/describe-run.ts";
import type { Run } from "../run/run-record.ts";
import { badgeSvg } from "./badge.ts";
import type { Context } from "./change.ts";
import { htmlPage } from "./html.ts";
import { junitXml } from "./junit.ts";
import { markdownSummary } from "./markdown.ts";
import { runPageData } from "./page-data.ts";

export function runJson(run: Run): string {
  return `${JSON.stringify(run, undefined, 1)}\n`;
}

/** Every form of a run but run.json. */
export function writeReport(folder: string, run: Run, context: Context = {}): void {
  const title = `${verdictOfRun(run).headline}: ${run.subject} against ${run.runtime}`;
  writeAtomically(join(folder, "index.html"), htmlPage(title, runPageData(run, context, folder)));
  writeAtomically(join(folder, "junit.xml"), junitXml(run));
  writeAtomically(join(folder, "summary.md"), markdownSummary(run, context));
  writeAtomically(join(folder, "badge.svg"), badgeSvg(run));
}
