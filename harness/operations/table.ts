import {
  type Argument,
  type Case,
  hasProvider,
  isStandardFormat,
  isTime,
  operandType,
  type Suite,
} from "../cases/case.ts";
import { isInScope, type Scope } from "../cases/scope.ts";
import { isLocal } from "../cases/time-values.ts";
import { CONVERSION } from "./conversion.ts";
import { DECIMAL } from "./decimal.ts";
import { FORMATTING } from "./formatting.ts";
import { JSON_OPERATIONS } from "./json.ts";
import type { Operation } from "./operation.ts";
import { PARSING } from "./parsing.ts";
import { TIME_FACTORIES } from "./time-factories.ts";
import { TIME_MEMBERS } from "./time-members.ts";
import { TIME_PARSING } from "./time-parsing.ts";

export const OPERATIONS: readonly Operation[] = [
  ...FORMATTING,
  ...PARSING,
  ...DECIMAL,
  ...CONVERSION,
  ...TIME_MEMBERS,
  ...TIME_FACTORIES,
  ...TIME_PARSING,
  ...JSON_OPERATIONS,
];

export const OP_NAMES: readonly string[] = [...new Set(OPERATIONS.map(({ op }) => op))];

const BY_NAME = new Map(OP_NAMES.map((name) => [name, OPERATIONS.filter(({ op }) => op === name)]));

/** Some names, such as `compare`, stand for other operations of other types. */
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
  const { draws } = operationOf(testCase);
  if (draws.extended && hasValue(testCase, isExtended)) return "extended";
  const ofTimes = draws.time ? "time" : draws.json && "json";
  if (ofTimes && (testCase.timeZone !== undefined || hasValue(testCase, isBeyondDateTime))) return ofTimes;
  if (testCase.op !== "format") return firstKeyOf(draws);
  if (testCase.type === "datetime") return "datetime";
  return hasProvider(testCase) ? "cultures" : isStandardFormat(testCase.format) ? "standard" : "custom";
}

function hasValue(
  { type, from, to, value, a, b, args }: Case,
  test: (type: string | undefined, text?: string) => boolean,
): boolean {
  return (
    test(type ?? from, value ?? a) ||
    test(to ?? type, b) ||
    (args?.some((item: Argument) => test(item.type, item.value)) ?? false)
  );
}

function isExtended(type: string | undefined): boolean {
  return type === "half" || type === "int128" || type === "uint128" || type === "enum";
}

function isBeyondDateTime(type: string | undefined, text = ""): boolean {
  return type === "datetime" ? isLocal(text) : isTime(type);
}

function firstKeyOf(draws: Operation["draws"]): Suite {
  for (const suite in draws) return suite as Suite;
  throw new RangeError("An operation needs a generator.");
}
