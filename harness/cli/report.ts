import { join } from "node:path";
import { changeSince } from "../report/change.ts";
import { writeReport } from "../report/write-report.ts";
import { verdictOfRun } from "../run/describe-run.ts";
import { readRunFile } from "../run/run-file.ts";
import { counted, figure } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import { print } from "./terminal.ts";

export function reportCommand(
  path: string,
  { baseline, out }: { readonly baseline?: string; readonly out: string },
): void {
  const run = readRunFile(path);
  const change = baseline === undefined ? undefined : changeSince(readRunFile(baseline), run);
  writeReport(out, run, change);
  const { headline, exitCode } = verdictOfRun(run);
  print(`${headline}.\n`);
  if (change)
    print(
      `Since the baseline, ${counted(change.appeared.length, "finding")} appeared and ${figure(change.gone.length)} went away.\n`,
    );
  if (change && change.baseline.subject !== run.subject)
    print(`The baseline is of another subject, ${visible(change.baseline.subject)}.\n`);
  else if (change && change.baseline.seed !== run.seed)
    print("The baseline has another seed, so a rare finding may come or go by chance.\n");
  print(`Report: ${join(out, "index.html")}\n`);
  process.exitCode = exitCode;
}
