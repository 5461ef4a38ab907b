import { powerOfTwo } from "../digits/narrow-floats.ts";
import { type Integer, type IntegerType, joinWords, wrap, wrapWord } from "../integer-types.ts";
import { checkResultLength } from "../limits.ts";
import type { Profile } from "../profile.ts";
import { Cursor, isWhite } from "./cursor.ts";
import type { Failure } from "./parser.ts";
import { NumberStyles } from "./styles.ts";

// Hexadecimal and binary text, in two's complement: no sign, and no `0x`.

const HEX = { digits: /^[\da-f]+/i, prefix: "0x", bitsPerDigit: 4 };
const BINARY = { digits: /^[01]+/, prefix: "0b", bitsPerDigit: 1 };

/** By ASCII code, and 16 for what is no digit. */
const DIGITS = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, unit) => {
  const digit = Number.parseInt(String.fromCharCode(unit), 16);
  return Number.isNaN(digit) ? 16 : digit;
});

export function allowsBits(styles: number): boolean {
  return (styles & (NumberStyles.AllowHexSpecifier | NumberStyles.AllowBinarySpecifier)) !== 0;
}

export function isOnly(allowed: number, styles: number): boolean {
  return (styles & ~allowed) === 0;
}

export function readBits(text: string, styles: number, type: IntegerType, profile: Profile): Integer | Failure {
  const { bitsPerDigit, prefix } = baseOf(styles);
  const cursor = new Cursor(text, profile);
  if (styles & NumberStyles.AllowLeadingWhite) cursor.skipWhite();
  const start = cursor.position;
  const base = 1 << bitsPerDigit;
  const { end, high, low } = readInBase(text, start, base);
  cursor.position = end;
  if (styles & NumberStyles.AllowTrailingWhite) cursor.skipWhite();
  if (end === start || !cursor.isAtEnd()) return "malformed";
  if (type.bits <= 32) return high > 0 || low >= powerOfTwo(type.bits) ? "overflow" : wrapWord(low, type);
  if (type.bits === 64) return high >= 2 ** 32 ? "overflow" : joinWords(high, low, type.signed);
  const value = BigInt(prefix + text.slice(start, end));
  return value >> BigInt(type.bits) > 0n ? "overflow" : wrap(value, type);
}

/**
 * The digits of a base up to 16 that stand at `start`, as `high` × 2^32 + `low`. The low word is kept exactly, and up to
 * 2^66 a sum in doubles is so near the number that it tells the high one.
 */
export function readInBase(text: string, start: number, base: number): { end: number; high: number; low: number } {
  let magnitude = 0;
  let low = 0;
  let end = start;
  for (; end < text.length; end++) {
    const unit = text.charCodeAt(end);
    const digit = unit < 128 ? (DIGITS[unit] as number) : base;
    if (digit >= base) break;
    magnitude = magnitude * base + digit;
    low = (Math.imul(low, base) + digit) | 0;
  }
  return { end, high: Math.floor((magnitude - (low >>> 0)) / 2 ** 32 + 0.5), low: low >>> 0 };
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
