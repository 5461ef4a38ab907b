import type { FormatProfile } from "../format/profile.ts";
import type { Digits } from "./digits.ts";
import { engineDigits } from "./float-exact.ts";
import { significantDigits } from "./float-rounded.ts";

/**
 * The gap below a power of two is half the gap above. For these two of the 2,098, .NET overlooks that and stops a
 * digit early, so its text reads back as the double below. A test asks the oracle about all of them.
 */
const CUT_SHORT = [2.9802322387695312e-8, 4.1045368012983762e-289];

/** The fewest digits that read back as the same finite double. */
export function shortestDoubleDigits(value: number, profile: FormatProfile): Digits {
  if (profile.cutsPowersOfTwoShort && CUT_SHORT.includes(Math.abs(value))) return significantDigits(value, 16);
  return engineDigits(value);
}
