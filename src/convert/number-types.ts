import { checkNumber, checkOneOf } from "../arguments.ts";
import { Decimal, type DecimalLike } from "../decimal/decimal.ts";
import { checkInteger, INTEGER_TYPES, type Integer, type IntegerTypeName } from "../integer-types.ts";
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
}

export type NumberTypeName = keyof NumberTypes;

/** What may be passed as a value of the type: an integer may be a `number` or a `bigint`. */
export type NumberInput<Type extends NumberTypeName> = Type extends "decimal"
  ? DecimalLike
  : Type extends "double" | "single"
    ? number
    : number | bigint;

// biome-ignore format: one row reads better than twelve
export const NUMBER_TYPES: readonly NumberTypeName[] = ["decimal", "double", "single", "sbyte", "byte", "int16", "uint16", "int32", "uint32", "int64", "uint64", "biginteger"];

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
    case "biginteger":
      return BigInt(checkInteger("value", value as Integer));
    default:
      return BigInt(checkInteger("value", value as Integer, INTEGER_TYPES[from as IntegerTypeName]));
  }
}
