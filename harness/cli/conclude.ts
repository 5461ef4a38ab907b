import { join } from "node:path";
import { addToCorpus } from "../corpus/add.ts";
import { writeAtomically } from "../files/write.ts";
import { runJson, writeReport } from "../report/write-report.ts";
import { verdictOfRun, withStatus } from "../run/describe-run.ts";
import type { Run } from "../run/run-record.ts";
import { counted } from "../text/count.ts";
import { summaryOf } from "./summary.ts";
import { log, print } from "./terminal.ts";

export interface Destinations {
  readonly out: string;
  readonly json?: boolean | undefined;
  /** Without it, nothing joins a corpus. */
  readonly corpus?: string | undefined;
}

/** The end of `run`, `replay` and `merge`. The report comes first, so that a corpus that cannot be read loses nothing. */
export async function conclude(run: Run, { out, json, corpus }: Destinations): Promise<void> {
  writeAtomically(join(out, "run.json"), runJson(run));
  writeReport(out, run);
  if (json) print(runJson(run));
  const say = json ? (text: string) => log(text.trimEnd()) : print;
  say(summaryOf(run, out, json ? 0 : undefined));
  process.exitCode = verdictOfRun(run).exitCode;
  const added = corpus === undefined ? 0 : await addToCorpus(corpus, withStatus(run, "new"), run);
  if (added > 0) say(`Corpus: ${counted(added, "case")} added to ${corpus}\n`);
}
