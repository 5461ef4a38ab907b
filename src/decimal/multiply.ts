import { fitDecimal, orOverflow } from "./fit.ts";
import { BASE, result } from "./limbs.ts";
import { type DecimalParts, isZero, LOW_LIMIT, MAX_SCALE, makeParts, smallAt, ZERO } from "./parts.ts";

/** Past this scale no 64-bit product leaves a digit. */
const MAX_SCALE_OF_NARROW_PRODUCT = MAX_SCALE + 19;

/** The scale is the sum of the two, if it fits. */
export function multiply(a: DecimalParts, b: DecimalParts): DecimalParts {
  const negative = a.negative !== b.negative;
  const scale = a.scale + b.scale;
  if (losesScale(a, b)) return ZERO;
  if (a.high === 0 && b.high === 0 && scale <= MAX_SCALE) return multiplySmall(negative, a.low, b.low, scale);
  return orOverflow(fitDecimal(negative, result.setToProduct(a, b), scale));
}

/** Two limbs by two, written out. The product is below 10^28, so it always fits. */
function multiplySmall(negative: boolean, a: number, b: number, scale: number): DecimalParts {
  if (a * b < LOW_LIMIT) return makeParts(negative, 0, a * b, scale);
  const aTop = Math.floor(a / BASE);
  const bTop = Math.floor(b / BASE);
  const aBottom = a - aTop * BASE;
  const bBottom = b - bTop * BASE;
  const middle = aTop * bBottom + aBottom * bTop;
  const middleTop = Math.floor(middle / BASE);
  const low = aBottom * bBottom + (middle - middleTop * BASE) * BASE;
  const carry = low >= LOW_LIMIT ? 1 : 0;
  return makeParts(negative, aTop * bTop + middleTop + carry, low - carry * LOW_LIMIT, scale);
}

/** Whether a zero product is a bare 0, which depends on the operands' width: 0.0 × 1.5 is 0.00, but 0.0 × 4294967296 is 0. */
function losesScale(a: DecimalParts, b: DecimalParts): boolean {
  const isNarrow = Math.max(smallAt(a, a.scale), smallAt(b, b.scale)) < 2 ** 32;
  return isNarrow ? a.scale + b.scale > MAX_SCALE_OF_NARROW_PRODUCT : isZero(a) || isZero(b);
}
