import { join } from "node:path";
import { type Change, changeSince } from "../report/change.ts";
import { writeReport } from "../report/write-report.ts";
import { verdictOfRun } from "../run/describe-run.ts";
import { historyOf, readHistory } from "../run/history.ts";
import { readRunFile } from "../run/run-file.ts";
import type { Run } from "../run/run-record.ts";
import { counted, figure } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import { print } from "./terminal.ts";

export function reportCommand(
  path: string,
  { baseline, history, out }: { readonly baseline?: string; readonly history?: string; readonly out: string },
): void {
  const run = readRunFile(path);
  const change = baseline === undefined ? undefined : changeSince(readRunFile(baseline), run);
  writeReport(out, run, { change, history: history === undefined ? undefined : historyOf(run, readHistory(history)) });
  const { headline, exitCode } = verdictOfRun(run);
  print(`${headline}.\n`);
  if (change) printChange(change, run);
  print(`Report: ${join(out, "index.html")}\n`);
  process.exitCode = exitCode;
}

function printChange({ appeared, gone, baseline }: Change, { subject, seed }: Run): void {
  print(`Since the baseline, ${counted(appeared.length, "finding")} appeared and ${figure(gone.length)} went away.\n`);
  if (baseline.subject !== subject) print(`The baseline is of another subject, ${visible(baseline.subject)}.\n`);
  else if (baseline.seed !== seed)
    print("The baseline has another seed, so a rare finding may come or go by chance.\n");
}
