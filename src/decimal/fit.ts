import { type MidpointRounding, roundsUp } from "../convert/rounding-mode.ts";
import { numberIn } from "../digits/digits.ts";
import { powerOfTen } from "../digits/powers.ts";
import { OverflowException } from "../errors.ts";
import { BASE, LIMB_DIGITS, type Limbs, left } from "./limbs.ts";
import { type DecimalParts, LOW_DIGITS, LOW_LIMIT, MAX_SCALE, makeParts, partsIfFits } from "./parts.ts";

export const MAX_DIGITS = 29;

/**
 * A result rounded half to even at the largest scale that fits; `undefined` if even scale 0 does not.
 * `hasMore` says that non-zero digits follow those given, of which at least one is then dropped.
 */
export function fitDecimal(
  negative: boolean,
  coefficient: Limbs,
  scale: number,
  hasMore = false,
): DecimalParts | undefined {
  // Only some numbers of 29 digits fit 96 bits, so one more may have to go.
  for (
    let dropped = Math.max(scale - MAX_SCALE, coefficient.digitCount() - MAX_DIGITS, 0);
    dropped <= scale;
    dropped++
  ) {
    const parts = dropDigits(negative, coefficient, dropped, scale - dropped, "ToEven", hasMore);
    if (parts) return parts;
  }
  return undefined;
}

/** The same for ±0.`digits` × 10^`point`, of any length, where `point` is from -28 to 29. */
export function fitDigits(negative: boolean, digits: string, point: number): DecimalParts | undefined {
  if (point <= digits.length && digits.length - Math.min(point, 0) <= MAX_SCALE) {
    // So few digits and places fit as they are.
    const split = Math.max(digits.length - LOW_DIGITS, 0);
    return makeParts(
      negative,
      numberIn(digits, 0, split),
      numberIn(digits, split, digits.length),
      digits.length - point,
    );
  }
  // Past the digit that decides the rounding, it only matters whether anything is there.
  const kept = digits.slice(0, MAX_DIGITS + 1).padEnd(point, "0");
  return fitDecimal(negative, left.loadDigits(kept), kept.length - point, /[1-9]/.test(digits.slice(kept.length)));
}

/** The coefficient without its last `count` digits, which leaves at most 29, rounded. */
function dropDigits(
  negative: boolean,
  coefficient: Limbs,
  count: number,
  scale: number,
  mode: MidpointRounding,
  hasMore: boolean,
): DecimalParts | undefined {
  // The limb that holds the first dropped digit. Each limb of the result is the top of one and the bottom of the next.
  const cut = (Math.max(count - 1, 0) / LIMB_DIGITS) | 0;
  const unit = powerOfTen(count - cut * LIMB_DIGITS);
  const gain = powerOfTen((cut + 1) * LIMB_DIGITS - count);
  let high = 0;
  let low = 0;
  let rest = 0;
  for (let index = coefficient.length - 1; index >= cut; index--) {
    const current = coefficient.get(index);
    const top = Math.floor(current / unit);
    const limb = rest * gain + top;
    rest = current - top * unit;
    if (index - cut >= 2) high = high * BASE + limb;
    else low = low * BASE + limb;
  }
  let hasTail = hasMore;
  for (let index = 0; index < cut && !hasTail; index++) hasTail = coefficient.get(index) !== 0;
  const pastHalf = 2 * rest - unit + (hasTail ? 1 : 0);
  if ((rest > 0 || hasTail) && roundsUp(mode, negative, pastHalf, Math.floor(low / 2) * 2 !== low)) low++;
  return low === LOW_LIMIT ? partsIfFits(negative, high + 1, 0, scale) : partsIfFits(negative, high, low, scale);
}

export function orOverflow(parts: DecimalParts | undefined): DecimalParts {
  if (!parts) throw new OverflowException("The value is too large or too small for a Decimal.");
  return parts;
}
