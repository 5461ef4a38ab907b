import { rmSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { messageOf } from "../cannot-run.ts";
import { addToCorpus } from "../corpus/add.ts";
import { checkWritable, writeAtomically } from "../files/write.ts";
import { failingCases } from "../report/failing.ts";
import { runJson, writeReport } from "../report/write-report.ts";
import { FAILING_FILE, retryCommand } from "../run/describe-causes.ts";
import { verdictOfRun, withStatus } from "../run/describe-run.ts";
import { addToHistory, historyOf, type PastRun, readHistory } from "../run/history.ts";
import { LAST_RUN_FILE, PASSED_FILE } from "../run/run-file.ts";
import type { Finished, Run, RunHeader } from "../run/run-record.ts";
import { unfinished } from "../run/summarize.ts";
import { counted } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import { finishOnInterrupt, quitAsUnfinished } from "./signals.ts";
import { summaryOf } from "./summary.ts";
import { log, print } from "./terminal.ts";

export interface Destinations {
  readonly out: string;
  readonly json?: boolean | undefined;
  readonly history?: string | undefined;
  /** Without it, nothing joins a corpus. */
  readonly corpus?: string | undefined;
}

const KILLED = "It was stopped before it could write its results, or it is still going.";

/**
 * The frame of `run`, `sweep`, `replay` and `merge`. What cannot be written is refused before any work. Once the work calls
 * `starting`, the folder says that the run did not finish, until it has.
 */
export async function conduct(
  destinations: Destinations,
  work: (starting: (header: RunHeader) => AbortSignal) => Promise<Finished>,
): Promise<Run> {
  const { out, history } = destinations;
  // Cases wait a moment for their answers, which V8 takes for a sign that they will last, and are best made old at once.
  setFlagsFromString("--no-allocation-site-pretenuring");
  quitAsUnfinished();
  checkWritable(join(out, "run.json"));
  if (history !== undefined) checkWritable(history);
  const past = history === undefined ? undefined : readHistory(history);
  let started: RunHeader | undefined;
  const finished = await work((header) => {
    started = header;
    writeFiles(out, { run: unfinished(header, KILLED) });
    return finishOnInterrupt();
  }).catch((error: unknown) => {
    if (started) writeFiles(out, { run: unfinished(started, messageOf(error)) });
    throw error;
  });
  await conclude(finished, destinations, past && historyOf(finished.run, past));
  return finished.run;
}

/** Each step comes before those that may fail and lose it. */
async function conclude(finished: Finished, destinations: Destinations, past?: readonly PastRun[]): Promise<void> {
  const { out, json, corpus, history } = destinations;
  const { run } = finished;
  const say = json ? (text: string) => log(text.trimEnd()) : print;
  try {
    writeFiles(out, finished, past);
  } finally {
    if (json) print(runJson(run));
    say(summaryOf(run, out, json ? 0 : undefined));
  }
  process.exitCode = verdictOfRun(run).exitCode;
  if (history !== undefined) await addToHistory(history, run);
  const added = corpus === undefined ? 0 : await addToCorpus(corpus, withStatus(run, "new"), run);
  if (added > 0) say(`Corpus: ${counted(added, "case")} added to ${corpus}\n`);
  const retry = retryCommand(run, out);
  if (retry) say(`To retry the failing cases: ${visible(retry)}\n`);
}

function writeFiles(out: string, { run, passed }: Finished, history?: readonly PastRun[]): void {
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
