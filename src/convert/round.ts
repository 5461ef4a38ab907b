import { checkInt32, checkNumber } from "../arguments.ts";
import { scaledDigits } from "../digits/digits.ts";
import { decompose, isNegative } from "../digits/float-exact.ts";
import { type Magnitude, nearestDouble, nearestSingle } from "../digits/float-nearest.ts";
import { powerOfTen } from "../digits/powers.ts";
import { ArgumentOutOfRangeException } from "../errors.ts";
import type { ProfileOptions } from "../options.ts";
import { profileOf } from "../profile.ts";
import { checkMode, type MidpointRounding, roundsUp } from "./rounding-mode.ts";

const MAX_INT32 = 2 ** 31 - 1;

/**
 * `Math.Round(value, digits, mode)`. Like .NET 10 it scales, rounds and scales back in floating point,
 * so 2.675 rounds to 2.68 although it is stored as a little less. In the profile `net11` it is 2.67.
 */
export function roundDouble(
  value: number,
  digits = 0,
  mode: MidpointRounding = "ToEven",
  options?: ProfileOptions,
): number {
  checkNumber("value", value);
  const profile = profileOf(options);
  checkDigits("digits", digits, profile.roundsToAnyDigits ? MAX_INT32 : 15);
  checkMode(mode, profile);
  if (profile.roundsExactValue) return roundExactly(value, digits, mode, nearestDouble);
  const unit = powerOfTen(digits);
  return Math.abs(value) < 1e16 ? roundToWhole(value * unit, mode) / unit : value;
}

/** `MathF.Round(value, digits, mode)`, for `Math.fround(value)`. */
export function roundSingle(
  value: number,
  digits = 0,
  mode: MidpointRounding = "ToEven",
  options?: ProfileOptions,
): number {
  const single = Math.fround(checkNumber("value", value));
  const profile = profileOf(options);
  checkDigits("digits", digits, profile.roundsToAnyDigits ? MAX_INT32 : 6);
  checkMode(mode, profile);
  if (profile.roundsExactValue) return roundExactly(single, digits, mode, nearestSingle);
  const unit = powerOfTen(digits);
  return Math.abs(single) < 1e8 ? Math.fround(roundToWhole(Math.fround(single * unit), mode) / unit) : single;
}

/** The float nearest to the exact value rounded to `places`. */
function roundExactly(
  value: number,
  places: number,
  mode: MidpointRounding,
  nearest: (number: Magnitude) => number,
): number {
  if (!Number.isFinite(value)) return value;
  const { mantissa, exponent } = decompose(value);
  // A multiple of 2^-n has at most n places.
  if (places >= -exponent) return value;
  const negative = isNegative(value);
  const [shifted, unit] = [mantissa * 10n ** BigInt(places), 1n << BigInt(-exponent)];
  const [whole, rest] = [shifted / unit, shifted % unit];
  const goesUp = rest > 0n && roundsUp(mode, negative, Number(2n * rest - unit), whole % 2n === 1n);
  const magnitude = nearest(scaledDigits(false, goesUp ? whole + 1n : whole, places, false));
  return negative ? -magnitude : magnitude;
}

export function roundToWhole(value: number, mode: MidpointRounding): number {
  const negative = isNegative(value);
  const whole = Math.floor(Math.abs(value));
  const rest = Math.abs(value) - whole;
  const rounded = rest > 0 && roundsUp(mode, negative, rest - 0.5, whole % 2 === 1) ? whole + 1 : whole;
  return negative ? -rounded : rounded;
}

export function checkDigits(name: string, digits: number, most: number): number {
  if (checkInt32(name, digits) < 0 || digits > most) {
    throw new ArgumentOutOfRangeException(`${name} must be from 0 to ${most}, but is ${digits}.`);
  }
  return digits | 0;
}
