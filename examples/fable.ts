import * as Decimal from "@fable-org/fable-library-js/Decimal.js";
import { format as stringFormat } from "@fable-org/fable-library-js/String.js";
import type { Argument, Case, SubjectModule } from "dotnet-parity/harness";

const OPERATORS = {
  add: Decimal.op_Addition,
  subtract: Decimal.op_Subtraction,
  multiply: Decimal.op_Multiply,
  divide: Decimal.op_Division,
  remainder: Decimal.op_Modulus,
  compare: Decimal.compare,
  negate: Decimal.op_UnaryNegation,
  abs: Decimal.abs,
  floor: Decimal.floor,
  ceiling: Decimal.ceiling,
  truncate: Decimal.truncate,
};

const subject: SubjectModule = {
  name: "fable-library",
  supports: {
    suites: ["standard", "custom", "composite", "decimal"],
    ops: ["format", "composite", ...Object.keys(OPERATORS)],
    types: ["double", "int32", "int64", "decimal", "string", "null"],
    cultures: [""],
    numberFormat: false,
  },
  evaluate(testCase) {
    if (testCase.op === "format" && /[{}]/.test(testCase.format ?? ""))
      return { unsupported: "a brace cannot be passed inside {0:…}" };
    try {
      return { ok: call(testCase) };
    } catch (error) {
      return { error: /Division by zero/.test(String(error)) ? "DivideByZeroException" : "FormatException" };
    }
  },
};
export default subject;

function call({ op, type = "null", value, a = value, b = "0", format = "", args = [{ type, value }] }: Case): string {
  if (op === "composite") return stringFormat(format, ...args.map(toFable));
  if (op === "format") return stringFormat(format ? `{0:${format}}` : "{0}", ...args.map(toFable));
  const result = OPERATORS[op as keyof typeof OPERATORS](Decimal.parse(a ?? ""), Decimal.parse(b));
  return typeof result === "number" ? `${result}` : Decimal.toString(result);
}

function toFable({ type, value = "" }: Argument): unknown {
  if (type === "decimal") return Decimal.parse(value);
  if (type === "int64") return BigInt(value);
  return type === "string" ? value : type === "null" ? null : Number(value);
}
