import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../files/write.ts";
import { failingCases } from "../report/failing.ts";
import { runJson, writeReport } from "../report/write-report.ts";
import { FAILING_FILE } from "../run/describe-causes.ts";
import type { PastRun } from "../run/history.ts";
import { LAST_RUN_FILE, PASSED_FILE } from "../run/run-file.ts";
import type { Finished } from "../run/run-record.ts";

/** Writes run.json, the report, and what `accept`, `replay` and `explain` read. */
export function writeFiles(out: string, { run, passed }: Finished, history?: readonly PastRun[]): void {
  const replace = (name: string, text: string | undefined) =>
    text === undefined ? rmSync(join(out, name), { force: true }) : writeAtomically(join(out, name), text);
  replace("run.json", runJson(run));
  replace(PASSED_FILE, passed);
  // A replay leaves these alone, so that the cases can be retried again and again, and the findings explained.
  if (run.kind !== "replay") {
    replace(FAILING_FILE, failingCases(run));
    replace(
      LAST_RUN_FILE,
      run.findings.length + run.regressed > 0 ? runJson({ ...run, forMerge: undefined }) : undefined,
    );
  }
  writeReport(out, run, { history });
}
