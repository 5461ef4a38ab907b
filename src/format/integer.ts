import type { NumberFormat } from "../culture/culture.ts";
import { makeParts } from "../decimal/parts.ts";
import { type Digits, makeDigits, zeros } from "../digits/digits.ts";
import {
  checkInteger,
  type FixedIntegerName,
  INTEGER_TYPES,
  type Integer,
  type IntegerType,
} from "../integer-types.ts";
import { checkResultLength } from "../limits.ts";
import type { FormatOptions, FormatOrOptions } from "../options.ts";
import { bitsOf } from "./bits.ts";
import { layOutExact } from "./exact.ts";
import { applyFormatter, type Formatter } from "./formatter.ts";
import { quickDecimal } from "./quick.ts";
import { compileNumericFormat, isCustom, type Specifier } from "./specifier.ts";

/** .NET's `ToString(format, provider)` of an integer type. A value that the type cannot hold throws a RangeError. */
export type FormatInteger = (value: number | bigint, format?: FormatOrOptions, options?: FormatOptions) => string;

export const formatSByte: FormatInteger = /* @__PURE__ */ formatAs("sbyte");
export const formatByte: FormatInteger = /* @__PURE__ */ formatAs("byte");
export const formatInt16: FormatInteger = /* @__PURE__ */ formatAs("int16");
export const formatUInt16: FormatInteger = /* @__PURE__ */ formatAs("uint16");
export const formatInt32: FormatInteger = /* @__PURE__ */ formatAs("int32");
export const formatUInt32: FormatInteger = /* @__PURE__ */ formatAs("uint32");
export const formatInt64: FormatInteger = /* @__PURE__ */ formatAs("int64");
export const formatUInt64: FormatInteger = /* @__PURE__ */ formatAs("uint64");
export const formatInt128: FormatInteger = /* @__PURE__ */ formatAs("int128");
export const formatUInt128: FormatInteger = /* @__PURE__ */ formatAs("uint128");

const MINUS = 45;

export function formatAs(name: FixedIntegerName): FormatInteger {
  const type = INTEGER_TYPES[name];
  const formatter = integerFormatter(type);
  return (value, format, options) => applyFormatter(formatter, checkInteger("value", value, type), format, options);
}

export function integerFormatter(type: IntegerType): Formatter<Integer> {
  return (value, format, info, profile) => {
    const compiled = compileNumericFormat(format, profile);
    if (!isCustom(compiled)) {
      const { letter, precision } = compiled;
      if (letter === "D" || (letter === "G" && precision <= 0)) return layOutWhole(value, precision, info);
      if (letter === "X" || (letter === "B" && profile.binaryText)) {
        return layOutBits(bitsOf(value, type, letter === "X" ? 16 : 2), compiled, "0");
      }
    }
    const quick =
      typeof value === "number" && quickDecimal(makeParts(value < 0, 0, Math.abs(value), 0), compiled, info);
    return quick || layOutExact(integerDigits(value), compiled, info, profile);
  };
}

export function integerDigits(value: Integer): Digits {
  const text = `${value}`;
  const negative = text.charCodeAt(0) === MINUS;
  const digits = negative ? text.slice(1) : value ? text : "";
  return makeDigits(negative, digits, digits.length, false);
}

/** `-0042` */
export function layOutWhole(value: Integer, minDigits: number, info: NumberFormat): string {
  checkResultLength(minDigits);
  const text = `${value}`;
  if (text.charCodeAt(0) !== MINUS) return zeros(minDigits - text.length) + text;
  if (info.negativeSign === "-" && minDigits < text.length) return text;
  return info.negativeSign + zeros(minDigits + 1 - text.length) + text.slice(1);
}

/** `00FF`, from hexadecimal or binary digits in lower case. */
export function layOutBits(digits: string, { letter, precision, lowerCase }: Specifier, fill: string): string {
  checkResultLength(precision);
  const padded = fill === "0" ? zeros(precision - digits.length) + digits : digits.padStart(precision, fill);
  return lowerCase || letter === "B" ? padded : padded.toUpperCase();
}
