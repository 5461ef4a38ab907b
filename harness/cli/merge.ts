import { join } from "node:path";
import { merge } from "../run/merge.ts";
import { readRunFile } from "../run/run-file.ts";
import { conclude, type Destinations } from "./conclude.ts";

export async function mergeCommand(paths: string[], flags: Destinations): Promise<void> {
  const run = merge(paths.map((path) => ({ path, run: readRunFile(path) })));
  await conclude(run, {
    ...flags,
    corpus: run.kind === "run" ? (flags.corpus ?? join(flags.out, "corpus")) : undefined,
  });
}
