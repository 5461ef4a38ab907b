import { checkNumber, outOfRange, wrongType } from "../arguments.ts";
import { ArgumentException } from "../errors.ts";
import { fromBinary, toBinary } from "./binary.ts";
import { type DecimalParts, MAX_SCALE } from "./parts.ts";

/** The low, middle and high words of the coefficient, then the flags: the scale in bits 16 to 23, the sign in bit 31. */
export type DecimalBits = [lo: number, mid: number, hi: number, flags: number];

const SIGN_BIT = 1 << 31;
const SCALE_BITS = 0xff << 16;

export function toBits({ negative, high, low, scale }: DecimalParts): DecimalBits {
  const { top, bottom } = toBinary(high, low);
  return [bottom | 0, (top << 16) | (bottom / 2 ** 32), (top / 2 ** 16) | 0, (negative ? SIGN_BIT : 0) | (scale << 16)];
}

export function fromBits(bits: ArrayLike<number>): DecimalParts {
  if (typeof bits !== "object" || typeof bits?.length !== "number")
    throw wrongType("bits", "an array of numbers", bits);
  if (bits.length !== 4) throw new ArgumentException(`A Decimal has four words of bits, not ${bits.length}.`);
  const lo = checkWord("bits[0]", bits[0] as number);
  const mid = checkWord("bits[1]", bits[1] as number);
  const hi = checkWord("bits[2]", bits[2] as number);
  const flags = checkWord("bits[3]", bits[3] as number);
  const scale = (flags & SCALE_BITS) >> 16;
  if ((flags & ~(SIGN_BIT | SCALE_BITS)) !== 0 || scale > MAX_SCALE) {
    throw new ArgumentException(`The flags word ${flags} holds more than a sign and a scale of 0 to ${MAX_SCALE}.`);
  }
  return fromWords(lo, mid, hi, flags < 0, scale);
}

export function fromWords(lo: number, mid: number, hi: number, negative: boolean, scale: number): DecimalParts {
  return fromBinary(negative, (hi >>> 0) * 2 ** 16 + (mid >>> 16), (mid & 0xffff) * 2 ** 32 + (lo >>> 0), scale);
}

/** Signed or unsigned: JavaScript writes 0x80000000 as a positive number. */
export function checkWord(name: string, word: number): number {
  if ((checkNumber(name, word) | 0) !== word && word >>> 0 !== word) throw outOfRange(name, "a 32-bit integer", word);
  return word | 0;
}
