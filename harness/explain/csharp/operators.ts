import { NUMBER_TYPES, type NumberTypeName } from "../../../src/convert/number-types.ts";
import { INTEGER_TYPES, type IntegerTypeName, wrap } from "../../../src/integer-types.ts";
import { isFloat, isTime, type ValueType } from "../../cases/case.ts";
import { nearestOfType, readFloat, writeFloat } from "../../cases/values.ts";
import { csharpName } from "../../operations/spelling.ts";
import type { Chain } from "./chain.ts";
import { type Span, UnreadableError } from "./syntax.ts";
import { timeOperation } from "./time-calls.ts";
import type { Value } from "./values.ts";

const DECIMAL_OPS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
};

export function numberTypeOf({ type }: Value, span: Span): NumberTypeName {
  const name = NUMBER_TYPES.find((each) => each === type);
  if (!name) throw new UnreadableError(`This needs a number, but is given a ${type}.`, span);
  return name;
}

export function cast(chain: Chain, span: Span, operand: Value, to: ValueType): Value {
  if (operand.type === to) return operand;
  const [from, target] = [numberTypeOf(operand, span), numberTypeOf({ type: to, value: "" }, span)];
  return chain.ask(span, { op: "cast", from, to: target, value: operand.value });
}

/** A conversion that C# makes unasked. It is a step only where it can change the digits. */
export function widen(chain: Chain, span: Span, operand: Value, to: ValueType): Value {
  const isExact = !isFloat(operand.type) && (!isFloat(to) || Math.abs(Number(operand.value)) <= 2 ** 24);
  return isExact ? { type: to, value: operand.value } : cast(chain, span, operand, to);
}

export function negate(span: Span, operand: Value): Value {
  const type = numberTypeOf(operand, span);
  const { value } = operand;
  if (type === "decimal" || isFloat(type))
    return { type, value: value === "NaN" ? value : `-${value}`.replace("--", "") };
  const negated = -BigInt(value);
  // -2147483648 is an Int32, although its digits alone are a UInt32.
  if (type === "uint32" || type === "uint64")
    return { type: negated === -(2n ** 31n) ? "int32" : "int64", value: `${negated}` };
  const wide = type === "biginteger" || type === "int64" || type === "int128" ? type : "int32";
  return { type: wide, value: `${wide === "biginteger" ? negated : wrap(negated, INTEGER_TYPES[wide])}` };
}

/** Both as the type that C# computes in. */
export function promote(chain: Chain, span: Span, left: Value, right: Value): [Value, Value] {
  const types = [numberTypeOf(left, span), numberTypeOf(right, span)];
  const has = (type: NumberTypeName) => types.includes(type);
  const hasFraction = types.some(isFloat) || has("decimal");
  if ((has("decimal") && types.some(isFloat)) || (has("biginteger") && hasFraction))
    throw new UnreadableError(`C# does not mix ${types.map(csharpName).join(" and ")}. Cast one of them.`, span);
  const isSigned = [left, right].some(({ value }) => value.startsWith("-"));
  const widest = (
    ["decimal", "double", "single", "half", "biginteger", "uint128", "int128", "uint64", "int64"] as const
  ).find(has);
  const type = widest ?? (has("uint32") ? (isSigned ? "int64" : "uint32") : "int32");
  return [widen(chain, span, left, type), widen(chain, span, right, type)];
}

export function operate(chain: Chain, span: Span, operator: string, left: Value, right: Value): Value {
  if (isTime(left.type) && operator in DECIMAL_OPS) return chain.ask(span, timeOperation(span, operator, left, right));
  const isDate = isTime(left.type) && right.type === left.type;
  const [a, b] = isDate ? [left, right] : promote(chain, span, left, right);
  const type = a.type as ValueType;
  const add = (result: ValueType, ok: string) => chain.add({ span, type: result, outcome: { ok } });
  if (type === "decimal" || isDate) {
    const op = DECIMAL_OPS[operator] ?? (operator === "==" ? "equals" : "compare");
    const result = chain.ask(span, { op, type, a: a.value, b: b.value });
    return op === "compare" ? add("boolean", `${compute(operator, Number(result.value), 0)}`) : result;
  }
  if (isFloat(type)) {
    const result = compute(operator, readFloat(type, a.value), readFloat(type, b.value));
    return typeof result === "boolean"
      ? add("boolean", `${result}`)
      : add(type, writeFloat(type, nearestOfType(type, result)));
  }
  if (/[/%]/.test(operator) && BigInt(b.value) === 0n)
    return chain.add({ span, type, outcome: { error: "DivideByZeroException" } });
  const result = compute(operator, BigInt(a.value), BigInt(b.value));
  if (typeof result === "boolean") return add("boolean", `${result}`);
  return add(type, `${type === "biginteger" ? result : wrap(result, INTEGER_TYPES[type as IntegerTypeName])}`);
}

/** JavaScript's operators are C#'s, for doubles and for whole numbers alike. */
function compute<Operand extends number | bigint>(operator: string, left: Operand, right: Operand): Operand | boolean {
  const [a, b] = [left, right] as number[] as [number, number];
  const results: Record<string, () => number | boolean> = {
    "+": () => a + b,
    "-": () => a - b,
    "*": () => a * b,
    "/": () => a / b,
    "%": () => a % b,
    "==": () => a === b,
    "!=": () => a !== b,
    "<": () => a < b,
    ">": () => a > b,
    "<=": () => a <= b,
    ">=": () => a >= b,
  };
  return results[operator]?.() as Operand | boolean;
}
