import { uint64ToDouble } from "../convert/integer-to-float.ts";
import type { MidpointRounding } from "../convert/rounding-mode.ts";
import { powerOfTen } from "../digits/powers.ts";
import type { Profile } from "../profile.ts";
import { coefficientOf, type DecimalParts } from "./parts.ts";
import { round } from "./scale.ts";

/** C#'s `(double)value`. .NET rounds the low 64 bits, their sum with the rest, and the quotient, so it is not always nearest. */
export function toDouble(value: DecimalParts, profile: Profile): number {
  const magnitude = value.high === 0 ? value.low : wideToDouble(coefficientOf(value), profile);
  return (value.negative ? -magnitude : magnitude) / powerOfTen(value.scale);
}

function wideToDouble(coefficient: bigint, profile: Profile): number {
  return uint64ToDouble(BigInt.asUintN(64, coefficient), profile) + Number(coefficient >> 64n) * 2 ** 64;
}

export function toInteger(value: DecimalParts, mode: MidpointRounding): bigint {
  const magnitude = coefficientOf(round(value, 0, mode));
  return value.negative ? -magnitude : magnitude;
}
