import { type Case, isNumber } from "../../harness/cases/case.ts";
import type { Outcome } from "../../harness/cases/outcome.ts";
import { evaluate } from "../../harness/operations/evaluate.ts";

/** A narrow mistake that a port might make. */
export interface Fault {
  readonly name: string;
  /** Where its kind was seen. */
  readonly from: "bug reports" | "npm ports" | "this library";
  /** The wrong outcome, or text for a wrong result. Nothing where the fault does not strike. */
  readonly strike: (testCase: Case, right: Right) => Outcome | string | undefined | false;
}

/** A whole rule that a port might have wrong. */
export type WrongRule = Omit<Fault, "from">;

/** The library's outcome, either side of which is `undefined`. */
export interface Right {
  readonly ok?: string;
  readonly error?: string;
}

/** The library's answer to a slightly different question, which is how most mistakes can be put. */
export function instead(testCase: Case, change: Partial<Case>): Outcome {
  return evaluate({ ...testCase, ...change });
}

/** Whether it formats a number of one of these types with a format that matches. */
export function formats({ op, type = "null", format = "" }: Case, types: RegExp, pattern: RegExp): boolean {
  return op === "format" && types.test(type) && pattern.test(format);
}

export function parsesNumber({ op, type }: Case): boolean {
  return op === "parse" && isNumber(type);
}

export const NUMBER = /^(?!date|time|enum)/;

/** Only digit placeholders, a point and commas. */
export const PLAIN_CUSTOM = /^[0#][0#,]*(\.[0#]*)?$/;
