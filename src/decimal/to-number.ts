import { uint64ToDouble } from "../convert/integer-to-float.ts";
import type { MidpointRounding } from "../convert/rounding-mode.ts";
import { powerOfTen } from "../digits/powers.ts";
import type { Profile } from "../profile.ts";
import type { DecimalParts } from "./parts.ts";
import { round } from "./scale.ts";

/** C#'s `(double)value`. .NET rounds the low 64 bits, their sum with the rest, and the quotient, so it is not always nearest. */
export function toDouble({ negative, coefficient, scale }: DecimalParts, profile: Profile): number {
  const whole =
    typeof coefficient === "number"
      ? coefficient
      : uint64ToDouble(BigInt.asUintN(64, coefficient), profile) + Number(coefficient >> 64n) * 2 ** 64;
  return (negative ? -whole : whole) / powerOfTen(scale);
}

export function toInteger(value: DecimalParts, mode: MidpointRounding): bigint {
  const magnitude = BigInt(round(value, 0, mode).coefficient);
  return value.negative ? -magnitude : magnitude;
}
