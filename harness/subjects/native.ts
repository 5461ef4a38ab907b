import { type Case, isFloat, isNumber, operandType } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { readFloat, writeFloat } from "../cases/values.ts";
import { walkCases } from "../sweep/walk.ts";
import { formatNatively } from "./native-format.ts";
import type { Subject } from "./subject.ts";

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
  compare: (a, b) => Math.sign(a - b),
  negate: (a) => -a,
  abs: Math.abs,
  floor: Math.floor,
  ceiling: Math.ceil,
  truncate: Math.trunc,
};

/** What a JavaScript developer would write instead of this library. */
export const nativeSubject: Subject = {
  name: "native",
  supports: {
    suites: ["standard", "custom", "cultures", "decimal", "round", "parse"],
    ops: ["format", "round", "parse", ...Object.keys(ARITHMETIC)],
    numberFormat: false,
  },
  answer: async (cases) => cases.map(evaluateNatively),
  walk: (walks) => Promise.all(walks.map((walk) => walkCases(walk, evaluateNatively))),
  close: async () => {},
};

export function evaluateNatively(testCase: Case): Outcome {
  try {
    const ok = !isNumber(operandType(testCase)) || testCase.numberFormat ? undefined : compute(testCase);
    if (ok === undefined) return { unsupported: "plain JavaScript has nothing like it" };
    return typeof ok === "string" ? { ok } : ok;
  } catch (error) {
    if (error instanceof RangeError) return { unsupported: "past a limit of JavaScript's own functions" };
    throw error;
  }
}

function compute(testCase: Case): string | Outcome | undefined {
  const { op, type, value, a = value ?? "", b, text = "", digits = 0, mode, styles, culture } = testCase;
  const number = type === "single" ? readFloat(type, a) : Number(a);
  const write = (result: number) =>
    isFloat(type) ? writeFloat(type, type === "single" ? Math.fround(result) : result) : `${result}`;
  if (op === "format") return formatNatively(testCase);
  if (op === "round")
    return mode === undefined || mode === "AwayFromZero"
      ? write(Math.round(number * 10 ** digits) / 10 ** digits)
      : undefined;
  if (op === "parse") {
    if (styles !== undefined || culture !== undefined) return undefined;
    return Number.isNaN(Number(text)) && text !== "NaN" ? { error: "FormatException" } : write(Number(text));
  }
  const calculate = ARITHMETIC[op];
  return calculate && write(calculate(number, Number(b)));
}
