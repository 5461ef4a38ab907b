import { INTEGER_TYPE_NAMES, INTEGER_TYPES, type IntegerTypeName } from "../../src/integer-types.ts";
import { type FloatType, isFloat } from "../cases/case.ts";
import { bitsOfFloat, halfOfBits } from "../cases/float-bits.ts";
import { DECIMAL_LIMIT, readFloat, readScaled, writeFloat, writeScaled } from "../cases/values.ts";

// A type's values stand in a row, each at a whole-numbered place. dotnet-oracle/Walks.cs is the counterpart.

export type SweptType = FloatType | IntegerTypeName | "decimal" | "datetime" | "dateonly";

// biome-ignore format: one row
export const SWEPT_TYPES: readonly SweptType[] = ["single", "half", "double", ...INTEGER_TYPE_NAMES, "decimal", "datetime", "dateonly"];

export interface Domain {
  readonly type: SweptType;
  /** The value at place 0. It gives decimals their scale, and days their time and kind. */
  readonly value: string;
}

export const FIRST_DAY = "0001-01-01";
const DAY_MS = 86_400_000;
const FIRST_DAY_MS = Date.parse(FIRST_DAY);
const SIGN_BITS = { half: 1n << 15n, single: 1n << 31n, double: 1n << 63n };

/** The first place and the last. Those of floats lie beyond the infinities, among the bit patterns of NaN. */
export function endsOf(type: SweptType): [first: bigint, last: bigint] {
  if (isFloat(type)) return [-SIGN_BITS[type], SIGN_BITS[type] - 1n];
  if (type === "decimal") return [1n - DECIMAL_LIMIT, DECIMAL_LIMIT - 1n];
  if (type === "datetime" || type === "dateonly") return [0n, dayOf("9999-12-31")];
  return [BigInt(INTEGER_TYPES[type].min), BigInt(INTEGER_TYPES[type].max)];
}

/** For a valid value other than NaN, and a decimal of at most the domain's scale. Minus zero is at -1. */
export function placeOf({ type, value: origin }: Domain, text: string): bigint {
  if (type === "datetime" || type === "dateonly") return dayOf(text);
  if (isFloat(type)) {
    const bits = bitsOfFloat(type, readFloat(type, text));
    return bits < SIGN_BITS[type] ? bits : SIGN_BITS[type] - 1n - bits;
  }
  const { negative, coefficient, scale } = readScaled(text);
  return (negative ? -coefficient : coefficient) * 10n ** BigInt(readScaled(origin).scale - scale);
}

/** The values from a place on, as a case spells them. */
export function textsFrom({ type, value: origin }: Domain, first: bigint): (offset: number) => string {
  if (isFloat(type)) {
    const floatAt = floatsFrom(type, first);
    return (offset) => writeFloat(type, floatAt(offset));
  }
  if (type === "datetime" || type === "dateonly") {
    const [startMs, time] = [FIRST_DAY_MS + Number(first) * DAY_MS, origin.slice(FIRST_DAY.length)];
    return (offset) => new Date(startMs + offset * DAY_MS).toISOString().slice(0, FIRST_DAY.length) + time;
  }
  const { scale } = readScaled(origin);
  return (offset) => {
    const place = first + BigInt(offset);
    return writeScaled(place < 0n, place < 0n ? -place : place, scale);
  };
}

const view = new DataView(new ArrayBuffer(8));

export function floatsFrom(type: FloatType, first: bigint): (offset: number) => number {
  const start = Number(first);
  if (type === "half") return (offset) => halfOfBits(start + offset < 0 ? 0x7fff - (start + offset) : start + offset);
  if (type === "single")
    return (offset) => {
      const place = (start + offset) | 0;
      view.setInt32(0, place < 0 ? place ^ 0x7fffffff : place);
      return view.getFloat32(0);
    };
  return (offset) => {
    const place = first + BigInt(offset);
    view.setBigUint64(0, place < 0n ? SIGN_BITS.double - 1n - place : place);
    return view.getFloat64(0);
  };
}

function dayOf(text: string): bigint {
  return BigInt((Date.parse(text.slice(0, FIRST_DAY.length)) - FIRST_DAY_MS) / DAY_MS);
}
