import { checkInt32, checkOneOf, checkString, quote } from "../arguments.ts";
import { ArgumentException, ArgumentOutOfRangeException, FormatException, OverflowException } from "../errors.ts";
import {
  checkInteger,
  fits,
  INTEGER_TYPE_NAMES,
  INTEGER_TYPES,
  type Integer,
  type IntegerTypeName,
  represent,
  wrap,
} from "../integer-types.ts";
import type { NumberTypes } from "./number-types.ts";

export type BaseTypeName = "byte" | "int16" | "int32" | "int64";

const DIGITS_OF_BASE: Readonly<Record<number, RegExp>> = { 2: /^[01]*/, 8: /^[0-7]*/, 10: /^\d*/, 16: /^[\da-f]*/i };
const PREFIX_OF_BASE: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

/** `Convert.ToString(value, base)`. Outside base 10 a negative value shows its two's complement. */
export function toBase(value: number | bigint, type: BaseTypeName, base: number): string {
  const integerType = INTEGER_TYPES[checkOneOf("type", type, ["byte", "int16", "int32", "int64"])];
  const whole = BigInt(checkInteger("value", value, integerType));
  digitsOf(base);
  return base === 10 ? `${whole}` : BigInt.asUintN(integerType.bits, whole).toString(base);
}

/** `Convert.ToInt32(text, base)` and its kin. Outside base 10 the text is two's complement, and may not have a minus. */
export function fromBase<Type extends IntegerTypeName>(text: string, type: Type, base: number): NumberTypes[Type];
export function fromBase(text: string, typeName: IntegerTypeName, base: number): Integer {
  checkString("text", text);
  checkOneOf("type", typeName, INTEGER_TYPE_NAMES);
  const type = INTEGER_TYPES[typeName];
  const overflow = () => new OverflowException(`${quote(text)} is too large or too small for ${type.name}.`);
  const digitPattern = digitsOf(base);
  if (text === "") throw new ArgumentOutOfRangeException("The text is empty.");
  const negative = text.startsWith("-");
  if (negative && base !== 10)
    throw new ArgumentException(`${quote(text)} has a minus sign, which only base 10 allows.`);
  if (negative && !type.signed) throw overflow();

  const body = text.replace(base === 16 ? /^\+?(0x)?/i : /^[+-]/, "");
  const [digits = ""] = digitPattern.exec(body) ?? [];
  // More than 65 digits overflow in any base, so the rest need not be read.
  const magnitude = BigInt(`${PREFIX_OF_BASE[base]}0${digits.replace(/^0+/, "").slice(0, 65)}`);
  // .NET reads into 32 or 64 bits. Overflowing those is reported before stray text, and overflowing the type after.
  const registerBits = BigInt(Math.max(type.bits, 32));
  const readsSigned = base === 10 && type.signed;
  if (readsSigned ? magnitude > 1n << (registerBits - 1n) : magnitude >> registerBits > 0n) throw overflow();
  if (digits === "" || digits !== body) throw new FormatException(`${quote(text)} is not a number in base ${base}.`);

  const value = negative ? -magnitude : magnitude;
  if (base === 10 ? !fits(value, type) : magnitude >> BigInt(type.bits) > 0n) throw overflow();
  return represent(wrap(value, type), type);
}

function digitsOf(base: number): RegExp {
  const pattern = DIGITS_OF_BASE[checkInt32("base", base)];
  if (!pattern) throw new ArgumentException(`base must be 2, 8, 10 or 16, but is ${base}.`);
  return pattern;
}
