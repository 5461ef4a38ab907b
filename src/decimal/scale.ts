import { type MidpointRounding, roundsUp } from "../convert/rounding-mode.ts";
import { powerOfTen } from "../digits/powers.ts";
import { fitDecimal, orOverflow } from "./fit.ts";
import { left } from "./limbs.ts";
import { type DecimalParts, LOW_DIGITS, LOW_LIMIT, makeParts } from "./parts.ts";

/** Rounds to at most `scale` places. A zero result keeps the sign. */
export function round(value: DecimalParts, scale: number, mode: MidpointRounding): DecimalParts {
  const { negative, high, low } = value;
  const count = value.scale - scale;
  if (count <= 0) return value;
  // The cut is in the high half or in the low one. Both are safe integers, so each quotient's floor is exact.
  const cutsHigh = count > LOW_DIGITS;
  const unit = powerOfTen(cutsHigh ? count - LOW_DIGITS : count);
  const cut = cutsHigh ? high : low;
  const whole = Math.floor(cut / unit);
  const newHigh = cutsHigh ? 0 : Math.floor(high / unit);
  let newLow = cutsHigh ? whole : (high - newHigh * unit) * powerOfTen(LOW_DIGITS - count) + whole;
  const twiceRest = 2 * (cut - whole * unit) + (cutsHigh && low > 0 ? 1 : 0);
  if (twiceRest > 0 && roundsUp(mode, negative, twiceRest - unit, (newLow & 1) === 1)) newLow++;
  return newLow === LOW_LIMIT
    ? makeParts(negative, newHigh + 1, 0, scale)
    : makeParts(negative, newHigh, newLow, scale);
}

/** Exactly `scale` places, by rounding or by adding zeros. */
export function withScale(value: DecimalParts, scale: number, mode: MidpointRounding): DecimalParts {
  if (scale <= value.scale) return round(value, scale, mode);
  const padded = fitDecimal(value.negative, left.load(value, scale - value.scale), scale);
  return orOverflow(padded?.scale === scale ? padded : undefined);
}

export function withoutTrailingZeros(value: DecimalParts, leastScale = 0): DecimalParts {
  let { high, low, scale } = value;
  for (; scale > leastScale && Number.isInteger(low / 10); scale--) {
    const higher = Math.floor(high / 10);
    low = ((high - higher * 10) * LOW_LIMIT + low) / 10;
    high = higher;
  }
  return scale === value.scale ? value : makeParts(value.negative, high, low, scale);
}
