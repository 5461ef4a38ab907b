import { type Digits, makeDigits, roundDigits, scaledDigits, withoutTrailingZeros } from "./digits.ts";
import { isNegative } from "./float-exact.ts";
import { nearestDouble, nearestNarrow } from "./float-nearest.ts";
import { significantDigits } from "./float-rounded.ts";
import { type NarrowFloat, powerOfTwo, stepExponent } from "./narrow-floats.ts";

const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 47 }, (_, exponent) => Number(`1e${exponent}`));
/** Far more than two roundings of a double can move a number below 2^28. */
const DOUBT = 2 ** -20;

/**
 * The fewest digits that read back as the same finite single or Half. This is Schubfach's idea, in doubles: at the scale
 * where the numbers that round to the value span 1 to 10 units, they hold at most one multiple of ten, which is then
 * the shortest, and else the nearest whole number is.
 */
export function shortestNarrowDigits(value: number, type: NarrowFloat): Digits {
  const magnitude = Math.abs(value);
  if (magnitude === 0) return makeDigits(isNegative(value), "", 0, true);
  const exponent = stepExponent(magnitude, type);
  const step = powerOfTwo(exponent);
  const mantissa = magnitude / step;
  // Below a power of two the step is half as wide.
  const isLopsided = mantissa === 1 << (type.bits - 1) && exponent > type.leastExponent;
  let scale = 0 - Math.floor(exponent * Math.LOG10E * Math.LN2 - (isLopsided ? 0.125 : 0));
  const low = scaled(magnitude - step / (isLopsided ? 4 : 2), scale);
  const middle = scaled(magnitude, scale);
  const high = scaled(magnitude + step / 2, scale);
  // In this range a product is exact, and a quotient that is not whole is too far from it to be rounded there.
  const isExact = scale >= -9 && scale <= 11;
  if (!isExact && (isNearWhole(low) || isNearWhole(high) || isNearWhole(middle + 0.5)))
    return searchShortestDigits(value, type);

  // A midpoint reads back as the value whose mantissa is even.
  const least = mantissa & 1 ? Math.floor(low) + 1 : Math.ceil(low);
  const most = mantissa & 1 ? Math.ceil(high) - 1 : Math.floor(high);
  let units = (most | 0) - ((most | 0) % 10);
  if (units < least || middle < 10) {
    units = Math.round(middle);
    units = Math.max(units - middle === 0.5 ? units - (units & 1) : units, least) | 0;
  }
  for (; units % 10 === 0; scale--) units = (units / 10) | 0;
  return scaledDigits(value < 0, units, scale, true);
}

function scaled(magnitude: number, scale: number): number {
  return scale >= 0 ? magnitude * (POWERS_OF_TEN[scale] as number) : magnitude / (POWERS_OF_TEN[-scale] as number);
}

function isNearWhole(units: number): boolean {
  return Math.abs(units - Math.round(units)) < DOUBT;
}

/** The slow path, which tries each count of digits in turn. */
function searchShortestDigits(value: number, type: NarrowFloat): Digits {
  const magnitude = Math.abs(value);
  for (let count = 1; ; count++) {
    const nearest = significantDigits(value, count);
    const missesBelow = nearestDouble(nearest) < magnitude;
    // Above a power of two the gap is twice as wide, so the next decimal up may do where the nearest does not.
    for (const { digits, point } of missesBelow ? [nearest, nextUp(nearest, count)] : [nearest]) {
      const candidate = makeDigits(value < 0, withoutTrailingZeros(digits), point, true);
      if (nearestNarrow(candidate, type) === magnitude) return candidate;
    }
  }
}

function nextUp(number: Digits, count: number): Digits {
  return roundDigits({ ...number, digits: `${number.digits.padEnd(count, "0")}9` }, count);
}
