import { NUMBER_TYPES } from "../../../src/convert/number-types.ts";
import type { MidpointRounding } from "../../../src/index.ts";
import { type Argument, type Case, isFloat, TIME_UNITS, type ValueType } from "../../cases/case.ts";
import { readFloat, writeFloat } from "../../cases/values.ts";
import { readCulture } from "../../operations/read-fields.ts";
import { capitalized, dotnetName } from "../../operations/spelling.ts";
import type { Chain } from "./chain.ts";
import { cast, numberTypeOf, promote, widen } from "./operators.ts";
import { type Span, UnreadableError } from "./syntax.ts";
import type { Value } from "./values.ts";

/** A call's arguments. The settings among them are known by their types, and the rest by their order. */
export class Call {
  readonly operands: readonly Value[];

  constructor(
    readonly chain: Chain,
    readonly span: Span,
    private readonly args: readonly Value[],
  ) {
    this.operands = args.filter(({ type }) => !["culture", "mode", "styles", "kind"].includes(type));
  }

  get culture(): string | undefined {
    return this.setting("culture") ?? this.chain.culture;
  }

  setting(type: Value["type"]): string | undefined {
    return this.args.find((arg) => arg.type === type)?.value;
  }

  /** The first is always there. */
  take(most: number): [Value, ...(Value | undefined)[]] {
    const [first, ...rest] = this.operands;
    if (!first || this.operands.length > most)
      throw new UnreadableError(`This call takes ${most === 1 ? "one value" : `1 to ${most} values`}.`, this.span);
    return [first, ...rest];
  }

  text({ type, value }: Value): string {
    if (type !== "string") throw new UnreadableError(`This call needs text, but is given a ${type}.`, this.span);
    return value;
  }

  ask(testCase: Case): Value {
    return this.chain.ask(this.span, testCase);
  }
}

type Method = (call: Call) => Value;

const FLOAT_FUNCTIONS = { Floor: Math.floor, Ceiling: Math.ceil, Truncate: Math.trunc, Abs: Math.abs };
const DATE_PROPERTIES = [
  "Ticks",
  "Year",
  "Month",
  "Day",
  "Hour",
  "Minute",
  "Second",
  "Millisecond",
  "DayOfYear",
  "Date",
];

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
  ["new datetime", newDate],
]);

/** Each is given the value that it is called on. A property is one without arguments. */
export const MEMBERS: ReadonlyMap<string, (call: Call, self: Value) => Value> = new Map<
  string,
  (call: Call, self: Value) => Value
>([
  ["ToString", (call, self) => format(call, self, call.operands.length > 0 ? call.take(1)[0] : undefined)],
  ...[...DATE_PROPERTIES, "ToOADate", "ToFileTimeUtc"].map((name) =>
    member(name, () => ({ op: name.charAt(0).toLowerCase() + name.slice(1) })),
  ),
  ...TIME_UNITS.map((unit) =>
    member(`Add${capitalized(unit)}`, (call) => ({ op: "addTime", unit, amount: call.take(1)[0].value })),
  ),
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

function member(name: string, caseOf: (call: Call) => Case): [string, (call: Call, self: Value) => Value] {
  return [name, (call, { type, value }) => call.ask({ ...caseOf(call), type: type as ValueType, value })];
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

function newDate(call: Call): Value {
  const parts = call.take(7).map((part) => part?.value);
  const { value } =
    parts.length === 1
      ? call.ask({ op: "fromTicks", type: "datetime", text: parts[0] })
      : call.ask({ op: "fromParts", type: "datetime", text: [...parts, 0, 0, 0, 0].slice(0, 7).join() });
  return { type: "datetime", value: value + (call.setting("kind") === "Utc" ? "Z" : "") };
}
