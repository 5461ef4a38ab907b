import { isMidpoint } from "../digits/float-nearest.ts";
import { SINGLE_FLOAT } from "../digits/narrow-floats.ts";
import type { Profile } from "../profile.ts";

const DOUBLE_BITS = 53;

export function uint64ToDouble(value: bigint, profile: Profile): number {
  return profile.roundsUInt64Once || value >> 63n === 0n ? Number(value) : Number(BigInt.asIntN(64, value)) + 2 ** 64;
}

/** Before .NET 10, a shortcut that is right from 2^104 on is taken from 2^88 on. */
export function int128ToDouble(value: bigint, profile: Profile): number {
  if (profile.nearestFloatFromInt128 && profile.roundsUInt64Once) return Number(value);
  const magnitude = abs(value);
  if (magnitude >> 64n === 0n) return withSignOf(value, uint64ToDouble(magnitude, profile));
  if (profile.nearestFloatFromInt128 || magnitude >> 88n === 0n) return Number(value);
  return withSignOf(value, Number(((magnitude >> 24n) | (magnitude & 0xff_ffffn)) << 24n));
}

/** The nearest single. Where the nearest double is a midpoint it would round twice, so the dropped bits leave a mark. */
export function integerToSingle(value: bigint): number {
  const double = Number(value);
  if (!isMidpoint(Math.abs(double), SINGLE_FLOAT)) return Math.fround(double);
  const { kept, dropped } = truncateToDouble(value);
  const marked = kept << dropped === abs(value) ? kept : kept | 1n;
  return Math.fround(withSignOf(value, Number(marked << dropped)));
}

/** Before .NET 11 a BigInteger's extra bits are truncated, where an Int64's are rounded. */
export function bigIntegerToDouble(value: bigint, profile: Profile): number {
  const nearest = Number(value);
  if (profile.nearestFloatFromBigInteger) return nearest;
  // A bigint and a number compare exactly. This factor takes off from half a step to a whole one, so it gives the next double.
  if (Number.isFinite(nearest))
    return (nearest < 0 ? nearest < value : nearest > value) ? nearest * (1 - 2 ** -53) : nearest;
  const { kept, dropped } = truncateToDouble(value);
  return withSignOf(value, Number(kept << dropped));
}

function truncateToDouble(value: bigint): { kept: bigint; dropped: bigint } {
  const dropped = BigInt(Math.max(abs(value).toString(2).length - DOUBLE_BITS, 0));
  return { kept: abs(value) >> dropped, dropped };
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function withSignOf(value: bigint, magnitude: number): number {
  return value < 0n ? -magnitude : magnitude;
}
