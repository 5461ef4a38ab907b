import type { NumberFormat } from "../culture/culture.ts";
import { type Digits, scaledDigits } from "../digits/digits.ts";
import {
  checkInteger,
  type FixedIntegerName,
  INTEGER_TYPES,
  type Integer,
  type IntegerType,
} from "../integer-types.ts";
import { checkResultLength } from "../limits.ts";
import type { FormatOptions, FormatOrOptions } from "../options.ts";
import { layOutExact } from "./exact.ts";
import { applyFormatter, type Formatter } from "./formatter.ts";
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
      if (letter === "D") return layOutWhole(value, precision, info);
      if (letter === "X" || (letter === "B" && profile.binaryText)) {
        return layOutBits(BigInt.asUintN(type.bits, BigInt(value)).toString(letter === "X" ? 16 : 2), compiled, "0");
      }
    }
    return layOutExact(integerDigits(value), compiled, info, profile);
  };
}

export function integerDigits(value: Integer): Digits {
  return scaledDigits(value < 0, value < 0 ? -value : value, 0, false);
}

/** `-0042` */
export function layOutWhole(value: Integer, minDigits: number, info: NumberFormat): string {
  checkResultLength(minDigits);
  return value < 0 ? info.negativeSign + `${-value}`.padStart(minDigits, "0") : `${value}`.padStart(minDigits, "0");
}

/** `00FF`, from hexadecimal or binary digits in lower case. */
export function layOutBits(digits: string, { precision, lowerCase }: Specifier, fill: string): string {
  checkResultLength(precision);
  const padded = digits.padStart(precision, fill);
  return lowerCase ? padded : padded.toUpperCase();
}
