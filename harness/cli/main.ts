#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { CommanderError } from "commander";
import { CannotRunError } from "../cannot-run.ts";
import { InvalidCaseError } from "../operations/read-fields.ts";
import { createProgram } from "./program.ts";
import { exitOnSignals } from "./signals.ts";
import { log } from "./terminal.ts";

const COULD_NOT_RUN = 2;

// By default V8 lets the heap grow to four times what is live, which a long run would show as steady growth.
setFlagsFromString("--heap-growing-percent=30");
exitOnSignals();
// The reader has gone, as after `| head`. The files are still written, and the status still stands.
process.stdout.on("error", () => {});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  if (error instanceof CannotRunError || error instanceof InvalidCaseError) log(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error(error);
}
