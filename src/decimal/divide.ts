import { bigPowerOfTen } from "../digits/powers.ts";
import { DivideByZeroException } from "../errors.ts";
import { divideToEven, excessDigits, orOverflow } from "./fit.ts";
import { bigAt, bigParts, type DecimalParts, MAX_COEFFICIENT, MAX_SCALE } from "./parts.ts";
import { withoutTrailingZeros } from "./scale.ts";

/**
 * Where the coefficients divide evenly the scale is the difference of the two: 500.000 / 2.00 is 250.0.
 * Any other quotient is rounded half to even at the largest scale that fits, and loses its trailing zeros.
 */
export function divide(a: DecimalParts, b: DecimalParts): DecimalParts {
  checkDivisor(b);
  const negative = a.negative !== b.negative;
  const dividend = bigAt(a, a.scale);
  const divisor = bigAt(b, b.scale);
  const naturalScale = a.scale - b.scale;
  if (naturalScale > 0 && dividend % divisor === 0n) return bigParts(negative, dividend / divisor, naturalScale);

  const at = (scale: number) => dividend * bigPowerOfTen(scale - naturalScale);
  for (let scale = MAX_SCALE - excessDigits(at(MAX_SCALE) / divisor); scale >= 0; scale--) {
    const quotient = divideToEven(at(scale), divisor);
    if (quotient <= MAX_COEFFICIENT) return withoutTrailingZeros(bigParts(negative, quotient, scale));
  }
  return orOverflow(undefined);
}

export function checkDivisor({ coefficient }: DecimalParts): void {
  if (coefficient === 0) throw new DivideByZeroException("A Decimal was divided by zero.");
}
