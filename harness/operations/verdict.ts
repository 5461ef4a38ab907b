import { type Case, isFloat } from "../cases/case.ts";
import type { Comparison, Outcome } from "../cases/outcome.ts";
import { readFloat, valueProblem } from "../cases/values.ts";
import { operationOf } from "./table.ts";

export type Verdict = "match" | "mismatch" | "unsupported";

export function verdictOf({ case: testCase, expected, actual }: Comparison): Verdict {
  if ("unsupported" in expected || "unsupported" in actual) return "unsupported";
  return sameOutcome(testCase, expected, actual) ? "match" : "mismatch";
}

/** Floats are compared as numbers, where -0 is not 0 and NaN is NaN. Everything else is compared as text. */
export function sameOutcome(testCase: Case, expected: Outcome, actual: Outcome): boolean {
  if ("error" in expected) return "error" in actual && expected.error === actual.error;
  if (!("ok" in expected && "ok" in actual)) return false;
  if (expected.ok === actual.ok) return true;
  const type = operationOf(testCase).result(testCase);
  return (
    isFloat(type) &&
    !valueProblem(type, actual.ok) &&
    Object.is(readFloat(type, expected.ok), readFloat(type, actual.ok))
  );
}
