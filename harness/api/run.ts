import type { Run } from "../run/run-record.ts";
import type { RunOptions } from "./run-options.ts";

/** `parity run`, which resolves with run.json's object whatever it finds. It writes no file unless asked. */
export async function run(options?: RunOptions): Promise<Run> {
  // Loaded late, since subjects import this package too, and are started again after each crash.
  return (await import("./run-and-save.ts")).runAndSave(options ?? {});
}
