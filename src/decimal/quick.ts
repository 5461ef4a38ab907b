import { powerOfTen } from "../digits/powers.ts";
import { BASE, LIMB_DIGITS } from "./limbs.ts";
import { type DecimalParts, LOW_DIGITS, LOW_LIMIT, MAX_SCALE, MAX_VALUE, partsIfFits } from "./parts.ts";
import { withoutTrailingZeros } from "./scale.ts";

// Sums and quotients straight from the two halves of a coefficient. Each guesses the scale of its result from an
// estimate in doubles, and then works in safe integers. It answers `undefined` where the limbs have to take over.

/** Far beyond an estimate's error: a high half estimated above this cannot fit, and one below is checked exactly. */
const SURELY_TOO_HIGH = MAX_VALUE.high * (1 + 1e-9);

export function addQuickly(a: DecimalParts, b: DecimalParts, bNegative: boolean): DecimalParts | undefined {
  return a.scale <= b.scale ? addFiner(a, a.negative, b, bNegative) : addFiner(b, bNegative, a, a.negative);
}

/** `coarse` gains places and `fine` loses them, until the two meet at the scale of the result. */
function addFiner(
  coarse: DecimalParts,
  coarseNegative: boolean,
  fine: DecimalParts,
  fineNegative: boolean,
): DecimalParts | undefined {
  const gap = fine.scale - coarse.scale;
  const estimate =
    (coarseNegative ? -1 : 1) * (coarse.high + coarse.low / LOW_LIMIT) * powerOfTen(gap) +
    (fineNegative ? -1 : 1) * fine.high;
  // An estimate this near zero does not tell the sign.
  if (gap > LOW_DIGITS || Math.abs(estimate) < 4) return undefined;
  let dropped = 0;
  while (Math.abs(estimate) > SURELY_TOO_HIGH * powerOfTen(dropped)) dropped++;
  if (dropped > gap) return undefined;

  const gain = powerOfTen(gap - dropped);
  const raised = Math.floor(coarse.low / powerOfTen(LOW_DIGITS - gap + dropped));
  const coarseLow = (coarse.low - raised * powerOfTen(LOW_DIGITS - gap + dropped)) * gain;
  const unit = powerOfTen(dropped);
  const fineHigh = Math.floor(fine.high / unit);
  const kept = Math.floor(fine.low / unit);
  const fineLow = (fine.high - fineHigh * unit) * powerOfTen(LOW_DIGITS - dropped) + kept;

  const negative = estimate < 0;
  const coarseSign = coarseNegative === negative ? 1 : -1;
  const fineSign = fineNegative === negative ? 1 : -1;
  const high = coarseSign * (coarse.high * gain + raised) + fineSign * fineHigh;
  const low = coarseSign * coarseLow + fineSign * fineLow;
  const roundedLow = low + (goesToNext(low, fine.low - kept * unit, unit) ? fineSign : 0);
  return carried(negative, high, roundedLow, fine.scale - dropped);
}

/** Short division of operands below 10^14, seven digits a step. */
export function divideQuickly(a: DecimalParts, b: DecimalParts): DecimalParts | undefined {
  if (a.high !== 0 || b.high !== 0) return undefined;
  const divisor = b.low;
  const naturalScale = a.scale - b.scale;
  let high = Math.floor(a.low / divisor);
  let rest = a.low - high * divisor;
  // An even division keeps its scale, which is another rule.
  if (rest === 0) return undefined;
  let zeros = Math.min(MAX_SCALE - naturalScale - LOW_DIGITS, MAX_SCALE);
  const estimate = a.low / divisor;
  while (zeros >= 0 && estimate * powerOfTen(zeros) > SURELY_TOO_HIGH) zeros--;
  if (zeros < 0 || naturalScale + zeros + LOW_DIGITS < 0) return undefined;

  const divisorTop = Math.floor(divisor / BASE);
  const divisorBottom = divisor - divisorTop * BASE;
  let low = 0;
  for (let left = zeros + LOW_DIGITS; left > 0; ) {
    const width = left % LIMB_DIGITS || LIMB_DIGITS;
    const unit = powerOfTen(width);
    const restTop = Math.floor(rest / BASE);
    // Where this is off by one, `rest` ends just outside its range, and the next step or the rounding makes up for it.
    const digits = Math.floor((rest * unit) / divisor);
    // `rest` × `unit` is no safe integer, so it is reduced a limb at a time.
    rest = (restTop * unit - digits * divisorTop) * BASE + (rest - restTop * BASE) * unit - digits * divisorBottom;
    if (left > LOW_DIGITS) high = high * unit + digits;
    else low = low * unit + digits;
    left -= width;
  }
  const roundedLow = low + (goesToNext(low, rest, divisor) ? 1 : 0);
  const quotient = carried(a.negative !== b.negative, high, roundedLow, naturalScale + zeros + LOW_DIGITS);
  return quotient && withoutTrailingZeros(quotient);
}

/** Half to even: whether `rest` / `unit` takes `whole` on to its neighbour. */
function goesToNext(whole: number, rest: number, unit: number): boolean {
  return 2 * rest > unit || (2 * rest === unit && whole % 2 !== 0);
}

/** `low` may be negative, or past its limit. */
function carried(negative: boolean, high: number, low: number, scale: number): DecimalParts | undefined {
  const carry = Math.floor(low / LOW_LIMIT);
  return partsIfFits(negative, high + carry, low - carry * LOW_LIMIT, scale);
}
