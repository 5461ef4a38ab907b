import { type Digits, numberIn, withoutTrailingZeros } from "./digits.ts";
import { exactDigits } from "./float-exact.ts";
import { HALF_FLOAT, type NarrowFloat, powerOfTwo, SINGLE_FLOAT, stepExponent } from "./narrow-floats.ts";
import { scaleOnce } from "./powers.ts";

export type Magnitude = Pick<Digits, "digits" | "point">;

export function nearestDouble({ digits, point }: Magnitude): number {
  const { length } = digits;
  const quick = length <= 15 ? scaleOnce(numberIn(digits, 0, length), point - length) : Number.NaN;
  return quick >= 0 ? quick : Number(`0.${digits}e${point}`);
}

export function nearestSingle(number: Magnitude): number {
  return nearestNarrow(number, SINGLE_FLOAT);
}

export function nearestHalf(number: Magnitude): number {
  return nearestNarrow(number, HALF_FLOAT);
}

/** Rounding to a double first goes wrong only where it lands exactly between two values. There the text decides. */
export function nearestNarrow(number: Magnitude, type: NarrowFloat): number {
  const double = nearestDouble(number);
  if (!isMidpoint(double, type)) return type.round(double);
  const halfStep = powerOfTwo(stepExponent(double, type) - 1);
  const midpoint = exactDigits(double);
  const [written, exact] = [withoutTrailingZeros(number.digits), withoutTrailingZeros(midpoint.digits)];
  const side = number.point - midpoint.point || (written < exact ? -1 : written > exact ? 1 : 0);
  return type.round(double + Math.sign(side) * halfStep);
}

/** Whether a magnitude is exactly between two values of the type. */
export function isMidpoint(double: number, type: NarrowFloat): boolean {
  const rounded = type.round(double);
  if (rounded === double || double >= type.limit) return false;
  return Math.abs(Math.min(rounded, type.limit) - double) === powerOfTwo(stepExponent(double, type) - 1);
}
