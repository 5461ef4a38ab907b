import type { MidpointRounding } from "../convert/rounding-mode.ts";
import { scaledDigits } from "../digits/digits.ts";
import { type Magnitude, nearestDouble, nearestSingle } from "../digits/float-nearest.ts";
import { powerOfTen } from "../digits/powers.ts";
import type { Profile } from "../profile.ts";
import { HALF, toBinary } from "./binary.ts";
import { coefficientOf, type DecimalParts } from "./parts.ts";
import { round } from "./scale.ts";

/** C#'s `(double)value`. Before .NET 11 it rounds the low 64 bits, their sum with the rest, and the quotient. */
export function toDouble(value: DecimalParts, profile: Profile): number {
  if (profile.nearestFloatFromDecimal) return toNearest(value, nearestDouble);
  const magnitude = value.high === 0 ? value.low : wideToDouble(value, profile);
  return (value.negative ? -magnitude : magnitude) / powerOfTen(value.scale);
}

/** C#'s `(float)value`. */
export function toSingle(value: DecimalParts, profile: Profile): number {
  return profile.nearestFloatFromDecimal ? toNearest(value, nearestSingle) : Math.fround(toDouble(value, profile));
}

function toNearest(value: DecimalParts, nearest: (number: Magnitude) => number): number {
  const magnitude = nearest(scaledDigits(false, coefficientOf(value), value.scale, false));
  return value.negative ? -magnitude : magnitude;
}

/** Each sum of two exact terms rounds once, as the conversion of a 64-bit integer does. */
function wideToDouble({ high, low }: DecimalParts, profile: Profile): number {
  const { top, bottom } = toBinary(high, low);
  const within64 = top & 0xffff;
  const goesBySigned = !profile.roundsUInt64Once && within64 >= 0x8000;
  const low64 = goesBySigned ? (within64 - 0x10000) * HALF + bottom + 2 ** 64 : within64 * HALF + bottom;
  return low64 + (top - within64) * HALF;
}

export function toInteger(value: DecimalParts, mode: MidpointRounding): bigint {
  const magnitude = coefficientOf(round(value, 0, mode));
  return value.negative ? -magnitude : magnitude;
}
