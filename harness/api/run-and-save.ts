import { join } from "node:path";
import { messageOf } from "../cannot-run.ts";
import { addToCorpus } from "../corpus/add.ts";
import { checkWritable } from "../files/write.ts";
import { runJson } from "../report/write-report.ts";
import { withStatus } from "../run/describe-run.ts";
import { addToHistory, historyOf, readHistory } from "../run/history.ts";
import type { Run, RunHeader } from "../run/run-record.ts";
import { unfinished } from "../run/summarize.ts";
import { carryOut } from "./carry-out.ts";
import { logToStderr } from "./options.ts";
import { planOf } from "./plan.ts";
import type { RunOptions } from "./run-options.ts";
import { writeFiles } from "./save.ts";

const KILLED = "It was stopped before it could write its results, or it is still going.";

/** As under the command, what cannot be written is refused first, and `out` never shows an earlier run's verdict. */
export async function runAndSave(options: RunOptions): Promise<Run> {
  const plan = planOf(options);
  const { out, corpus, history, signal = new AbortController().signal, log = logToStderr, onProgress } = options;
  if (out !== undefined) checkWritable(join(out, "run.json"));
  if (history !== undefined) checkWritable(history);
  const past = history === undefined ? undefined : readHistory(history);
  let started: RunHeader | undefined;
  const markUnfinished = (why: string) => {
    if (started && out !== undefined) writeFiles(out, { run: unfinished(started, why) });
  };
  const finished = await carryOut(plan, {
    log,
    starting(header) {
      started = header;
      markUnfinished(KILLED);
      return signal;
    },
    progress: (counts) => onProgress?.(counts),
    shrinking() {},
  }).catch((error: unknown) => {
    markUnfinished(messageOf(error));
    throw error;
  });
  const { run } = finished;
  if (out !== undefined) writeFiles(out, finished, past && historyOf(run, past));
  if (history !== undefined) await addToHistory(history, run);
  if (corpus !== undefined) await addToCorpus(corpus, withStatus(run, "new"), run);
  return JSON.parse(runJson(run));
}
