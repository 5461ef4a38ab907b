import type { Case } from "../harness/cases/case.ts";
import type { Outcome } from "../harness/cases/outcome.ts";
import { sameOutcome } from "../harness/operations/verdict.ts";
import { ARITHMETIC_FAULTS } from "./faults/arithmetic.ts";
import type { Fault, Right, WrongRule } from "./faults/fault.ts";
import { FORMATTING_FAULTS } from "./faults/formatting.ts";
import { TEXT_AND_DATE_FAULTS } from "./faults/text-and-dates.ts";
import { TIME_FAULTS } from "./faults/times.ts";

export const FAULTS: readonly Fault[] = [
  ...FORMATTING_FAULTS,
  ...ARITHMETIC_FAULTS,
  ...TEXT_AND_DATE_FAULTS,
  ...TIME_FAULTS,
];

/** What the fault makes of the library's outcome, if that is another one. */
export function wrongOutcome(fault: WrongRule, testCase: Case, right: Outcome): Outcome | undefined {
  const struck = "unsupported" in right ? undefined : fault.strike(testCase, right as Right);
  const outcome = typeof struck === "string" ? { ok: struck } : struck || undefined;
  return outcome && !sameOutcome(testCase, right, outcome) ? outcome : undefined;
}

/** The first of the faults that strikes the case, with its outcome. */
export function firstStrike<Kind extends WrongRule>(
  faults: readonly Kind[],
  testCase: Case,
  right: Outcome,
): [Kind, Outcome] | undefined {
  for (const fault of faults) {
    const outcome = wrongOutcome(fault, testCase, right);
    if (outcome) return [fault, outcome];
  }
  return undefined;
}
