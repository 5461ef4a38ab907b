import { rmSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../cannot-run.ts";
import { addToCorpus } from "../corpus/add.ts";
import { checkWritable, writeAtomically } from "../files/write.ts";
import { runJson, writeReport } from "../report/write-report.ts";
import { verdictOfRun, withStatus } from "../run/describe-run.ts";
import { addToHistory, historyOf, type PastRun, readHistory } from "../run/history.ts";
import { PASSED_FILE } from "../run/run-file.ts";
import type { Finished, RunHeader } from "../run/run-record.ts";
import { unfinished } from "../run/summarize.ts";
import { counted } from "../text/count.ts";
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
 * The frame of `run`, `replay` and `merge`. What cannot be written is refused before any work. Once the work calls
 * `starting`, the folder says that the run did not finish, until it has.
 */
export async function conduct(
  destinations: Destinations,
  work: (starting: (header: RunHeader) => AbortSignal) => Promise<Finished>,
): Promise<void> {
  const { out, history } = destinations;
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
}

function writeFiles(out: string, { run, passed }: Finished, history?: readonly PastRun[]): void {
  writeAtomically(join(out, "run.json"), runJson(run));
  if (passed === undefined) rmSync(join(out, PASSED_FILE), { force: true });
  else writeAtomically(join(out, PASSED_FILE), passed);
  writeReport(out, run, { history });
}
