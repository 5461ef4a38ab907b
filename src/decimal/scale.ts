import type { MidpointRounding } from "../convert/rounding-mode.ts";
import { dropDigits, fitDecimal, orOverflow } from "./fit.ts";
import { left } from "./limbs.ts";
import { type DecimalParts, LOW_LIMIT, makeParts } from "./parts.ts";

/** Rounds to at most `scale` places. A zero result keeps the sign. */
export function round(value: DecimalParts, scale: number, mode: MidpointRounding): DecimalParts {
  if (value.scale <= scale) return value;
  return orOverflow(dropDigits(value.negative, left.load(value), value.scale - scale, scale, mode, false));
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
