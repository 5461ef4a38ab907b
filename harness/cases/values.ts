import { DateTime, Decimal } from "../../src/index.ts";
import { fits, INTEGER_TYPES } from "../../src/integer-types.ts";
import type { ValueType } from "./case.ts";

export type Value = Decimal | DateTime | number | bigint | string | boolean | null;

/** A decimal's text taken apart. */
export interface Scaled {
  readonly negative: boolean;
  readonly coefficient: bigint;
  readonly scale: number;
}

export const DECIMAL_LIMIT: bigint = 2n ** 96n;

/** The library's value for the text of a valid case. */
export function readValue(type: ValueType, text = ""): Value {
  switch (type) {
    case "decimal":
      return Decimal.parse(text);
    case "double":
    case "single":
      return readFloat(type, text);
    case "datetime":
      return DateTime.fromJSON(text);
    case "string":
      return text;
    case "boolean":
      return text === "true";
    case "null":
      return null;
    default:
      return BigInt(text);
  }
}

export function readFloat(type: "double" | "single", text: string): number {
  return type === "single" ? Math.fround(Number(text)) : Number(text);
}

/** The text of a library result. */
export function writeValue(type: ValueType, value: unknown): string {
  if (typeof value === "string") return value;
  if (value instanceof Decimal) return value.isNegative && value.sign === 0 ? `-${value}` : value.toString();
  if (value instanceof DateTime) return value.toString("o");
  return type === "double" || type === "single" ? writeFloat(type, value as number) : String(value);
}

/** Short text that reads back as the value. */
export function writeFloat(type: "double" | "single", value: number): string {
  if (Object.is(value, -0)) return "-0";
  for (let digits = 6; type === "single" && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(value);
}

export function readScaled(text: string): Scaled {
  const point = text.indexOf(".");
  const negative = text.startsWith("-");
  const digits = (point < 0 ? text : text.slice(0, point) + text.slice(point + 1)).slice(negative ? 1 : 0);
  return { negative, coefficient: BigInt(digits), scale: point < 0 ? 0 : text.length - point - 1 };
}

export function writeScaled(negative: boolean, coefficient: bigint | string, scale: number): string {
  const digits = `${coefficient}`.padStart(scale + 1, "0");
  return (negative ? "-" : "") + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

/** How a value of the type is written, if the text is not one. */
export function valueProblem(type: ValueType, text: string): string | undefined {
  switch (type) {
    case "decimal":
      if (!/^-?\d+(\.\d+)?$/.test(text)) return "plain digits such as -12.1100";
      return fitsDecimal(text) ? undefined : "at most 28 places, and digits below 2^96";
    case "double":
    case "single":
      return text === "NaN" || (text.trim() !== "" && !Number.isNaN(Number(text)))
        ? undefined
        : "a number such as 0.1, 1e+21, -0 or NaN";
    case "datetime":
      return isDateTime(text) ? undefined : "a date such as 2009-06-15T13:45:30.0000000, with Z for kind Utc";
    case "boolean":
      return text === "true" || text === "false" ? undefined : "true or false";
    case "string":
    case "null":
      return undefined;
    default: {
      if (!/^-?\d+$/.test(text)) return "a whole number such as -42";
      if (type === "biginteger") return undefined;
      const { min, max } = INTEGER_TYPES[type];
      return text.length < 100 && fits(BigInt(text), INTEGER_TYPES[type]) ? undefined : `from ${min} to ${max}`;
    }
  }
}

function fitsDecimal(text: string): boolean {
  if (text.length > 100) return false;
  const { coefficient, scale } = readScaled(text);
  return scale <= 28 && coefficient < DECIMAL_LIMIT;
}

function isDateTime(text: string): boolean {
  if (!/^(?!0000)\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{7}Z?$/.test(text)) return false;
  const seconds = text.slice(0, 19);
  return new Date(`${seconds}Z`).toJSON()?.startsWith(seconds) ?? false;
}
