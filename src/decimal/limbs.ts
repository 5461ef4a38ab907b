import { powerOfTen } from "../digits/powers.ts";
import type { DecimalParts } from "./parts.ts";

/** Five products of two limbs, with a carry, are still a safe integer. */
export const LIMB_DIGITS = 7;
export const BASE = 1e7;
/** For the longest number that arises, a dividend of 59 digits, with room to spare. */
const CAPACITY = 16;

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
    const carry = value >= 0 && value < BASE ? 0 : Math.floor(value / BASE);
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
    const start = Math.floor(zeros / LIMB_DIGITS);
    for (let index = 0; index < start; index++) this.limbs[index] = 0;
    const factor = powerOfTen(zeros - start * LIMB_DIGITS);
    const [lowTop, highTop] = [Math.floor(low / BASE), Math.floor(high / BASE)];
    let carry = this.put(start, (low - lowTop * BASE) * factor);
    carry = this.put(start + 1, lowTop * factor + carry);
    carry = this.put(start + 2, (high - highTop * BASE) * factor + carry);
    this.limbs[start + 4] = this.put(start + 3, highTop * factor + carry);
    return this.trim(start + 5);
  }

  loadDigits(digits: string): this {
    let length = 0;
    for (let end = digits.length; end > 0; end -= LIMB_DIGITS)
      this.put(length++, Number(digits.slice(Math.max(end - LIMB_DIGITS, 0), end)));
    return this.trim(length);
  }

  digitCount(): number {
    if (this.length === 0) return 0;
    const top = this.get(this.length - 1);
    let digits = 1;
    while (top >= powerOfTen(digits)) digits++;
    return (this.length - 1) * LIMB_DIGITS + digits;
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

  setToProduct(a: Limbs, b: Limbs): this {
    const length = a.length + b.length;
    let carry = 0;
    for (let index = 0; index < length; index++) {
      let column = carry;
      const last = Math.min(index, a.length - 1);
      for (let inA = Math.max(index - b.length + 1, 0); inA <= last; inA++) column += a.get(inA) * b.get(index - inA);
      carry = this.put(index, column);
    }
    return this.trim(length);
  }

  /** Long division. What is left of `rest` is the remainder. */
  setToQuotient(rest: Limbs, divisor: Limbs): this {
    const length = Math.max(rest.length - divisor.length + 1, 0);
    // Doubles get a limb of the quotient right to far within one. The bias leaves only "one too many" to mend.
    const reciprocal = (1 + 1e-12) / divisor.estimate(0, divisor.length);
    for (let index = length - 1; index >= 0; index--) {
      const guess = Math.floor(rest.estimate(index, divisor.length + 1) * reciprocal);
      const isTooMany = rest.addMultiple(divisor, -guess, index) < 0;
      if (isTooMany) rest.addMultiple(divisor, 1, index);
      this.limbs[index] = isTooMany ? guess - 1 : guess;
    }
    rest.trim(rest.length);
    return this.trim(length);
  }

  /** About the number that `count` limbs from `start` make. */
  private estimate(start: number, count: number): number {
    let value = 0;
    for (let index = start + count - 1; index >= start; index--) value = value * BASE + this.get(index);
    return value;
  }

  /** Adds `other` × `factor` from limb `start` on, and returns the carry out of the limb above it. */
  private addMultiple(other: Limbs, factor: number, start: number): number {
    let carry = 0;
    for (let index = 0; index <= other.length; index++)
      carry = this.put(start + index, this.get(start + index) + factor * other.get(index) + carry);
    return carry;
  }
}

/** Nothing that uses these calls back into other code, so no two uses overlap. */
export const left: Limbs = /* @__PURE__ */ new Limbs();
export const right: Limbs = /* @__PURE__ */ new Limbs();
export const result: Limbs = /* @__PURE__ */ new Limbs();
