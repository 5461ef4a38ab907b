import { type Digits, roundDigitsToEven, scaledDigits } from "./digits.ts";
import { engineDigits, exactDigits, isNegative } from "./float-exact.ts";
import { powerOfTwo } from "./narrow-floats.ts";
import { powerOfTen, scaleOnce } from "./powers.ts";

const MOST_ENGINE_DIGITS = 100;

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
  const shifted = scaleOnce(magnitude, places);
  // The logarithm is only a guess. It was right if `shifted` has `count` digits before its point.
  if (count < 17 && shifted > powerOfTen(count - 1) && shifted < powerOfTen(count)) {
    const rounded = roundShifted(magnitude, places);
    if (rounded >= 0) return scaledDigits(value < 0, rounded, places, true);
  }
  if (count <= MOST_ENGINE_DIGITS) {
    // The language defines these digits exactly, but sends a tie up. On a tie the value times 10^n ends in a half,
    // and then so does the value times 2^n, since the fives change no power of two.
    const nearest = engineDigits(value, count - 1);
    const doubled = magnitude * powerOfTwo(count - nearest.point);
    if (doubled - Math.floor(doubled) !== 0.5) return nearest;
  }
  return roundDigitsToEven(exactDigits(value), count);
}

/**
 * `magnitude` × 10^`places` rounded to an integer, ties to even; or -1 if doubles cannot tell.
 * Below 2^52 every n + ½ is a double, and rounding never carries a value past a double: so unless the
 * rounded product is on a tie, the true one is on the same side of it. On a tie, the product's error decides.
 */
export function roundShifted(magnitude: number, places: number): number {
  const shifted = scaleOnce(magnitude, places);
  const below = Math.floor(shifted);
  if (!(shifted < 2 ** 52)) return -1;
  if (shifted - below !== 0.5) return shifted - below < 0.5 ? below : below + 1;
  if (places < 0) return -1;
  const error = productError(magnitude, powerOfTen(places));
  return error > 0 || (error === 0 && below % 2 === 1) ? below + 1 : below;
}

/** What rounding took off `a` × `b`, exactly: halves of 26 bits multiply without any (Dekker's method). */
function productError(a: number, b: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function highHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
