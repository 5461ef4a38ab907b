import { type Digits, makeDigits, withoutTrailingZeros } from "../../src/digits/digits.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { DECIMAL_LIMIT, readScaled } from "../cases/values.ts";
import { roundBy, type Way, writePlain } from "./digits.ts";

/** A decimal result before it is made to fit, and the scale that it would have if anything fitted. */
export interface Exact {
  readonly number: Digits;
  readonly scale: number;
}

/** How a port makes a result fit. */
export interface Fitting {
  readonly way: Way;
  /** Significant digits, or as many as 96 bits hold. */
  readonly digits: number | "96 bits";
  readonly places: number;
}

/** A quotient is worked out this far, with a last digit that says whether more follows. */
const QUOTIENT_PLACES = 100;

export function exactResult({ op, a = "0", b = "0" }: Case): Exact | undefined {
  const [left, right] = [readScaled(a), readScaled(b)];
  const scale = Math.max(left.scale, right.scale);
  const [x, y] = [left, right].map(
    (operand) => (operand.negative ? -1n : 1n) * operand.coefficient * 10n ** BigInt(scale - operand.scale),
  ) as [bigint, bigint];
  if (op === "add") return exact(x + y, scale, scale);
  if (op === "subtract") return exact(x - y, scale, scale);
  if (op === "multiply") return exact(x * y, 2 * scale, left.scale + right.scale);
  if (y === 0n) return undefined;
  if (op === "remainder") return exact(x % y, scale, scale);
  const dividend = x * 10n ** BigInt(QUOTIENT_PLACES);
  const more = dividend % y === 0n ? 0n : x < 0n === y < 0n ? 1n : -1n;
  return exact((dividend / y) * 10n + more, QUOTIENT_PLACES + 1, Math.max(left.scale - right.scale, 0));
}

export function makeFit({ number, scale }: Exact, { way, digits, places }: Fitting): Outcome {
  const most = Math.min(digits === "96 bits" ? 29 : digits, number.point + places);
  for (let count = most; count >= Math.min(most, number.point); count--) {
    const rounded = roundBy(way, number, count);
    const text = writePlain(rounded, Math.min(scale, places, Math.max(count - number.point, 0)));
    if (digits !== "96 bits" || readScaled(text).coefficient < DECIMAL_LIMIT) return { ok: text };
  }
  return { error: "OverflowException" };
}

function exact(coefficient: bigint, places: number, scale: number): Exact {
  const text = coefficient === 0n ? "" : `${coefficient < 0n ? -coefficient : coefficient}`;
  return { number: makeDigits(coefficient < 0n, withoutTrailingZeros(text), text.length - places, false), scale };
}
