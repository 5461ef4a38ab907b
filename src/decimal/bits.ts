import { checkNumber, outOfRange, wrongType } from "../arguments.ts";
import { ArgumentException } from "../errors.ts";
import { orOverflow } from "./fit.ts";
import { coefficientOf, type DecimalParts, fromCoefficient, MAX_SCALE } from "./parts.ts";

/** The low, middle and high words of the coefficient, then the flags: the scale in bits 16 to 23, the sign in bit 31. */
export type DecimalBits = [lo: number, mid: number, hi: number, flags: number];

const SIGN_BIT = 1 << 31;
const SCALE_BITS = 0xff << 16;

export function toBits(value: DecimalParts): DecimalBits {
  const { negative, scale } = value;
  const coefficient = coefficientOf(value);
  const word = (shift: bigint) => Number(BigInt.asIntN(32, coefficient >> shift));
  return [word(0n), word(32n), word(64n), (negative ? SIGN_BIT : 0) | (scale << 16)];
}

export function fromBits(bits: ArrayLike<number>): DecimalParts {
  if (typeof bits !== "object" || typeof bits?.length !== "number")
    throw wrongType("bits", "an array of numbers", bits);
  if (bits.length !== 4) throw new ArgumentException(`A Decimal has four words of bits, not ${bits.length}.`);
  const [lo, mid, hi, flags] = Array.from(bits, (word, index) => checkWord(`bits[${index}]`, word)) as DecimalBits;
  const scale = (flags & SCALE_BITS) >> 16;
  if ((flags & ~(SIGN_BIT | SCALE_BITS)) !== 0 || scale > MAX_SCALE) {
    throw new ArgumentException(`The flags word ${flags} holds more than a sign and a scale of 0 to ${MAX_SCALE}.`);
  }
  return fromWords(lo, mid, hi, flags < 0, scale);
}

export function fromWords(lo: number, mid: number, hi: number, negative: boolean, scale: number): DecimalParts {
  const coefficient = (BigInt(hi >>> 0) << 64n) | (BigInt(mid >>> 0) << 32n) | BigInt(lo >>> 0);
  return orOverflow(fromCoefficient(negative, coefficient, scale));
}

/** Signed or unsigned: JavaScript writes 0x80000000 as a positive number. */
export function checkWord(name: string, word: number): number {
  if ((checkNumber(name, word) | 0) !== word && word >>> 0 !== word) throw outOfRange(name, "a 32-bit integer", word);
  return word | 0;
}
