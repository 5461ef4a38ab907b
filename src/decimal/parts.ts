import { bigPowerOfTen, powerOfTen } from "../digits/powers.ts";

/** A System.Decimal: ±`coefficient` × 10^-`scale`. */
export interface DecimalParts {
  readonly negative: boolean;
  /** Below 2^96. Always a `number` while it is a safe integer, so money never pays for a `bigint`. */
  readonly coefficient: number | bigint;
  readonly scale: number;
}

export const MAX_SCALE = 28;
export const MAX_COEFFICIENT: bigint = 2n ** 96n - 1n;
const MAX_SMALL = 0x1f_ffff_ffff_ffffn;

export const ZERO: DecimalParts = { negative: false, coefficient: 0, scale: 0 };

export function smallParts(negative: boolean, coefficient: number, scale: number): DecimalParts {
  return { negative, coefficient, scale };
}

export function bigParts(negative: boolean, coefficient: bigint, scale: number): DecimalParts {
  return { negative, coefficient: coefficient <= MAX_SMALL ? Number(coefficient) : coefficient, scale };
}

export function withSign({ coefficient, scale }: DecimalParts, negative: boolean): DecimalParts {
  return { negative, coefficient, scale };
}

/**
 * The coefficient at a scale that is no smaller. The result is exact if it is a safe integer, since a product
 * of whole numbers is rounded only from 2^53 up; otherwise it is some larger number.
 */
export function smallAt({ coefficient, scale }: DecimalParts, newScale: number): number {
  return typeof coefficient === "number" ? coefficient * powerOfTen(newScale - scale) : Infinity;
}

/** The coefficient at a scale that is no smaller. */
export function bigAt({ coefficient, scale }: DecimalParts, newScale: number): bigint {
  const big = typeof coefficient === "bigint" ? coefficient : BigInt(coefficient);
  return newScale === scale ? big : big * bigPowerOfTen(newScale - scale);
}
