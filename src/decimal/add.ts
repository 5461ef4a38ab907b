import { fitDecimal, orOverflow } from "./fit.ts";
import { left, right } from "./limbs.ts";
import { type DecimalParts, isZero, LOW_LIMIT, makeParts, smallAt } from "./parts.ts";
import { addQuickly } from "./quick.ts";

/** `a` + `b`, with `b`'s sign given apart so that subtraction can flip it. The scale is the larger one, if it fits. */
export function add(a: DecimalParts, b: DecimalParts, bNegative: boolean): DecimalParts {
  const scale = Math.max(a.scale, b.scale);
  const first = smallAt(a, scale);
  const second = smallAt(b, scale);
  if (first + second >= LOW_LIMIT) return addQuickly(a, b, bNegative) ?? addInLimbs(a, b, bNegative);
  if (a.negative === bNegative) return makeParts(bNegative, 0, first + second, scale);
  if (first === second) return cancelled(a, b, bNegative);
  return makeParts(first > second ? a.negative : bNegative, 0, Math.abs(first - second), scale);
}

export function addInLimbs(a: DecimalParts, b: DecimalParts, bNegative: boolean): DecimalParts {
  const scale = Math.max(a.scale, b.scale);
  left.load(a, scale - a.scale);
  right.load(b, scale - b.scale);
  if (a.negative === bNegative) return orOverflow(fitDecimal(bNegative, left.add(right, 1), scale));
  const order = left.compare(right);
  if (order === 0) return cancelled(a, b, bNegative);
  return orOverflow(
    order > 0 ? fitDecimal(a.negative, left.add(right, -1), scale) : fitDecimal(bNegative, right.add(left, -1), scale),
  );
}

/** A zero sum has the sign of the operand with the smaller scale (the larger, if both are zero), or else of the first: -1 + 1 is -0. */
function cancelled(a: DecimalParts, b: DecimalParts, bNegative: boolean): DecimalParts {
  const signOfFirst = isZero(a) ? a.scale >= b.scale : a.scale <= b.scale;
  return makeParts(signOfFirst ? a.negative : bNegative, 0, 0, Math.max(a.scale, b.scale));
}
