import { type Culture, DotNetException, type ProfileName, UnsupportedError } from "../../src/index.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { providerOf } from "../cases/provider.ts";
import { writeValue } from "../cases/values.ts";
import { operationOf } from "./table.ts";

/** The library's answer to a valid case. `culture` stands in for the recorded data of the case's culture. */
export function evaluate(testCase: Case, profile?: ProfileName, culture?: Culture): Outcome {
  const operation = operationOf(testCase);
  // Only an exception's name is wanted, and its stack trace would cost more than the call.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const result = operation.call(testCase, { culture: providerOf(testCase, profile, culture), profile });
    return { ok: writeValue(operation.result(testCase), result) };
  } catch (error) {
    if (error instanceof DotNetException) return { error: error.name };
    return error instanceof UnsupportedError ? { unsupported: error.message } : { fault: `threw ${String(error)}` };
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
