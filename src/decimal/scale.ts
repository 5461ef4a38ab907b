import { type MidpointRounding, roundsUp } from "../convert/rounding-mode.ts";
import { bigPowerOfTen, powerOfTen } from "../digits/powers.ts";
import { orOverflow } from "./fit.ts";
import { bigAt, bigParts, type DecimalParts, MAX_COEFFICIENT, smallParts } from "./parts.ts";

/** Rounds to at most `scale` places. A zero result keeps the sign. */
export function round(value: DecimalParts, scale: number, mode: MidpointRounding): DecimalParts {
  const { negative, coefficient } = value;
  if (value.scale <= scale) return value;
  if (typeof coefficient === "number") {
    // `%` is exact, so the division leaves nothing over. An inexact power of ten exceeds twice any safe integer.
    const unit = powerOfTen(value.scale - scale);
    const rest = coefficient % unit;
    const kept = (coefficient - rest) / unit;
    return smallParts(
      negative,
      rest > 0 && roundsUp(mode, negative, 2 * rest - unit, kept % 2 === 1) ? kept + 1 : kept,
      scale,
    );
  }
  const unit = bigPowerOfTen(value.scale - scale);
  const rest = coefficient % unit;
  const kept = coefficient / unit;
  return bigParts(
    negative,
    rest > 0n && roundsUp(mode, negative, Number(2n * rest - unit), kept % 2n === 1n) ? kept + 1n : kept,
    scale,
  );
}

/** Exactly `scale` places, by rounding or by adding zeros. */
export function withScale(value: DecimalParts, scale: number, mode: MidpointRounding): DecimalParts {
  if (scale <= value.scale) return round(value, scale, mode);
  const coefficient = bigAt(value, scale);
  return orOverflow(coefficient <= MAX_COEFFICIENT ? bigParts(value.negative, coefficient, scale) : undefined);
}

export function withoutTrailingZeros(value: DecimalParts): DecimalParts {
  let { coefficient, scale } = value;
  if (typeof coefficient === "number") {
    for (; scale > 0 && coefficient % 10 === 0; scale--) coefficient /= 10;
    return smallParts(value.negative, coefficient, scale);
  }
  if (coefficient % 10n !== 0n) return value;
  for (let zeros = 16; zeros > 0; zeros >>= 1) {
    if (zeros <= scale && coefficient % bigPowerOfTen(zeros) === 0n) {
      coefficient /= bigPowerOfTen(zeros);
      scale -= zeros;
    }
  }
  return bigParts(value.negative, coefficient, scale);
}
