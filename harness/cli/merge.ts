import { join } from "node:path";
import { merge } from "../run/merge.ts";
import { readRunFile } from "../run/run-file.ts";
import type { FailOn } from "../run/run-record.ts";
import { conduct, type Destinations } from "./conclude.ts";

export async function mergeCommand(paths: string[], flags: Destinations & { readonly failOn?: FailOn }): Promise<void> {
  const merged = merge(
    paths.map((path) => ({ path, run: readRunFile(path) })),
    flags.failOn,
  );
  const corpus = merged.run.kind !== "replay" ? (flags.corpus ?? join(flags.out, "corpus")) : undefined;
  await conduct({ ...flags, corpus }, async () => merged);
}
