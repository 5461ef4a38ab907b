import { left, right } from "./limbs.ts";
import { type DecimalParts, isZero, LOW_LIMIT, smallAt } from "./parts.ts";

export type Sign = -1 | 0 | 1;

export function compare(a: DecimalParts, b: DecimalParts): Sign {
  const sign = signOf(a);
  const order = sign !== signOf(b) ? sign - signOf(b) : sign * compareMagnitudes(a, b);
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

/** Negative, zero or positive. */
export function compareMagnitudes(a: DecimalParts, b: DecimalParts): number {
  const scale = Math.max(a.scale, b.scale);
  const first = smallAt(a, scale);
  const second = smallAt(b, scale);
  // One exact side is enough: the other is either exact too, or larger than any that is.
  if (Math.min(first, second) < LOW_LIMIT) return first - second;
  return left.load(a, scale - a.scale).compare(right.load(b, scale - b.scale));
}

export function signOf(value: DecimalParts): Sign {
  return isZero(value) ? 0 : value.negative ? -1 : 1;
}
