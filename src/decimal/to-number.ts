import { uint64ToDouble } from "../convert/integer-to-float.ts";
import type { MidpointRounding } from "../convert/rounding-mode.ts";
import { scaledDigits } from "../digits/digits.ts";
import { type Magnitude, nearestDouble, nearestSingle } from "../digits/float-nearest.ts";
import { powerOfTen } from "../digits/powers.ts";
import type { Profile } from "../profile.ts";
import { coefficientOf, type DecimalParts } from "./parts.ts";
import { round } from "./scale.ts";

/** C#'s `(double)value`. Before .NET 11 it rounds the low 64 bits, their sum with the rest, and the quotient. */
export function toDouble(value: DecimalParts, profile: Profile): number {
  if (profile.nearestFloatFromDecimal) return toNearest(value, nearestDouble);
  const magnitude = value.high === 0 ? value.low : wideToDouble(coefficientOf(value), profile);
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

function wideToDouble(coefficient: bigint, profile: Profile): number {
  return uint64ToDouble(BigInt.asUintN(64, coefficient), profile) + Number(coefficient >> 64n) * 2 ** 64;
}

export function toInteger(value: DecimalParts, mode: MidpointRounding): bigint {
  const magnitude = coefficientOf(round(value, 0, mode));
  return value.negative ? -magnitude : magnitude;
}
