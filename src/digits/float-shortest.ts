import type { Profile } from "../profile.ts";
import { type Digits, makeDigits, roundDigits, withoutTrailingZeros } from "./digits.ts";
import { isNegative } from "./float-exact.ts";
import { nearestDouble, nearestSingle } from "./float-nearest.ts";
import { significantDigits } from "./float-rounded.ts";

/**
 * The gap below a power of two is half the gap above. For these two of the 2,098, .NET overlooks that and stops a
 * digit early, so its text reads back as the double below. A test asks the oracle about all of them.
 */
const CUT_SHORT = [2.9802322387695312e-8, 4.1045368012983762e-289];

/** The fewest digits that read back as the same finite double. */
export function shortestDoubleDigits(value: number, profile: Profile): Digits {
  if (profile.cutsPowersOfTwoShort && CUT_SHORT.includes(Math.abs(value))) return significantDigits(value, 16);
  const text = Math.abs(value).toExponential();
  const marker = text.indexOf("e");
  const digits = value === 0 ? "" : text.charAt(0) + text.slice(2, marker);
  return makeDigits(isNegative(value), digits, Number(text.slice(marker + 1)) + 1, true);
}

/** The fewest digits that read back as the same finite single. */
export function shortestSingleDigits(value: number): Digits {
  const magnitude = Math.abs(value);
  if (magnitude === 0) return makeDigits(isNegative(value), "", 0, true);
  for (let count = 1; ; count++) {
    const nearest = significantDigits(value, count);
    const missesBelow = nearestDouble(nearest) < magnitude;
    // Above a power of two the gap is twice as wide, so the next decimal up may do where the nearest does not.
    for (const { digits, point } of missesBelow ? [nearest, nextUp(nearest, count)] : [nearest]) {
      const candidate = makeDigits(value < 0, withoutTrailingZeros(digits), point, true);
      if (nearestSingle(candidate) === magnitude) return candidate;
    }
  }
}

function nextUp(number: Digits, count: number): Digits {
  return roundDigits({ ...number, digits: `${number.digits.padEnd(count, "0")}9` }, count);
}
