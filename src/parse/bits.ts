import { type Integer, type IntegerType, represent, wrap } from "../integer-types.ts";
import { checkResultLength } from "../limits.ts";
import type { Profile } from "../profile.ts";
import { Cursor, isWhite } from "./cursor.ts";
import type { Failure } from "./parser.ts";
import { NumberStyles } from "./styles.ts";

// Hexadecimal and binary text, in two's complement: no sign, and no `0x`.

const HEX = { digits: /^[\da-f]+/i, prefix: "0x", bitsPerDigit: 4 };
const BINARY = { digits: /^[01]+/, prefix: "0b", bitsPerDigit: 1 };

export function allowsBits(styles: number): boolean {
  return (styles & (NumberStyles.AllowHexSpecifier | NumberStyles.AllowBinarySpecifier)) !== 0;
}

export function isOnly(allowed: number, styles: number): boolean {
  return (styles & ~allowed) === 0;
}

export function readBits(text: string, styles: number, type: IntegerType, profile: Profile): Integer | Failure {
  const base = baseOf(styles);
  const cursor = new Cursor(text, profile);
  if (styles & NumberStyles.AllowLeadingWhite) cursor.skipWhite();
  const [digits = ""] = base.digits.exec(text.slice(cursor.position)) ?? [];
  cursor.position += digits.length;
  if (styles & NumberStyles.AllowTrailingWhite) cursor.skipWhite();
  if (digits === "" || !cursor.isAtEnd()) return "malformed";
  const value = BigInt(base.prefix + digits);
  return value >> BigInt(type.bits) > 0n ? "overflow" : represent(wrap(value, type), type);
}

/** For a BigInteger the top bit of the first digit is the sign: `FF` is -1, and `0FF` is 255. */
export function readBigBits(text: string, styles: number, profile: Profile): bigint | Failure {
  const base = baseOf(styles);
  const written = trim(profile.sharedBigIntegerText ? text : withoutTrailingNuls(text), styles);
  checkResultLength(written.length);
  const hasPadding = profile.sharedBigIntegerText && !profile.bigBitsRefuseNuls && written.includes("\0");
  const digits = hasPadding ? withNulsAsPadding(written, base) : written;
  if (base.digits.exec(digits)?.[0] !== digits) return "malformed";
  const isNegative = Number.parseInt(written.charAt(0), 16) >> (base.bitsPerDigit - 1) === 1;
  return BigInt(base.prefix + digits) - (isNegative ? 1n << BigInt(digits.length * base.bitsPerDigit) : 0n);
}

/**
 * .NET reads 32 bits at a time, counted from the right, and lets NULs end a block: they act as zeros in front
 * of it. In hexadecimal that goes only as far as the first block that is more than the sign.
 */
function withNulsAsPadding(written: string, base: typeof HEX): string {
  const size = 32 / base.bitsPerDigit;
  const signOnly = /^[0-7]/.test(written) ? /^0*$/ : /^f*$/i;
  let digits = "";
  let isAllSign = true;
  for (let end = written.length % size || size; end <= written.length; end += size) {
    const block = written.slice(digits.length, end);
    const [, kept] = base === BINARY || isAllSign ? (/^([^\0]+)\0*$/.exec(block) ?? []) : [];
    const padded = kept?.padStart(block.length, "0") ?? block;
    isAllSign &&= signOnly.test(padded);
    digits += padded;
  }
  return digits;
}

function withoutTrailingNuls(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 0) end--;
  return text.slice(0, end);
}

function baseOf(styles: number): typeof HEX {
  return styles & NumberStyles.AllowHexSpecifier ? HEX : BINARY;
}

function trim(text: string, styles: number): string {
  let [start, end] = [0, text.length];
  while (styles & NumberStyles.AllowLeadingWhite && start < end && isWhite(text.charCodeAt(start))) start++;
  while (styles & NumberStyles.AllowTrailingWhite && start < end && isWhite(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}
