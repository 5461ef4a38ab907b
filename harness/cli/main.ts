#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { CommanderError } from "commander";
import { CannotRunError } from "../cannot-run.ts";
import { InvalidCaseError } from "../operations/read-fields.ts";
import { createProgram } from "./program.ts";
import { exitOnSignals } from "./signals.ts";
import { COULD_NOT_RUN, failOnLostOutput, log } from "./terminal.ts";

// Bun has the function but no V8, and throws.
if (!process.versions.bun) {
  // By default V8 lets the heap grow to four times what is live, which a long run would show as steady growth.
  setFlagsFromString("--heap-growing-percent=30");
  // Cases wait a moment for their answers, which V8 takes for a sign that they will last, and are best made old at once.
  setFlagsFromString("--no-allocation-site-pretenuring");
}
exitOnSignals();
failOnLostOutput();
// Node's own status for a crash is 1, which would read as a finding.
process.on("uncaughtException", (error) => {
  console.error(error);
  process.exit(COULD_NOT_RUN);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  if (error instanceof CannotRunError || error instanceof InvalidCaseError) log(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error(error);
}
