import { checkNumber, checkOneOf } from "../arguments.ts";
import { Decimal, type DecimalLike } from "../decimal/decimal.ts";
import { roundToHalf } from "../digits/narrow-floats.ts";
import {
  checkInteger,
  type FixedIntegerName,
  INTEGER_TYPE_NAMES,
  INTEGER_TYPES,
  type Integer,
} from "../integer-types.ts";
import type { ProfileOptions } from "../options.ts";

/** The JavaScript type that holds each .NET number type. */
export interface NumberTypes {
  decimal: Decimal;
  double: number;
  single: number;
  sbyte: number;
  byte: number;
  int16: number;
  uint16: number;
  int32: number;
  uint32: number;
  int64: bigint;
  uint64: bigint;
  biginteger: bigint;
  half: number;
  int128: bigint;
  uint128: bigint;
}

export type NumberTypeName = keyof NumberTypes;

/** What may be passed as a value of the type: an integer may be a `number` or a `bigint`. */
export type NumberInput<Type extends NumberTypeName> = Type extends "decimal"
  ? DecimalLike
  : Type extends "double" | "single" | "half"
    ? number
    : number | bigint;

/** System.Convert knows these. */
export type ConvertibleTypeName = Exclude<NumberTypeName, "biginteger" | "half" | "int128" | "uint128">;

export const CONVERTIBLE_TYPES: readonly ConvertibleTypeName[] = ["decimal", "double", "single", ...INTEGER_TYPE_NAMES];
export const NUMBER_TYPES: readonly NumberTypeName[] = [
  ...CONVERTIBLE_TYPES,
  "biginteger",
  "half",
  "int128",
  "uint128",
];

/** A checked value, in the form of its family: a Decimal, a `number` for floats, a `bigint` for all integers. */
export function readSource(
  value: DecimalLike,
  from: NumberTypeName,
  options?: ProfileOptions,
): Decimal | number | bigint {
  switch (checkOneOf("from", from, NUMBER_TYPES)) {
    case "decimal":
      return Decimal.from(value, options);
    case "double":
      return checkNumber("value", value as number);
    case "single":
      return Math.fround(checkNumber("value", value as number));
    case "half":
      return roundToHalf(checkNumber("value", value as number));
    case "biginteger":
      return BigInt(checkInteger("value", value as Integer));
    default:
      return BigInt(checkInteger("value", value as Integer, INTEGER_TYPES[from as FixedIntegerName]));
  }
}
