import { CannotRunError } from "../cannot-run.ts";
import { readRecorded } from "../corpus/recorded.ts";
import { checkSubject } from "../run/open-subject.ts";
import { replay } from "../run/replay.ts";
import type { FailOn } from "../run/run-record.ts";
import { conduct } from "./conclude.ts";
import { log } from "./terminal.ts";

export interface ReplayFlags {
  readonly subject: string;
  readonly timeout: number;
  readonly known?: string;
  readonly failOn?: FailOn;
  readonly history?: string;
  readonly out: string;
  readonly json?: boolean;
}

export async function replayCommand(
  paths: string[],
  { subject, timeout, known, failOn, history, out, json }: ReplayFlags,
): Promise<void> {
  const plan = { subject: checkSubject(subject), timeoutMs: timeout, paths, knownFile: known, failOn };
  const files = readRecorded(paths, subject === "library");
  if (files.length === 0)
    throw new CannotRunError(`There is no .yaml or .jsonl file in ${paths.join(", ")}, so nothing was compared.`);
  await conduct({ out, json, history }, (starting) => replay(files, plan, { log, starting }));
}
