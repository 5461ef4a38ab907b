import { checkInt32, checkNumber } from "../arguments.ts";
import { isNegative } from "../digits/float-exact.ts";
import { powerOfTen } from "../digits/powers.ts";
import { ArgumentOutOfRangeException } from "../errors.ts";
import { type ProfileOptions, profileOf } from "../options.ts";
import { checkMode, type MidpointRounding, roundsUp } from "./rounding-mode.ts";

/**
 * `Math.Round(value, digits, mode)`. Like .NET it scales, rounds and scales back in floating point,
 * so 2.675 rounds to 2.68 although it is stored as a little less.
 */
export function roundDouble(
  value: number,
  digits = 0,
  mode: MidpointRounding = "ToEven",
  options?: ProfileOptions,
): number {
  checkNumber("value", value);
  const unit = powerOfTen(checkDigits("digits", digits, 15));
  checkMode(mode, profileOf(options));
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
  const unit = powerOfTen(checkDigits("digits", digits, 6));
  checkMode(mode, profileOf(options));
  return Math.abs(single) < 1e8 ? Math.fround(roundToWhole(Math.fround(single * unit), mode) / unit) : single;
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
