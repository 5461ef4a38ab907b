import { powerOfTen } from "../digits/powers.ts";

/**
 * A System.Decimal: ±(`high` × 10^14 + `low`) × 10^-`scale`. The coefficient is split in decimal, into two safe
 * integers, because rescaling is most of decimal arithmetic and every step in bigint would allocate.
 */
export interface DecimalParts {
  readonly negative: boolean;
  /** 0 for money, which then takes the short paths. */
  readonly high: number;
  readonly low: number;
  readonly scale: number;
}

export const MAX_SCALE = 28;
export const LOW_DIGITS = 14;
export const LOW_LIMIT = 1e14;
const BIG_LOW_LIMIT = 100_000_000_000_000n;

export const ZERO: DecimalParts = { negative: false, high: 0, low: 0, scale: 0 };
/** 2^96 - 1 */
export const MAX_VALUE: DecimalParts = {
  negative: false,
  high: 792_281_625_142_643,
  low: 37_593_543_950_335,
  scale: 0,
};

export function makeParts(negative: boolean, high: number, low: number, scale: number): DecimalParts {
  // One scale held as a double would make V8 box that of every Decimal.
  return { negative, high, low, scale: scale | 0 };
}

/** `undefined` if the coefficient has more than 96 bits. */
export function partsIfFits(negative: boolean, high: number, low: number, scale: number): DecimalParts | undefined {
  return high < MAX_VALUE.high || (high === MAX_VALUE.high && low <= MAX_VALUE.low)
    ? makeParts(negative, high, low, scale)
    : undefined;
}

export function isZero({ high, low }: DecimalParts): boolean {
  return high === 0 && low === 0;
}

export function withSign({ high, low, scale }: DecimalParts, negative: boolean): DecimalParts {
  return { negative, high, low, scale };
}

/** The coefficient at a scale that is no smaller. It is exact below {@link LOW_LIMIT}, and otherwise some larger number. */
export function smallAt({ high, low, scale }: DecimalParts, newScale: number): number {
  return high === 0 ? low * powerOfTen(newScale - scale) : Infinity;
}

export function coefficientOf({ high, low }: DecimalParts): bigint {
  // An engine converts a number much sooner when it knows that 32 bits hold it.
  if (high === 0) return low < 2 ** 31 ? BigInt(low | 0) : BigInt(low);
  return BigInt(high) * BIG_LOW_LIMIT + BigInt(low);
}

export function fromCoefficient(negative: boolean, coefficient: bigint, scale: number): DecimalParts | undefined {
  return partsIfFits(negative, Number(coefficient / BIG_LOW_LIMIT), Number(coefficient % BIG_LOW_LIMIT), scale);
}

/** `structuredClone` keeps a Decimal's parts and drops its class. */
export function partsInClone(clone: unknown): DecimalParts | undefined {
  const {
    negative,
    high = -1,
    low = -1,
    scale = -1,
  } = (clone as { parts?: Partial<DecimalParts> } | null)?.parts ?? {};
  const isValid =
    [high, low, scale].every((part) => Number.isInteger(part) && part >= 0) && low < LOW_LIMIT && scale <= MAX_SCALE;
  return isValid && typeof negative === "boolean" ? partsIfFits(negative, high, low, scale) : undefined;
}
