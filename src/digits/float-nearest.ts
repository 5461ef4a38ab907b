import { type Digits, withoutTrailingZeros } from "./digits.ts";
import { exactDigits } from "./float-exact.ts";
import { HALF_FLOAT, type NarrowFloat, powerOfTwo, SINGLE_FLOAT, stepExponent } from "./narrow-floats.ts";

export type Magnitude = Pick<Digits, "digits" | "point">;

export function nearestDouble({ digits, point }: Magnitude): number {
  return Number(`0.${digits}e${point}`);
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
  const rounded = type.round(double);
  if (rounded === double || double >= type.limit) return rounded;
  const halfStep = powerOfTwo(stepExponent(double, type) - 1);
  if (Math.abs(Math.min(rounded, type.limit) - double) !== halfStep) return rounded;
  const midpoint = exactDigits(double);
  const [written, exact] = [withoutTrailingZeros(number.digits), withoutTrailingZeros(midpoint.digits)];
  const side = number.point - midpoint.point || (written < exact ? -1 : written > exact ? 1 : 0);
  return type.round(double + Math.sign(side) * halfStep);
}
