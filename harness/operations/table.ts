import { type Case, hasProvider, isStandardFormat, operandType, type Suite } from "../cases/case.ts";
import { isInScope, type Scope } from "../cases/scope.ts";
import { CONVERSION } from "./conversion.ts";
import { DATE_TIME } from "./datetime.ts";
import { DECIMAL } from "./decimal.ts";
import { FORMATTING } from "./formatting.ts";
import type { Operation } from "./operation.ts";
import { PARSING } from "./parsing.ts";

export const OPERATIONS: readonly Operation[] = [...FORMATTING, ...PARSING, ...DECIMAL, ...CONVERSION, ...DATE_TIME];

export const OP_NAMES: readonly string[] = [...new Set(OPERATIONS.map(({ op }) => op))];

const BY_NAME = new Map(OP_NAMES.map((name) => [name, OPERATIONS.filter(({ op }) => op === name)]));

/** A few names, such as `compare`, stand for one operation of decimal and another of DateTime. */
export function operationsNamed(op: string): readonly Operation[] {
  return BY_NAME.get(op) ?? [];
}

/** The operation of a valid case. */
export function operationOf(testCase: Case): Operation {
  const named = operationsNamed(testCase.op);
  const operation = named.length === 1 ? named[0] : named.find(({ types }) => types.includes(operandType(testCase)));
  if (!operation) throw new RangeError(`There is no operation ${testCase.op} for ${testCase.type}.`);
  return operation;
}

/** Whether a recorded case is among those that a subject declares, its suites included. */
export function isOffered(testCase: Case, supports: Scope): boolean {
  return isInScope(testCase, supports) && (supports.suites?.includes(suiteOf(testCase)) ?? true);
}

/** The suite that a case belongs to, whether or not it was generated. */
export function suiteOf(testCase: Case): Suite {
  if (testCase.op !== "format") return Object.keys(operationOf(testCase).draws)[0] as Suite;
  if (testCase.type === "datetime") return "datetime";
  return hasProvider(testCase) ? "cultures" : isStandardFormat(testCase.format) ? "standard" : "custom";
}
