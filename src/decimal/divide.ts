import { powerOfTen } from "../digits/powers.ts";
import { DivideByZeroException } from "../errors.ts";
import { fitDecimal, MAX_DIGITS, orOverflow } from "./fit.ts";
import { LIMB_DIGITS, type Limbs, left, result, right } from "./limbs.ts";
import { coefficientOf, type DecimalParts, isZero, LOW_DIGITS, MAX_SCALE } from "./parts.ts";
import { divideQuickly } from "./quick.ts";
import { withoutTrailingZeros } from "./scale.ts";

/**
 * Where the coefficients divide evenly the scale is the difference of the two: 500.000 / 2.00 is 250.0.
 * Any other quotient is rounded half to even at the largest scale that fits, and loses its trailing zeros.
 */
export function divide(a: DecimalParts, b: DecimalParts): DecimalParts {
  checkDivisor(b);
  return divideQuickly(a, b) ?? divideInLimbs(a, b);
}

export function divideInLimbs(a: DecimalParts, b: DecimalParts): DecimalParts {
  const naturalScale = a.scale - b.scale;
  // Enough for one digit more than can be kept, which then decides the rounding.
  const zeros = Math.min(MAX_DIGITS + 1 + right.load(b).digitCount() - digitCountOf(a), MAX_SCALE + 1 - naturalScale);
  result.setToQuotient(left.load(a, zeros), right);
  const isExact = left.length === 0;
  const leastScale = isExact && endsInZeros(result, zeros) ? Math.max(naturalScale, 0) : 0;
  const hasMore = !isExact || (b.high > 0 && missesTie(a, b));
  const quotient = fitDecimal(a.negative !== b.negative, result, naturalScale + zeros, hasMore);
  return withoutTrailingZeros(orOverflow(quotient), leastScale);
}

export function checkDivisor(divisor: DecimalParts): void {
  if (isZero(divisor)) throw new DivideByZeroException("A Decimal was divided by zero.");
}

function digitCountOf({ high, low }: DecimalParts): number {
  const top = high || low;
  let count = top >= 1e7 ? 8 : 0;
  while (top >= powerOfTen(count)) count++;
  return high ? count + LOW_DIGITS : count;
}

function endsInZeros(number: Limbs, count: number): boolean {
  for (let index = 0; index * LIMB_DIGITS < count; index++) {
    if (number.get(index) % powerOfTen(Math.min(count - index * LIMB_DIGITS, LIMB_DIGITS)) !== 0) return false;
  }
  return true;
}

/**
 * .NET adds nine digits to a quotient at a time. Where the divisor has more than 64 bits, and it is the last step's
 * own digits that take the quotient past 96 bits, it believes that more digits follow, so a tie goes up.
 */
function missesTie(a: DecimalParts, b: DecimalParts): boolean {
  const divisor = coefficientOf(b);
  let dividend = coefficientOf(a);
  for (let added = 1; divisor >> 64n > 0n && added <= MAX_SCALE - a.scale + b.scale; added++) {
    dividend *= 10n;
    const quotient = dividend / divisor;
    const lastStep = quotient % 10n ** BigInt(added % 9 || 9);
    if (quotient >> 96n > 0n) return (quotient - lastStep) >> 96n === 0n;
  }
  return false;
}
