import fc from "fast-check";
import { type Case, TIME_UNITS } from "../harness/cases/case.ts";
import { writeFloat, writeScaled } from "../harness/cases/values.ts";
import { CONVERTIBLE_TYPES, type ConvertibleTypeName } from "../src/convert/number-types.ts";
import { ROUNDING_MODES } from "../src/convert/rounding-mode.ts";
import { cultureNames } from "../src/cultures.ts";
import { INTEGER_TYPES } from "../src/integer-types.ts";

// What one would write with fast-check's own arbitraries and no thought of edges: the baseline for the generators.

const decimal = fc.tuple(fc.boolean(), fc.bigInt(0n, 2n ** 96n - 1n), fc.nat(28)).map((parts) => writeScaled(...parts));
const date = fc
  .date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
  .map((value) => value.toISOString().replace("Z", "0000"));
const optional = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { nil: undefined });
const culture = fc.constantFrom(...cultureNames.slice(1));
const letters = (alphabet: string) => fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1 });
const standardFormat = fc
  .tuple(fc.constantFrom(..."BCDEFGNPRXbcdefgnprx"), optional(fc.nat(20)))
  .map((parts) => parts.join(""));
const customFormat = letters("00##.,%‰E+-;'\\ ");

function valuesOf(type: ConvertibleTypeName | "biginteger"): fc.Arbitrary<string> {
  if (type === "decimal") return decimal;
  if (type === "double" || type === "single")
    return (type === "double" ? fc.double() : fc.float()).map((value) => writeFloat(type, value));
  return (
    type === "biginteger" ? fc.bigInt() : fc.bigInt(BigInt(INTEGER_TYPES[type].min), BigInt(INTEGER_TYPES[type].max))
  ).map(String);
}

const numberOf = (types: readonly (ConvertibleTypeName | "biginteger")[]) =>
  fc.oneof(...types.map((type) => valuesOf(type).map((value) => ({ type, value }))));
const number = numberOf([...CONVERTIBLE_TYPES, "biginteger"]);
const call = <Fields extends object>(
  op: string,
  fields: fc.Arbitrary<Fields>,
  more: Record<string, fc.Arbitrary<unknown>> = {},
) => fc.tuple(fields, fc.record(more)).map(([some, others]) => ({ op, ...some, ...others }) as Case);
const conversion = number.map(({ type, value }) => ({ from: type, value }));
const decimals = fc.record({ type: fc.constant("decimal"), a: decimal, b: decimal });
const dates = fc.record({ type: fc.constant("datetime"), value: date });

export const plainCases: fc.Arbitrary<Case> = fc.oneof(
  call("format", number, { format: optional(standardFormat) }),
  call("format", number, { format: customFormat }),
  call("format", number, { format: fc.oneof(standardFormat, customFormat), culture }),
  call("composite", fc.record({ args: fc.array(number, { minLength: 1, maxLength: 3 }) }), {
    format: fc
      .tuple(fc.nat(2), fc.integer({ min: -20, max: 20 }), standardFormat)
      .map(([index, width, format]) => `{${index},${width}:${format}}`),
  }),
  fc.oneof(
    ...["add", "subtract", "multiply", "divide", "remainder", "compare"].map((op) => call(op, decimals)),
    ...["floor", "getBits"].map((op) => call(op, numberOf(["decimal"]))),
  ),
  call("round", numberOf(["decimal", "double", "single"]), {
    digits: optional(fc.nat(15)),
    mode: optional(fc.constantFrom(...ROUNDING_MODES)),
  }),
  fc.oneof(
    call("cast", conversion, { to: fc.constantFrom(...CONVERTIBLE_TYPES, "biginteger") }),
    call(
      "convert",
      conversion.filter(({ from }) => from !== "biginteger"),
      { to: fc.constantFrom(...CONVERTIBLE_TYPES) },
    ),
  ),
  call(
    "parse",
    number.map(({ type, value }) => ({ type, text: value })),
    { styles: optional(fc.constantFrom("Any", "Float", "HexNumber")), culture: optional(culture) },
  ),
  fc.oneof(
    call("format", dates, {
      format: fc.oneof(fc.constantFrom(..."dDfFgGmorstTuUy"), letters("dMyhHmsfFt:/. ")),
      culture,
    }),
    call("addTime", dates, {
      unit: fc.constantFrom(...TIME_UNITS),
      amount: fc.integer({ min: -1000, max: 1000 }).map(String),
    }),
    fc.oneof(...["dayOfYear", "toOADate", "ticks"].map((op) => call(op, dates))),
  ),
);
