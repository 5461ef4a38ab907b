import type { Integer, IntegerType } from "../integer-types.ts";

/** A value's two's complement in base 2, 8 or 16: in lower case, and without leading zeros. */
export function bitsOf(value: Integer, { bits }: IntegerType, base: number): string {
  if (bits > 32) return BigInt.asUintN(bits, BigInt(value)).toString(base);
  const word = (Number(value) << (32 - bits)) >>> (32 - bits);
  // V8 takes a slow way, meant for fractions, with a number of 32 bits.
  return (word < 2 ** 31 ? word | 0 : BigInt(word)).toString(base);
}
