import { CannotRunError } from "../cannot-run.ts";
import { readRecorded } from "../corpus/recorded.ts";
import { replay } from "../run/replay.ts";
import { checkSubject } from "../subjects/open.ts";
import { conclude } from "./conclude.ts";
import { finishOnInterrupt } from "./signals.ts";
import { log } from "./terminal.ts";

export interface ReplayFlags {
  readonly subject: string;
  readonly timeout: number;
  readonly known?: string;
  readonly out: string;
  readonly json?: boolean;
}

export async function replayCommand(
  paths: string[],
  { subject, timeout, known, out, json }: ReplayFlags,
): Promise<void> {
  const plan = { subject: checkSubject(subject), timeoutMs: timeout, paths, knownFile: known };
  const files = readRecorded(paths, subject === "library");
  if (files.length === 0)
    throw new CannotRunError(`There is no .yaml or .jsonl file in ${paths.join(", ")}, so nothing was compared.`);
  await conclude(await replay(files, plan, finishOnInterrupt(), log), { out, json });
}
