import { type Digits, roundDigitsToEven, scaledDigits } from "./digits.ts";
import { exactDigits, isNegative } from "./float-exact.ts";
import { MAX_EXACT_POWER, powerOfTen } from "./powers.ts";

/** A finite double, correctly rounded to `places` after the point, ties to even. */
export function digitsToPlaces(value: number, places: number): Digits {
  const rounded = roundShifted(Math.abs(value), places);
  if (rounded >= 0) return scaledDigits(isNegative(value), rounded, places, true);
  const exact = exactDigits(value);
  return roundDigitsToEven(exact, exact.point + places);
}

/** A finite double, correctly rounded to `count` significant digits, ties to even. */
export function significantDigits(value: number, count: number): Digits {
  const magnitude = Math.abs(value);
  const places = count - 1 - Math.floor(Math.log10(magnitude));
  const shifted = shift(magnitude, places);
  const rounded = roundShifted(magnitude, places);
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
 * `magnitude` × 10^`places` rounded to an integer, ties to even; or -1 if doubles cannot tell.
 * Below 2^52 every n + ½ is a double, and rounding never carries a value past a double: so unless the
 * rounded product is on a tie, the true one is on the same side of it. On a tie, the product's error decides.
 */
export function roundShifted(magnitude: number, places: number): number {
  const shifted = shift(magnitude, places);
  const below = Math.floor(shifted);
  if (!(shifted < 2 ** 52)) return -1;
  if (shifted - below !== 0.5) return shifted - below < 0.5 ? below : below + 1;
  if (places < 0) return -1;
  const error = productError(magnitude, powerOfTen(places));
  return error > 0 || (error === 0 && below % 2 === 1) ? below + 1 : below;
}

/** What rounding took off `a` × `b`, exactly: halves of 26 bits multiply without any (Dekker's method). */
function productError(a: number, b: number): number {
  const [aHigh, bHigh] = [highHalf(a), highHalf(b)];
  const [aLow, bLow] = [a - aHigh, b - bHigh];
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function highHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
