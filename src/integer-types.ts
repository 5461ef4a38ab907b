import { outOfRange, wrongType } from "./arguments.ts";

export type IntegerTypeName = "sbyte" | "byte" | "int16" | "uint16" | "int32" | "uint32" | "int64" | "uint64";

/** With the two that System.Convert does not know. */
export type FixedIntegerName = IntegerTypeName | "int128" | "uint128";

/** A whole number: a `number` if it is a safe integer, or a `bigint` of any size. */
export type Integer = number | bigint;

export interface IntegerType {
  readonly name: string;
  readonly bits: number;
  readonly signed: boolean;
  readonly min: Integer;
  readonly max: Integer;
}

export const INTEGER_TYPES: Readonly<Record<FixedIntegerName, IntegerType>> = {
  sbyte: { name: "SByte", bits: 8, signed: true, min: -0x80, max: 0x7f },
  byte: { name: "Byte", bits: 8, signed: false, min: 0, max: 0xff },
  int16: { name: "Int16", bits: 16, signed: true, min: -0x8000, max: 0x7fff },
  uint16: { name: "UInt16", bits: 16, signed: false, min: 0, max: 0xffff },
  int32: { name: "Int32", bits: 32, signed: true, min: -0x8000_0000, max: 0x7fff_ffff },
  uint32: { name: "UInt32", bits: 32, signed: false, min: 0, max: 0xffff_ffff },
  int64: { name: "Int64", bits: 64, signed: true, min: -0x8000_0000_0000_0000n, max: 0x7fff_ffff_ffff_ffffn },
  uint64: { name: "UInt64", bits: 64, signed: false, min: 0, max: 0xffff_ffff_ffff_ffffn },
  int128: {
    name: "Int128",
    bits: 128,
    signed: true,
    min: -0x8000_0000_0000_0000_0000_0000_0000_0000n,
    max: 0x7fff_ffff_ffff_ffff_ffff_ffff_ffff_ffffn,
  },
  uint128: { name: "UInt128", bits: 128, signed: false, min: 0, max: 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffffn },
};

// biome-ignore format: one row
export const INTEGER_TYPE_NAMES: readonly IntegerTypeName[] = ["sbyte", "byte", "int16", "uint16", "int32", "uint32", "int64", "uint64"];

export function fits(value: Integer, type: IntegerType): boolean {
  return value >= type.min && value <= type.max;
}

/** The low bits of a value, read as the type reads them. */
export function wrap(value: bigint, type: IntegerType): bigint {
  // V8 compiles these two into an instruction, if it can see the width.
  if (type.bits === 64) return type.signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
  return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}

/** The same for a whole `number`, and a type of up to 32 bits. */
export function wrapWord(value: number, { bits, signed }: IntegerType): number {
  const top = value << (32 - bits);
  return signed ? top >> (32 - bits) : top >>> (32 - bits);
}

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The Int64 or UInt64 of two 32-bit words. */
export function joinWords(high: number, low: number, signed: boolean): bigint {
  view.setUint32(0, high);
  view.setUint32(4, low);
  return signed ? view.getBigInt64(0) : view.getBigUint64(0);
}

/** How a value of the type is handed out: a `bigint` for the types of 64 bits or more, else a `number`. */
export function represent(value: Integer, type: IntegerType): Integer {
  return type.bits >= 64 ? BigInt(value) : Number(value) + 0;
}

/** Without a type, any size will do. */
export function checkInteger(name: string, value: Integer, type?: IntegerType): Integer {
  if (typeof value !== "bigint") {
    if (typeof value !== "number") throw wrongType(name, "a number or a bigint", value);
    if (!Number.isSafeInteger(value)) throw outOfRange(name, "a safe integer or a bigint", value);
  }
  if (type && !fits(value, type)) throw outOfRange(name, `from ${type.min} to ${type.max} (${type.name})`, value);
  return value;
}
