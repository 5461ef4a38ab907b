import type { Profile } from "../profile.ts";
import { compareMagnitudes } from "./compare.ts";
import { checkDivisor } from "./divide.ts";
import { orOverflow } from "./fit.ts";
import { bigAt, bigParts, type DecimalParts, MAX_COEFFICIENT, smallAt, smallParts } from "./parts.ts";

/** Exact, with the dividend's sign and the larger scale. A dividend below the divisor comes back as it is. */
export function remainder(a: DecimalParts, b: DecimalParts, profile: Profile): DecimalParts {
  checkDivisor(b);
  if (compareMagnitudes(a, b) < 0) return a;
  const scale = Math.max(a.scale, b.scale);
  const small = smallAt(a, scale);
  if (small <= Number.MAX_SAFE_INTEGER) return smallParts(a.negative, small % smallAt(b, scale), scale);
  const [dividend, divisor] = [bigAt(a, scale), bigAt(b, scale)];
  const overflows = profile.remainderCanOverflow && overflowsOnX64(dividend, divisor);
  return orOverflow(overflows ? undefined : bigParts(a.negative, dividend % divisor, scale));
}

/**
 * A fault in .NET: 3151802629 % 0.733836234893448920853 throws. Its long division by a divisor of more than 64 bits
 * overflows at any 32-bit step where the remainder so far has the same leading 32 bits as the divisor.
 */
function overflowsOnX64(dividend: bigint, divisor: bigint): boolean {
  const tailBits = BigInt(divisor.toString(2).length - 32);
  if (tailBits <= 32n || divisor > MAX_COEFFICIENT) return false;
  const headroom = 64n - tailBits;
  for (let head = (dividend << headroom) >> 32n; head > 0n; head >>= 32n) {
    if ((head % (divisor << headroom)) >> 64n === divisor >> tailBits) return true;
  }
  return false;
}
