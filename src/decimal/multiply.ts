import { fitDecimal, orOverflow } from "./fit.ts";
import { bigAt, type DecimalParts, MAX_SCALE, smallParts, ZERO } from "./parts.ts";

const MAX_UINT32 = 0xffff_ffff;
/** Past this scale no 64-bit product leaves a digit. */
const MAX_SCALE_OF_NARROW_PRODUCT = MAX_SCALE + 19;

/** The scale is the sum of the two, if it fits. */
export function multiply(a: DecimalParts, b: DecimalParts): DecimalParts {
  const negative = a.negative !== b.negative;
  const scale = a.scale + b.scale;
  if (losesScale(a, b)) return ZERO;
  if (typeof a.coefficient === "number" && typeof b.coefficient === "number" && scale <= MAX_SCALE) {
    // A product of whole numbers is rounded only from 2^53 up.
    const product = a.coefficient * b.coefficient;
    if (product <= Number.MAX_SAFE_INTEGER) return smallParts(negative, product, scale);
  }
  return orOverflow(fitDecimal(negative, bigAt(a, a.scale) * bigAt(b, b.scale), scale));
}

/** Whether a zero product is a bare 0, which depends on the operands' width: 0.0 × 1.5 is 0.00, but 0.0 × 4294967296 is 0. */
function losesScale(a: DecimalParts, b: DecimalParts): boolean {
  const narrow = a.coefficient <= MAX_UINT32 && b.coefficient <= MAX_UINT32;
  return narrow ? a.scale + b.scale > MAX_SCALE_OF_NARROW_PRODUCT : a.coefficient === 0 || b.coefficient === 0;
}
