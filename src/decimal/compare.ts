import { bigAt, type DecimalParts, smallAt } from "./parts.ts";

export type Sign = -1 | 0 | 1;

export function compare(a: DecimalParts, b: DecimalParts): Sign {
  const [left, right] = [signOf(a), signOf(b)];
  if (left !== right) return left < right ? -1 : 1;
  return left < 0 ? compareMagnitudes(b, a) : compareMagnitudes(a, b);
}

export function compareMagnitudes(a: DecimalParts, b: DecimalParts): Sign {
  const scale = Math.max(a.scale, b.scale);
  const left = smallAt(a, scale);
  const right = smallAt(b, scale);
  // One exact side is enough: the other is either exact too, or larger than any safe integer.
  return Math.min(left, right) <= Number.MAX_SAFE_INTEGER
    ? order(left, right)
    : order(bigAt(a, scale), bigAt(b, scale));
}

export function signOf({ negative, coefficient }: DecimalParts): Sign {
  return coefficient === 0 ? 0 : negative ? -1 : 1;
}

function order(left: number | bigint, right: number | bigint): Sign {
  return left < right ? -1 : left > right ? 1 : 0;
}
