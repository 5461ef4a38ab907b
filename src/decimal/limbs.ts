import { numberIn } from "../digits/digits.ts";
import { powerOfTen } from "../digits/powers.ts";
import type { DecimalParts } from "./parts.ts";

/** Five products of two limbs, with a carry, are still a safe integer. */
export const LIMB_DIGITS = 7;
export const BASE = 1e7;
/** For the longest number that arises, a dividend of 59 digits, with room to spare. */
const CAPACITY = 16;
/** A guess from three limbs is off by under 10^-5. This much more leaves only "one too many" to mend. */
const BIAS = 1e-4;

/** A whole number in base 10^7, least significant limb first. It is changed in place, so a few serve for all arithmetic. */
export class Limbs {
  /** Without leading zeros, so 0 for zero. */
  length = 0;
  private readonly limbs = new Float64Array(CAPACITY);

  get(index: number): number {
    return index < this.length ? (this.limbs[index] as number) : 0;
  }

  /** Sets a limb to the low part of `value`, and returns what carries over: -1 for a borrow. */
  put(index: number, value: number): number {
    const carry = Math.floor(value / BASE);
    this.limbs[index] = value - carry * BASE;
    return carry;
  }

  /** Takes the first `length` limbs for the number. */
  trim(length: number): this {
    let significant = length;
    while (significant > 0 && this.limbs[significant - 1] === 0) significant--;
    this.length = significant;
    return this;
  }

  /** A decimal's coefficient, with `zeros` more digits after it. */
  load({ high, low }: DecimalParts, zeros = 0): this {
    const start = (zeros / LIMB_DIGITS) | 0;
    for (let index = 0; index < start; index++) this.limbs[index] = 0;
    const factor = powerOfTen(zeros - start * LIMB_DIGITS);
    const lowTop = Math.floor(low / BASE);
    const highTop = Math.floor(high / BASE);
    let carry = this.put(start, (low - lowTop * BASE) * factor);
    carry = this.put(start + 1, lowTop * factor + carry);
    carry = this.put(start + 2, (high - highTop * BASE) * factor + carry);
    this.limbs[start + 4] = this.put(start + 3, highTop * factor + carry);
    return this.trim(start + 5);
  }

  loadDigits(digits: string): this {
    let length = 0;
    for (let end = digits.length; end > 0; end -= LIMB_DIGITS)
      this.put(length++, numberIn(digits, Math.max(end - LIMB_DIGITS, 0), end));
    return this.trim(length);
  }

  digitCount(): number {
    if (this.length === 0) return 0;
    const top = this.get(this.length - 1);
    return (this.length - 1) * LIMB_DIGITS + digitsIn(top);
  }

  /** Negative, zero or positive. */
  compare(other: Limbs): number {
    let index = Math.max(this.length, other.length, 1) - 1;
    while (index > 0 && this.get(index) === other.get(index)) index--;
    return this.get(index) - other.get(index);
  }

  /** Adds `other`, or with `sign` -1 subtracts it from a number that is no smaller. */
  add(other: Limbs, sign: 1 | -1): this {
    const length = Math.max(this.length, other.length) + 1;
    let carry = 0;
    for (let index = 0; index < length; index++)
      carry = this.put(index, this.get(index) + sign * other.get(index) + carry);
    return this.trim(length);
  }

  /** Four limbs by four, written out. The top ones may reach 8 × 10^7, and their product is still safe. */
  setToProduct(a: DecimalParts, b: DecimalParts): this {
    const a1 = Math.floor(a.low / BASE);
    const a3 = Math.floor(a.high / BASE);
    const b1 = Math.floor(b.low / BASE);
    const b3 = Math.floor(b.high / BASE);
    const a0 = a.low - a1 * BASE;
    const a2 = a.high - a3 * BASE;
    const b0 = b.low - b1 * BASE;
    const b2 = b.high - b3 * BASE;
    const { limbs } = this;
    limbs[0] = a0 * b0;
    limbs[1] = a0 * b1 + a1 * b0;
    limbs[2] = a0 * b2 + a1 * b1 + a2 * b0;
    limbs[3] = a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0;
    limbs[4] = a1 * b3 + a2 * b2 + a3 * b1;
    limbs[5] = a2 * b3 + a3 * b2;
    limbs[6] = a3 * b3;
    limbs[7] = 0;
    limbs[8] = this.carryThrough(8);
    return this.trim(9);
  }

  /**
   * Long division. What is left of `rest` is the remainder. Nothing is carried until the end: a limb takes at most five
   * products, and a wrong guess at one limb of the quotient is made up for by the next.
   */
  setToQuotient(rest: Limbs, divisor: Limbs): this {
    const size = divisor.length;
    const length = rest.length - size + 1;
    if (length <= 0) return this.trim(0);
    const { limbs } = rest;
    const reciprocal = 1 / divisor.leading(size - 1, 0);
    for (let index = length - 1; index >= 0; index--) {
      const top = index + size - 1;
      const guess = Math.floor(rest.leading(top, index) * reciprocal + BIAS);
      for (let inner = 0; inner < size; inner++)
        limbs[index + inner] = (limbs[index + inner] as number) - guess * (divisor.limbs[inner] as number);
      if (index > 0) limbs[top - 1] = (limbs[top - 1] as number) + (limbs[top] as number) * BASE;
      this.limbs[index] = guess;
    }
    if (rest.carryThrough(size) < 0) {
      for (let index = 0; index < size; index++) limbs[index] = (limbs[index] as number) + divisor.get(index);
      rest.carryThrough(size);
      this.limbs[0] = (this.limbs[0] as number) - 1;
    }
    rest.trim(size);
    this.carryThrough(length);
    return this.trim(length);
  }

  /** Limb `top`, with the next two as its fraction, as far as they are from `least` on. */
  private leading(top: number, least: number): number {
    const { limbs } = this;
    const second = top > least ? (limbs[top - 1] as number) * 1e-7 : 0;
    return (limbs[top] as number) + second + (top > least + 1 ? (limbs[top - 2] as number) * 1e-14 : 0);
  }

  /** Brings the first `count` limbs into range, and returns what carries over. */
  private carryThrough(count: number): number {
    let carry = 0;
    for (let index = 0; index < count; index++) {
      const value = (this.limbs[index] as number) + carry;
      carry = Math.floor(value / BASE);
      this.limbs[index] = value - carry * BASE;
    }
    return carry;
  }
}

/** Of a whole number from 1 to 2^31. Its count of bits tells to within one, since 1233 / 4096 is about log 2. */
function digitsIn(value: number): number {
  const least = ((32 - Math.clz32(value)) * 1233) >> 12;
  return least + Number(value >= powerOfTen(least));
}

/** Nothing that uses these calls back into other code, so no two uses overlap. */
export const left: Limbs = /* @__PURE__ */ new Limbs();
export const right: Limbs = /* @__PURE__ */ new Limbs();
export const result: Limbs = /* @__PURE__ */ new Limbs();
