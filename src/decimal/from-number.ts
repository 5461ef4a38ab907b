import { roundToWhole } from "../convert/round.ts";
import { exactDigits } from "../digits/float-exact.ts";
import { binaryExponent } from "../digits/narrow-floats.ts";
import { powerOfTen } from "../digits/powers.ts";
import { OverflowException } from "../errors.ts";
import type { Integer } from "../integer-types.ts";
import type { Profile } from "../profile.ts";
import { fitDecimal, fitDigits, orOverflow } from "./fit.ts";
import { left } from "./limbs.ts";
import { type DecimalParts, fromCoefficient, isZero, LOW_LIMIT, MAX_SCALE, makeParts, ZERO } from "./parts.ts";
import { withoutTrailingZeros } from "./scale.ts";

export const DOUBLE_DIGITS = 15;
export const SINGLE_DIGITS = 7;

export function fromInteger(value: Integer): DecimalParts {
  if (typeof value === "number") return fromSafeInteger(value < 0, Math.abs(value), 0);
  return orOverflow(fromCoefficient(value < 0n, value < 0n ? -value : value, 0));
}

function fromSafeInteger(negative: boolean, coefficient: number, scale: number): DecimalParts {
  const high = Math.floor(coefficient / LOW_LIMIT);
  return makeParts(negative, high, coefficient - high * LOW_LIMIT, scale);
}

/** C#'s `(decimal)value`. Before .NET 11 it keeps `digits` significant digits. */
export function fromFloat(value: number, digits: number, profile: Profile): DecimalParts {
  if (!(Math.abs(value) < 2 ** 96)) throw new OverflowException(`A Decimal cannot hold ${value}.`);
  if (Math.abs(value) < 2 ** -95) return ZERO;
  return profile.nearestDecimalFromFloat ? withAllDigits(value) : withFewDigits(value, digits);
}

/** The exact value, or else the nearest at the largest scale that fits, whose trailing zeros then stay. */
function withAllDigits(value: number): DecimalParts {
  const { digits, point } = exactDigits(value);
  const parts = orOverflow(fitDigits(value < 0, digits.replace(/0+$/, ""), point));
  return isZero(parts) ? ZERO : parts;
}

/**
 * .NET scales the value in floating point before it rounds, so the last digit is not always the correctly
 * rounded one, and the same arithmetic is needed here.
 */
function withFewDigits(value: number, digits: number): DecimalParts {
  const magnitude = Math.abs(value);
  const { scaled, scale } = scaleToDigits(magnitude, digits);
  const coefficient = roundToWhole(scaled, "ToEven");
  if (coefficient === 0) return ZERO;
  if (scale < 0) return orOverflow(fitDecimal(value < 0, left.load(fromSafeInteger(false, coefficient, 0), -scale), 0));
  const parts = fromSafeInteger(value < 0, coefficient, scale);
  // At most `digits` - 1 zeros go, so a value that rounds up to a power of ten keeps one.
  return withoutTrailingZeros(parts, Math.max(scale - digits + 1, 0));
}

/** The scale is estimated from the binary exponent, and corrected by a second multiplication if a digit is missing. */
function scaleToDigits(magnitude: number, digits: number): { scaled: number; scale: number } {
  const bitsBeforePoint = binaryExponent(magnitude) + 1;
  const estimate = Math.min(digits - 1 - Math.floor(bitsBeforePoint * Math.log10(2)), MAX_SCALE);
  const scale = estimate === -1 && magnitude < powerOfTen(digits) ? 0 : estimate;
  const scaled = scale >= 0 ? magnitude * powerOfTen(scale) : magnitude / powerOfTen(-scale);
  return scaled < powerOfTen(digits - 1) && scale < MAX_SCALE
    ? { scaled: scaled * 10, scale: scale + 1 }
    : { scaled, scale };
}
