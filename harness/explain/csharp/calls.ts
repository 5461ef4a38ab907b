import { NUMBER_TYPES } from "../../../src/convert/number-types.ts";
import type { MidpointRounding } from "../../../src/index.ts";
import { type Argument, isFloat, TIME_TYPES, type ValueType } from "../../cases/case.ts";
import { readFloat, writeFloat } from "../../cases/values.ts";
import { readCulture } from "../../operations/read-fields.ts";
import { capitalized, dotnetName } from "../../operations/spelling.ts";
import type { Call, Member, Method } from "./call.ts";
import { cast, numberTypeOf, promote, widen } from "./operators.ts";
import { TIME_FUNCTIONS, TIME_MEMBERS } from "./time-calls.ts";
import type { Value } from "./values.ts";

const FLOAT_FUNCTIONS = { Floor: Math.floor, Ceiling: Math.ceil, Truncate: Math.trunc, Abs: Math.abs };

/** By their names in C#, where a type has its case format's name. */
export const FUNCTIONS: ReadonlyMap<string, Method> = new Map<string, Method>([
  ...["Math", "MathF", "decimal", "double", "single"].flatMap((owner): [string, Method][] => [
    [`${owner}.Round`, round],
    ...Object.entries(FLOAT_FUNCTIONS).map(([name, compute]): [string, Method] => [
      `${owner}.${name}`,
      (call) => unary(call, name, compute),
    ]),
    [`${owner}.Min`, (call) => extreme(call, "min")],
    [`${owner}.Max`, (call) => extreme(call, "max")],
  ]),
  ...NUMBER_TYPES.flatMap((type): [string, Method][] => [
    [`${type}.Parse`, (call) => parse(call, type)],
    [`Convert.To${dotnetName(type)}`, (call) => convert(call, type)],
  ]),
  ...TIME_TYPES.map((type): [string, Method] => [`${type}.Parse`, (call) => parse(call, type)]),
  ...(["decimal", "biginteger"] as const).map((type): [string, Method] => [
    `new ${type}`,
    (call) => cast(call.chain, call.span, call.take(1)[0], type),
  ]),
  ...["new CultureInfo", "CultureInfo.GetCultureInfo", "CultureInfo.CreateSpecificCulture"].map(
    (name): [string, Method] => [name, (call) => ({ type: "culture", value: readCulture(call.text(call.take(2)[0])) })],
  ),
  ["unchecked", (call) => call.take(1)[0]],
  ["Convert.ToString", convertToString],
  ["decimal.GetBits", (call) => call.ask({ op: "getBits", type: "decimal", value: call.take(1)[0].value })],
  ["string.Format", composite],
  ["Console.WriteLine", (call) => (call.operands.length > 1 ? composite(call) : format(call, call.take(1)[0]))],
  ...TIME_FUNCTIONS,
]);

export const MEMBERS: ReadonlyMap<string, Member> = new Map<string, Member>([
  ["ToString", (call, self) => format(call, self, call.operands.length > 0 ? call.take(1)[0] : undefined)],
  ...Object.entries({ ShortDate: "d", LongDate: "D", ShortTime: "t", LongTime: "T" }).map(
    ([name, value]): [string, Member] => [
      `To${name}String`,
      (call, self) => format(call, self, { type: "string", value }),
    ],
  ),
  ...TIME_MEMBERS,
]);

export function format(call: Call, { type, value }: Value, pattern?: Value): Value {
  if (type === "string" || type === "null") return { type: "string", value };
  if (type === "boolean") return { type: "string", value: capitalized(value) };
  const text = pattern && pattern.type !== "null" ? call.text(pattern) : undefined;
  return call.ask({ op: "format", type: type as ValueType, value, format: text, culture: call.culture });
}

export function composite(call: Call): Value {
  const [template, ...args] = call.take(Infinity);
  return call.ask({ op: "composite", format: call.text(template), args: args as Argument[], culture: call.culture });
}

function round(call: Call): Value {
  const [operand, digits] = call.take(2);
  const own = numberTypeOf(operand, call.span);
  const { type, value } = own === "decimal" || isFloat(own) ? operand : widen(call.chain, call.span, operand, "double");
  const mode = call.setting("mode") as MidpointRounding | undefined;
  return call.ask({ op: "round", type: type as ValueType, value, digits: digits && Number(digits.value), mode });
}

function unary(call: Call, name: string, compute: (value: number) => number): Value {
  const [operand] = call.take(1);
  const [type, { value }] = [numberTypeOf(operand, call.span), operand];
  if (type === "decimal") return call.ask({ op: name.toLowerCase(), type, value });
  const ok = isFloat(type)
    ? writeFloat(type, compute(readFloat(type, value)))
    : name === "Abs"
      ? value.replace("-", "")
      : value;
  return call.chain.add({ span: call.span, type, outcome: { ok } });
}

function extreme(call: Call, op: "min" | "max"): Value {
  const [first, second = first] = call.take(2);
  const [a, b] = promote(call.chain, call.span, first, second);
  const type = numberTypeOf(a, call.span);
  if (type === "decimal") return call.ask({ op, type, a: a.value, b: b.value });
  const ok = isFloat(type)
    ? writeFloat(type, Math[op](Number(a.value), Number(b.value)))
    : (BigInt(a.value) < BigInt(b.value) === (op === "min") ? a : b).value;
  return call.chain.add({ span: call.span, type, outcome: { ok } });
}

function parse(call: Call, type: ValueType): Value {
  return call.ask({
    op: "parse",
    type,
    text: call.text(call.take(1)[0]),
    styles: call.setting("styles"),
    culture: call.culture,
  });
}

function convert(call: Call, to: (typeof NUMBER_TYPES)[number]): Value {
  const [operand, base] = call.take(2);
  if (base) return call.ask({ op: "fromBase", type: to, text: call.text(operand), base: Number(base.value) });
  if (operand.type === "string") return parse(call, to);
  return call.ask({ op: "convert", from: numberTypeOf(operand, call.span), to, value: operand.value });
}

function convertToString(call: Call): Value {
  const [operand, base] = call.take(2);
  return base
    ? call.ask({ op: "toBase", type: numberTypeOf(operand, call.span), value: operand.value, base: Number(base.value) })
    : format(call, operand);
}
