import { join } from "node:path";
import { writeFiles } from "../api/save.ts";
import { messageOf } from "../cannot-run.ts";
import { addToCorpus } from "../corpus/add.ts";
import { checkWritable } from "../files/write.ts";
import { runJson } from "../report/write-report.ts";
import { retryCommand } from "../run/describe-causes.ts";
import { verdictOfRun, withStatus } from "../run/describe-run.ts";
import { addToHistory, historyOf, type PastRun, readHistory } from "../run/history.ts";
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
