import { bigPowerOfTen } from "../digits/powers.ts";
import { OverflowException } from "../errors.ts";
import { bigParts, type DecimalParts, MAX_COEFFICIENT, MAX_SCALE } from "./parts.ts";

/** The least coefficient that is still too wide once `index` digits are dropped. */
const TOO_WIDE = /* @__PURE__ */ Array.from(
  { length: 60 },
  (_, dropped) => (MAX_COEFFICIENT + 1n) * bigPowerOfTen(dropped),
);

/** An exact result, rounded half to even at the largest scale that fits. `undefined` if even scale 0 does not. */
export function fitDecimal(negative: boolean, coefficient: bigint, scale: number): DecimalParts | undefined {
  if (scale <= MAX_SCALE && coefficient <= MAX_COEFFICIENT) return bigParts(negative, coefficient, scale);
  // Rounding up can reach 2^96, and then one more digit has to go.
  for (let dropped = Math.max(scale - MAX_SCALE, excessDigits(coefficient)); dropped <= scale; dropped++) {
    const rounded = divideToEven(coefficient, bigPowerOfTen(dropped));
    if (rounded <= MAX_COEFFICIENT) return bigParts(negative, rounded, scale - dropped);
  }
  return undefined;
}

export function orOverflow(parts: DecimalParts | undefined): DecimalParts {
  if (!parts) throw new OverflowException("The value is too large or too small for a Decimal.");
  return parts;
}

export function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRemainder = (dividend - quotient * divisor) << 1n;
  return twiceRemainder > divisor || (twiceRemainder === divisor && (quotient & 1n) === 1n) ? quotient + 1n : quotient;
}

/** How many digits must go for the rest to fit 96 bits. */
export function excessDigits(coefficient: bigint): number {
  let low = 0;
  for (let high = TOO_WIDE.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (coefficient >= (TOO_WIDE[middle] as bigint)) low = middle + 1;
    else high = middle;
  }
  return low;
}
