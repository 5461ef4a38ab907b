import type { Profile } from "../profile.ts";
import { compareMagnitudes } from "./compare.ts";
import { checkDivisor } from "./divide.ts";
import { fitDecimal, orOverflow } from "./fit.ts";
import { BASE, left, result, right } from "./limbs.ts";
import { coefficientOf, type DecimalParts, fromCoefficient, LOW_LIMIT, makeParts, smallAt } from "./parts.ts";

/** 96 bits, times 10^28, with 31 bits of headroom, are seven words. */
const WIDEST_SHIFT = 192n;

/** Exact, with the dividend's sign and the larger scale. A dividend below the divisor comes back as it is. */
export function remainder(a: DecimalParts, b: DecimalParts, profile: Profile): DecimalParts {
  checkDivisor(b);
  if (compareMagnitudes(a, b) < 0) return a;
  const scale = Math.max(a.scale, b.scale);
  const small = smallAt(a, scale);
  if (small < LOW_LIMIT) {
    const divisor = smallAt(b, scale);
    return makeParts(a.negative, 0, small - Math.floor(small / divisor) * divisor, scale);
  }
  result.setToQuotient(left.load(a, scale - a.scale), right.load(b, scale - b.scale));
  // Where the fault below strikes, the remainder so far is within 2^-31 of the divisor, so the next 32 bits of the
  // quotient are all but all ones. A quotient below 10^14 has only its last word to show that.
  const isClear = result.length <= 2 && (result.get(1) * BASE + result.get(0)) >>> 0 < 2 ** 32 - 8;
  return isClear ? orOverflow(fitDecimal(a.negative, left, scale)) : remainderInBigints(a, b, profile);
}

export function remainderInBigints(a: DecimalParts, b: DecimalParts, profile: Profile): DecimalParts {
  const scale = Math.max(a.scale, b.scale);
  const dividend = coefficientOf(a) * 10n ** BigInt(scale - a.scale);
  const divisor = coefficientOf(b) * 10n ** BigInt(scale - b.scale);
  const isPlain = divisor >> 64n === 0n || profile.faultyRemainder === "right";
  const rest = isPlain ? dividend % divisor : byLongDivision(dividend, divisor, profile);
  return orOverflow(rest === undefined ? undefined : fromCoefficient(a.negative, rest, scale));
}

/**
 * With a divisor of more than 64 bits, .NET has a fault. Its long division takes 32 bits a step, and goes wrong
 * at a step where the remainder so far has the same leading 32 bits as the divisor: it throws, or in older versions
 * drops those bits. So 3151802629 % 0.733836234893448920853 is an OverflowException.
 */
function byLongDivision(dividend: bigint, divisor: bigint, profile: Profile): bigint | undefined {
  const headroom = BigInt(96 - divisor.toString(2).length);
  const [wideDividend, wideDivisor] = [dividend << headroom, divisor << headroom];
  let rest = 0n;
  for (let shift = WIDEST_SHIFT; shift >= 0n; shift -= 32n) {
    if (rest >> 64n === wideDivisor >> 64n) {
      if (profile.faultyRemainder === "throws") return undefined;
      rest = BigInt.asUintN(64, rest);
    }
    rest = ((rest << 32n) | BigInt.asUintN(32, wideDividend >> shift)) % wideDivisor;
  }
  return rest >> headroom;
}
