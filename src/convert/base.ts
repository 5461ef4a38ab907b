import { checkInt32, checkOneOf, checkString, quote } from "../arguments.ts";
import { powerOfTwo } from "../digits/narrow-floats.ts";
import { ArgumentException, ArgumentOutOfRangeException, FormatException, OverflowException } from "../errors.ts";
import { bitsOf } from "../format/bits.ts";
import {
  checkInteger,
  fits,
  INTEGER_TYPE_NAMES,
  INTEGER_TYPES,
  type Integer,
  type IntegerType,
  type IntegerTypeName,
  joinWords,
  wrapWord,
} from "../integer-types.ts";
import { readInBase } from "../parse/bits.ts";
import type { NumberTypes } from "./number-types.ts";

export type BaseTypeName = "byte" | "int16" | "int32" | "int64";

const BASE_TYPES: readonly BaseTypeName[] = ["byte", "int16", "int32", "int64"];

/** `Convert.ToString(value, base)`. Outside base 10 a negative value shows its two's complement. */
export function toBase(value: number | bigint, type: BaseTypeName, base: number): string {
  const integerType = INTEGER_TYPES[checkOneOf("type", type, BASE_TYPES)];
  const whole = checkInteger("value", value, integerType);
  checkBase(base);
  return base === 10 ? `${whole}` : bitsOf(whole, integerType, base);
}

/** `Convert.ToInt32(text, base)` and its kin. Outside base 10 the text is two's complement, and may not have a minus. */
export function fromBase<Type extends IntegerTypeName>(text: string, type: Type, base: number): NumberTypes[Type];
export function fromBase(text: string, typeName: IntegerTypeName, base: number): Integer {
  checkString("text", text);
  checkOneOf("type", typeName, INTEGER_TYPE_NAMES);
  const type = INTEGER_TYPES[typeName];
  checkBase(base);
  if (text === "") throw new ArgumentOutOfRangeException("The text is empty.");
  const negative = text.charAt(0) === "-";
  if (negative && base !== 10)
    throw new ArgumentException(`${quote(text)} has a minus sign, which only base 10 allows.`);
  if (negative && !type.signed) throw overflow(text, type);

  let start = negative || text.charAt(0) === "+" ? 1 : 0;
  if (base === 16 && text.charAt(start) === "0" && /^x/i.test(text.charAt(start + 1))) start += 2;
  const { end, high, low } = readInBase(text, start, base);
  // .NET reads into 32 or 64 bits. Overflowing those is reported before stray text, and overflowing the type after.
  const isWide = type.bits === 64;
  const top = isWide ? high : high * 2 ** 32 + low;
  const isPastSigned = top > 2 ** 31 || (isWide && top === 2 ** 31 && low > 0);
  if (base === 10 && type.signed ? isPastSigned : top >= 2 ** 32) throw overflow(text, type);
  if (end === start || end < text.length) throw new FormatException(`${quote(text)} is not a number in base ${base}.`);

  if (isWide) {
    if (base === 10 && type.signed && !negative && high === 2 ** 31) throw overflow(text, type);
    return negative ? -joinWords(high, low, false) : joinWords(high, low, type.signed);
  }
  const value = negative ? -low : low;
  if (base === 10 ? !fits(value, type) : low >= powerOfTwo(type.bits)) throw overflow(text, type);
  return wrapWord(value, type);
}

function checkBase(base: number): void {
  if (checkInt32("base", base) !== 2 && base !== 8 && base !== 10 && base !== 16)
    throw new ArgumentException(`base must be 2, 8, 10 or 16, but is ${base}.`);
}

function overflow(text: string, type: IntegerType): OverflowException {
  return new OverflowException(`${quote(text)} is too large or too small for ${type.name}.`);
}
