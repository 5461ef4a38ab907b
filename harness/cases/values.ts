import { roundToHalf } from "../../src/digits/narrow-floats.ts";
import { Decimal, type EnumValue, type ZoneOptions } from "../../src/index.ts";
import { fits, INTEGER_TYPES } from "../../src/integer-types.ts";
import { type Case, type FloatType, isFloat, isTime, type Operand, typeOfOperand, type ValueType } from "./case.ts";
import { readEnum, readEnumerated } from "./enum-values.ts";
import { readTime, type TimeValue, timeProblem, writeTime } from "./time-values.ts";

export type Value = Decimal | TimeValue | EnumValue | number | bigint | string | boolean | null;

/** A decimal's text taken apart. */
export interface Scaled {
  readonly negative: boolean;
  readonly coefficient: bigint;
  readonly scale: number;
}

export const DECIMAL_LIMIT: bigint = 2n ** 96n;

/** The library's value for the text of a valid case. */
export function readValue(type: ValueType, text = "", options?: ZoneOptions): Value {
  if (isTime(type)) return readTime(type, text, options);
  switch (type) {
    case "decimal":
      return Decimal.parse(text);
    case "double":
    case "single":
    case "half":
      return readFloat(type, text);
    case "enum":
      return readEnum(text);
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

export function readOperand(testCase: Case, operand: Operand, options?: ZoneOptions): Value {
  return readValue(typeOfOperand(testCase, operand), testCase[operand], options);
}

export function readFloat(type: FloatType, text: string): number {
  return nearestOfType(type, Number(text));
}

export function nearestOfType(type: FloatType, value: number): number {
  return type === "double" ? value : type === "single" ? Math.fround(value) : roundToHalf(value);
}

/** The text of a library result. */
export function writeValue(type: ValueType, value: unknown): string {
  if (typeof value === "string") return value;
  if (value instanceof Decimal) return value.isNegative && value.sign === 0 ? `-${value}` : value.toString();
  if (isTime(type)) return writeTime(value as TimeValue);
  return isFloat(type) ? writeFloat(type, value as number) : String(value);
}

/** Short text that reads back as the value. */
export function writeFloat(type: FloatType, value: number): string {
  if (Object.is(value, -0)) return "-0";
  for (let digits = type === "half" ? 3 : 6; type !== "double" && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (nearestOfType(type, short) === value) return String(short);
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
  if (isTime(type)) return timeProblem(type, text);
  switch (type) {
    case "decimal":
      if (!/^-?\d+(\.\d+)?$/.test(text)) return "plain digits such as -12.1100";
      return fitsDecimal(text) ? undefined : "at most 28 places, and digits below 2^96";
    case "double":
    case "single":
    case "half":
      return text === "NaN" || (text.trim() !== "" && !Number.isNaN(Number(text)))
        ? undefined
        : "a number such as 0.1, 1e+21, -0 or NaN";
    case "enum":
      return readEnumerated(text) ? undefined : "a value with its enum, such as 3 in flags byte {Read=1,Write=2}";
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
