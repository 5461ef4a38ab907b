import { checkOneOf } from "../arguments.ts";
import { Decimal } from "../decimal/decimal.ts";
import { DOUBLE_DIGITS, fromFloat, fromInteger, SINGLE_DIGITS } from "../decimal/from-number.ts";
import { toDouble, toInteger, toSingle } from "../decimal/to-number.ts";
import { roundToHalf } from "../digits/narrow-floats.ts";
import { OverflowException } from "../errors.ts";
import { fits, INTEGER_TYPES, type Integer, type IntegerType, represent, wrap, wrapWord } from "../integer-types.ts";
import type { ProfileOptions } from "../options.ts";
import type { Profile } from "../profile.ts";
import { profileOf } from "../profile.ts";
import { castFloat } from "./float-to-integer.ts";
import { bigIntegerToDouble, int128ToDouble, integerToSingle, uint64ToDouble } from "./integer-to-float.ts";
import {
  CONVERTIBLE_TYPES,
  type ConvertibleTypeName,
  NUMBER_TYPES,
  type NumberInput,
  type NumberTypeName,
  type NumberTypes,
  readSource,
} from "./number-types.ts";
import { roundToWhole } from "./round.ts";

type Source = Decimal | number | bigint;

/** `Convert.ToInt32(value)` and its kin: ties go to even, and what does not fit is an OverflowException. */
export function convert<From extends ConvertibleTypeName, To extends ConvertibleTypeName>(
  value: NumberInput<From>,
  from: From,
  to: To,
  options?: ProfileOptions,
): NumberTypes[To];
export function convert(
  value: NumberInput<NumberTypeName>,
  from: ConvertibleTypeName,
  to: ConvertibleTypeName,
  options?: ProfileOptions,
): Source {
  checkOneOf("from", from, CONVERTIBLE_TYPES);
  checkOneOf("to", to, CONVERTIBLE_TYPES);
  const profile = profileOf(options);
  const source = readSource(value, from, options);
  if (to === "decimal" || to === "double" || to === "single") return toFraction(source, from, to, profile);
  if (source instanceof Decimal) return checked(toInteger(source.parts, "ToEven"), INTEGER_TYPES[to]);
  return checked(typeof source === "number" ? roundToWhole(source, "ToEven") : source, INTEGER_TYPES[to]);
}

/**
 * C#'s unchecked `(int)value`. It truncates; then an integer wraps, a float saturates,
 * and a decimal or a BigInteger that does not fit is an OverflowException.
 */
export function cast<From extends NumberTypeName, To extends NumberTypeName>(
  value: NumberInput<From>,
  from: From,
  to: To,
  options?: ProfileOptions,
): NumberTypes[To];
export function cast(
  value: NumberInput<NumberTypeName>,
  from: NumberTypeName,
  to: NumberTypeName,
  options?: ProfileOptions,
): Source {
  checkOneOf("to", to, NUMBER_TYPES);
  const profile = profileOf(options);
  const source = readSource(value, from, options);
  if (to === "decimal" || to === "double" || to === "single") return toFraction(source, from, to, profile);
  if (to === "half") return roundToHalf((source instanceof Decimal ? asSingle : asDouble)(source, from, profile));
  if (to === "biginteger") return truncate(source);
  const type = INTEGER_TYPES[to];
  if (typeof source === "number") {
    // Profiles differ only in what does not fit.
    const whole = Math.trunc(source);
    return represent(fits(whole, type) ? whole : castFloat(source, type, profile), type);
  }
  if (from === "decimal" || from === "biginteger") return checked(truncate(source), type);
  const whole = truncate(source);
  return type.bits <= 32 ? wrapWord(Number(BigInt.asIntN(32, whole)), type) : wrap(whole, type);
}

function toFraction(
  source: Source,
  from: NumberTypeName,
  to: "decimal" | "double" | "single",
  profile: Profile,
): Decimal | number {
  if (to === "decimal") return toDecimal(source, from, profile);
  return (to === "single" ? asSingle : asDouble)(source, from, profile);
}

function toDecimal(source: Source, from: NumberTypeName, profile: Profile): Decimal {
  if (source instanceof Decimal) return source;
  if (typeof source === "bigint") return new Decimal(fromInteger(source));
  return new Decimal(fromFloat(source, from === "double" ? DOUBLE_DIGITS : SINGLE_DIGITS, profile));
}

function asSingle(source: Source, from: NumberTypeName, profile: Profile): number {
  if (source instanceof Decimal) return toSingle(source.parts, profile);
  const goesByDouble =
    typeof source === "number" ||
    from === "int128" ||
    from === "uint128" ||
    (from === "biginteger" && !profile.nearestFloatFromBigInteger) ||
    (from === "uint64" && !profile.nearestSingleFromUInt64);
  return goesByDouble ? Math.fround(asDouble(source, from, profile)) : integerToSingle(source);
}

function asDouble(source: Source, from: NumberTypeName, profile: Profile): number {
  if (source instanceof Decimal) return toDouble(source.parts, profile);
  if (typeof source === "number") return source;
  if (from === "int128" || from === "uint128") return int128ToDouble(source, profile);
  return from === "biginteger"
    ? bigIntegerToDouble(source, profile)
    : from === "uint64"
      ? uint64ToDouble(source, profile)
      : Number(source);
}

function truncate(source: Source): bigint {
  if (source instanceof Decimal) return toInteger(source.parts, "ToZero");
  if (typeof source === "bigint") return source;
  if (!Number.isFinite(source)) throw new OverflowException(`A BigInteger cannot hold ${source}.`);
  return BigInt(Math.trunc(source));
}

function checked(whole: Integer, type: IntegerType): Integer {
  if (!fits(whole, type)) throw new OverflowException(`The value is too large or too small for ${type.name}.`);
  return represent(whole, type);
}
