import { ROUNDING_MODES } from "../../../src/convert/rounding-mode.ts";
import { DateTimeStyles, Decimal, NumberStyles, TimeSpan, TimeSpanStyles } from "../../../src/index.ts";
import { fits, INTEGER_TYPES, type IntegerTypeName } from "../../../src/integer-types.ts";
import type { ValueType } from "../../cases/case.ts";
import { valueProblem } from "../../cases/values.ts";
import { TYPE_NAMES } from "../../operations/spelling.ts";

/** A value as a case spells it, or one of the settings that a call may be given. */
export interface Value {
  readonly type: ValueType | "culture" | "mode" | "styles" | "kind";
  readonly value: string;
}

const SUFFIXES: Readonly<Record<string, ValueType>> = {
  m: "decimal",
  f: "single",
  d: "double",
  ul: "uint64",
  lu: "uint64",
  n: "biginteger",
};
const WHOLE_TYPES: Readonly<Record<string, readonly IntegerTypeName[]>> = {
  "": ["int32", "uint32", "int64", "uint64"],
  u: ["uint32", "uint64"],
  l: ["int64", "uint64"],
};
const DECIMAL_MAX = "79228162514264337593543950335";

const CONSTANTS: Readonly<Partial<Record<ValueType, Readonly<Record<string, string>>>>> = {
  ...Object.fromEntries(
    Object.entries(INTEGER_TYPES).map(([type, { min, max }]) => [type, { MinValue: `${min}`, MaxValue: `${max}` }]),
  ),
  decimal: { MaxValue: DECIMAL_MAX, MinValue: `-${DECIMAL_MAX}`, Zero: "0", One: "1", MinusOne: "-1" },
  biginteger: { Zero: "0", One: "1", MinusOne: "-1" },
  double: floatConstants(`${Number.MAX_VALUE}`, "5e-324"),
  single: floatConstants("3.4028235e+38", "1e-45"),
  datetime: {
    MinValue: "0001-01-01T00:00:00.0000000",
    MaxValue: "9999-12-31T23:59:59.9999999",
    UnixEpoch: "1970-01-01T00:00:00.0000000Z",
  },
  half: floatConstants("65504", "6e-8"),
  datetimeoffset: {
    MinValue: "0001-01-01T00:00:00.0000000+00:00",
    MaxValue: "9999-12-31T23:59:59.9999999+00:00",
    UnixEpoch: "1970-01-01T00:00:00.0000000+00:00",
  },
  dateonly: { MinValue: "0001-01-01", MaxValue: "9999-12-31" },
  timeonly: { MinValue: "00:00:00.0000000", MaxValue: "23:59:59.9999999" },
  timespan: { Zero: "00:00:00", MinValue: `${TimeSpan.minValue}`, MaxValue: `${TimeSpan.maxValue}` },
  string: { Empty: "" },
};

/** Each by its name in C#, such as `double.MaxValue`, where a type has its case format's name. */
export const NAMED_VALUES: ReadonlyMap<string, Value> = new Map([
  ...Object.entries(CONSTANTS).flatMap(([type, own]) =>
    Object.entries(own).map(([name, value]) => entry(`${type}.${name}`, type as ValueType, value)),
  ),
  ...ROUNDING_MODES.map((mode) => entry(`MidpointRounding.${mode}`, "mode", mode)),
  ...Object.entries({ NumberStyles, DateTimeStyles, TimeSpanStyles }).flatMap(([owner, flags]) =>
    Object.keys(flags).map((name) => entry(`${owner}.${name}`, "styles", name)),
  ),
  ...["Utc", "Unspecified"].map((kind) => entry(`DateTimeKind.${kind}`, "kind", kind)),
  entry("CultureInfo.InvariantCulture", "culture", ""),
  entry("NumberFormatInfo.InvariantInfo", "culture", ""),
  entry("Math.PI", "double", `${Math.PI}`),
  entry("Math.E", "double", `${Math.E}`),
  entry("MathF.PI", "single", "3.1415927"),
  entry("true", "boolean", "true"),
  entry("false", "boolean", "false"),
  entry("null", "null", ""),
]);

/** `float` and `Single` are both `single`. */
export function typeNamed(name: string): ValueType | undefined {
  const [type] = Object.entries(TYPE_NAMES).find(([, { csharp, dotnet }]) => name === csharp || name === dotnet) ?? [];
  return type as ValueType | undefined;
}

/** The digits of a numeric literal as a case spells them, and its suffix in lower case. */
export function splitLiteral(literal: string): { digits: string; suffix: string } | undefined {
  const [, number, suffix = ""] =
    /^\+?(-?0(?:x[\da-f_]*[\da-f]|b[01_]*[01]))(ul|lu|l|u|n)?$/i.exec(literal) ??
    /^\+?(-?[\d_]*\.?\d[\d_]*(?:e[+-]?\d+)?)(m|f|d|ul|lu|l|u|n)?$/i.exec(literal) ??
    [];
  const digits = number
    ?.replaceAll("_", "")
    .replace(/^(-?)\./, "$10.")
    .replace(/0[xb].+/i, (bits) => `${BigInt(bits)}`);
  return digits === undefined ? undefined : { digits, suffix: suffix.toLowerCase() };
}

/** With the type that C# gives it. Nothing, if it is no value of that type. */
export function readLiteral(literal: string): (Value & { readonly type: ValueType }) | undefined {
  const { digits, suffix = "" } = splitLiteral(literal) ?? {};
  if (digits === undefined) return undefined;
  const isWhole = /^-?\d+$/.test(digits);
  const whole = isWhole
    ? (WHOLE_TYPES[suffix]?.find((name) => fits(BigInt(digits), INTEGER_TYPES[name])) ?? "biginteger")
    : undefined;
  const type = SUFFIXES[suffix] ?? whole ?? (suffix === "" ? "double" : "int64");
  const value = type === "decimal" ? asDecimal(digits) : digits;
  return valueProblem(type, value) ? undefined : { type, value };
}

/** Without an exponent, and rounded to fit as C#'s compiler does. */
export function asDecimal(digits: string): string {
  return valueProblem("decimal", digits) ? `${Decimal.tryParse(digits, { styles: "Float" }) ?? digits}` : digits;
}

function floatConstants(max: string, least: string): Record<string, string> {
  return {
    MaxValue: max,
    MinValue: `-${max}`,
    Epsilon: least,
    NaN: "NaN",
    PositiveInfinity: "Infinity",
    NegativeInfinity: "-Infinity",
    NegativeZero: "-0",
  };
}

function entry(name: string, type: Value["type"], value: string): [string, Value] {
  return [name, { type, value }];
}
