import { fitDecimal, orOverflow } from "./fit.ts";
import { bigAt, type DecimalParts, smallAt, smallParts } from "./parts.ts";

/** `a` + `b`, with `b`'s sign given apart so that subtraction can flip it. The scale is the larger one, if it fits. */
export function add(a: DecimalParts, b: DecimalParts, bNegative: boolean): DecimalParts {
  const scale = Math.max(a.scale, b.scale);
  const left = smallAt(a, scale);
  const right = smallAt(b, scale);
  if (left + right > Number.MAX_SAFE_INTEGER) return addBig(a, b, bNegative, scale);
  if (a.negative === bNegative) return smallParts(bNegative, left + right, scale);
  if (left === right) return cancelled(a, b, bNegative);
  return left > right ? smallParts(a.negative, left - right, scale) : smallParts(bNegative, right - left, scale);
}

function addBig(a: DecimalParts, b: DecimalParts, bNegative: boolean, scale: number): DecimalParts {
  const left = bigAt(a, scale);
  const right = bigAt(b, scale);
  if (a.negative === bNegative) return orOverflow(fitDecimal(bNegative, left + right, scale));
  if (left === right) return cancelled(a, b, bNegative);
  return orOverflow(
    left > right ? fitDecimal(a.negative, left - right, scale) : fitDecimal(bNegative, right - left, scale),
  );
}

/** A zero sum has the sign of the operand with the smaller scale, or of the first: -1 + 1 is -0. */
function cancelled(a: DecimalParts, b: DecimalParts, bNegative: boolean): DecimalParts {
  const signOfFirst = a.scale === b.scale || a.scale < b.scale !== (a.coefficient === 0);
  return smallParts(signOfFirst ? a.negative : bNegative, 0, Math.max(a.scale, b.scale));
}
