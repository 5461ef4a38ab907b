import { type Digits, withoutTrailingZeros } from "./digits.ts";
import { exactDigits, stepSingle } from "./float-exact.ts";

export type Magnitude = Pick<Digits, "digits" | "point">;

export function nearestDouble({ digits, point }: Magnitude): number {
  return Number(`0.${digits}e${point}`);
}

/** Rounding to a double first goes wrong only where it lands exactly between two singles. There the text decides. */
export function nearestSingle(number: Magnitude): number {
  const double = nearestDouble(number);
  const single = Math.fround(double);
  if (single === double) return single;
  const [below, above] = single < double ? [single, stepSingle(single, 1)] : [stepSingle(single, -1), single];
  if (double !== (below + Math.min(above, 2 ** 128)) / 2) return single;
  // A midpoint of two singles is never a power of ten, so both have their point in the same place.
  const written = withoutTrailingZeros(number.digits);
  const midpoint = withoutTrailingZeros(exactDigits(double).digits);
  return written < midpoint ? below : written > midpoint ? above : single;
}
