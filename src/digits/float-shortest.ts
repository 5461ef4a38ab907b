import type { FormatProfile } from "../format/profile.ts";
import { type Digits, makeDigits } from "./digits.ts";
import { isNegative } from "./float-exact.ts";
import { significantDigits } from "./float-rounded.ts";

/**
 * The gap below a power of two is half the gap above. For these two of the 2,098, .NET overlooks that and stops a
 * digit early, so its text reads back as the double below. A test asks the oracle about all of them.
 */
const CUT_SHORT = [2.9802322387695312e-8, 4.1045368012983762e-289];

/** The fewest digits that read back as the same finite double. */
export function shortestDoubleDigits(value: number, profile: FormatProfile): Digits {
  if (profile.cutsPowersOfTwoShort && CUT_SHORT.includes(Math.abs(value))) return significantDigits(value, 16);
  const text = Math.abs(value).toExponential();
  const marker = text.indexOf("e");
  const digits = value === 0 ? "" : text.charAt(0) + text.slice(2, marker);
  return makeDigits(isNegative(value), digits, Number(text.slice(marker + 1)) + 1, true);
}
