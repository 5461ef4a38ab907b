import { constants } from "node:os";
import { COULD_NOT_RUN, log } from "./terminal.ts";

/** npm passes Ctrl-C on to its script, which then gets it twice within a moment. */
const ECHO_MS = 700;

let graceful: AbortController | undefined;
let interruptedAt = 0;
let statusOnQuit: number | undefined;

/** By way of `process.exit`, whose handlers end every child process. */
export function exitOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      if (graceful && !graceful.signal.aborted) {
        interruptedAt = Date.now();
        log("Stopping, and keeping what was found. Interrupt again to quit at once.");
        graceful.abort();
      } else if (Date.now() - interruptedAt > ECHO_MS) {
        if (statusOnQuit !== undefined) log("Cut short: there are no results.");
        process.exit(statusOnQuit ?? 128 + constants.signals[signal]);
      }
    });
  }
}

/** For a command whose status is a verdict. */
export function quitAsUnfinished(): void {
  statusOnQuit = COULD_NOT_RUN;
}

/** From now on the first interrupt only aborts this signal, so that a run can keep what it has found. */
export function finishOnInterrupt(): AbortSignal {
  graceful ??= new AbortController();
  return graceful.signal;
}
