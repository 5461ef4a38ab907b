import { type Digits, roundDigitsToEven, scaledDigits } from "./digits.ts";
import { exactDigits, isNegative } from "./float-exact.ts";
import { MAX_EXACT_POWER, powerOfTen } from "./powers.ts";

/** A finite double, correctly rounded to `places` after the point, ties to even. */
export function digitsToPlaces(value: number, places: number): Digits {
  const rounded = roundClearOfTie(shift(Math.abs(value), places));
  if (rounded >= 0) return scaledDigits(isNegative(value), rounded, places, true);
  const exact = exactDigits(value);
  return roundDigitsToEven(exact, exact.point + places);
}

/** A finite double, correctly rounded to `count` significant digits, ties to even. */
export function significantDigits(value: number, count: number): Digits {
  const magnitude = Math.abs(value);
  const places = count - 1 - Math.floor(Math.log10(magnitude));
  const shifted = shift(magnitude, places);
  const rounded = roundClearOfTie(shifted);
  // The logarithm is only a guess. It was right if `shifted` has `count` digits before its point.
  if (rounded >= 0 && shifted > powerOfTen(count - 1) && shifted < powerOfTen(count)) {
    return scaledDigits(value < 0, rounded, places, true);
  }
  return roundDigitsToEven(exactDigits(value), count);
}

/** `magnitude` × 10^`places` with a single rounding, or NaN where the power of ten is not exact. */
function shift(magnitude: number, places: number): number {
  if (Math.abs(places) > MAX_EXACT_POWER) return Number.NaN;
  return places >= 0 ? magnitude * powerOfTen(places) : magnitude / powerOfTen(-places);
}

/**
 * The integer nearest to the true product that `shifted` was rounded from, or -1 if that cannot be told.
 * Below 2^52 every n + ½ is a double, and rounding never carries a value past a double: so unless
 * `shifted` is on a tie, the true product is on the same side of it.
 */
function roundClearOfTie(shifted: number): number {
  const rounded = Math.round(shifted);
  return shifted < 2 ** 52 && rounded - shifted !== 0.5 ? rounded : -1;
}
