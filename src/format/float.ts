import { checkNumber } from "../arguments.ts";
import type { NumberFormat } from "../culture/culture.ts";
import { type Digits, makeDigits, roundDigits, withoutTrailingZeros } from "../digits/digits.ts";
import { exactDigits } from "../digits/float-exact.ts";
import { type Magnitude, nearestDouble, nearestHalf, nearestSingle } from "../digits/float-nearest.ts";
import { digitsToPlaces, significantDigits } from "../digits/float-rounded.ts";
import { shortestDoubleDigits } from "../digits/float-shortest.ts";
import { HALF_FLOAT, roundToHalf, SHORT_HALF_DIGITS, SINGLE_FLOAT } from "../digits/narrow-floats.ts";
import { shortestNarrowDigits } from "../digits/narrow-shortest.ts";
import { IndexOutOfRangeException } from "../errors.ts";
import type { FormatOptions, FormatOrOptions } from "../options.ts";
import { layOutCustom } from "./custom-layout.ts";
import { applyFormatter, type Formatter } from "./formatter.ts";
import { layOutHexFloat } from "./hex-float.ts";
import type { FormatProfile } from "./profile.ts";
import { quickDouble } from "./quick.ts";
import { compileNumericFormat, isCustom, type NumericFormat } from "./specifier.ts";
import { layOutGeneral, layOutPlaces, placesOf } from "./standard.ts";

/** .NET's `double.ToString(format, provider)`. */
export function formatDouble(value: number, format?: FormatOrOptions, options?: FormatOptions): string {
  return applyFormatter(doubleFormatter, checkNumber("value", value), format, options);
}

/** .NET's `float.ToString(format, provider)`, for `Math.fround(value)`. */
export function formatSingle(value: number, format?: FormatOrOptions, options?: FormatOptions): string {
  return applyFormatter(singleFormatter, Math.fround(checkNumber("value", value)), format, options);
}

/** .NET's `Half.ToString(format, provider)`, for the Half nearest to the value. */
export function formatHalf(value: number, format?: FormatOrOptions, options?: FormatOptions): string {
  return applyFormatter(halfFormatter, roundToHalf(checkNumber("value", value)), format, options);
}

interface FloatType {
  /** What a custom format sees of a value. */
  readonly trustedDigits: number;
  /** Enough to tell any two values apart. */
  readonly roundTripDigits: number;
  readonly shortestDigits: (value: number, profile: FormatProfile) => Digits;
  readonly nearest: (number: Magnitude) => number;
}

const DOUBLE: FloatType = {
  trustedDigits: 15,
  roundTripDigits: 17,
  shortestDigits: shortestDoubleDigits,
  nearest: nearestDouble,
};
const SINGLE: FloatType = {
  trustedDigits: 7,
  roundTripDigits: 9,
  shortestDigits: (value) => shortestNarrowDigits(value, SINGLE_FLOAT),
  nearest: nearestSingle,
};
const HALF: FloatType = {
  trustedDigits: 5,
  roundTripDigits: 5,
  shortestDigits: (value) => shortestNarrowDigits(value, HALF_FLOAT),
  nearest: nearestHalf,
};

const doubleFormatter: Formatter<number> = (value, format, info, profile) => {
  if (!Number.isFinite(value)) return symbolOf(value, info);
  const compiled = compileNumericFormat(format, profile);
  return (
    (profile.exactFloatDigits && quickDouble(value, compiled, info)) ||
    formatFinite(value, DOUBLE, compiled, info, profile)
  );
};

const singleFormatter = /* @__PURE__ */ formatterOf(SINGLE);
const wholeHalfFormatter = /* @__PURE__ */ formatterOf(HALF);

const halfFormatter: Formatter<number> = (value, format, info, profile) => {
  const text = wholeHalfFormatter(value, format, info, profile);
  if (profile.longHalves || !Number.isFinite(value)) return text;
  if (digitsWritten(value, compileNumericFormat(format, profile), info) <= SHORT_HALF_DIGITS) return text;
  throw new IndexOutOfRangeException(
    `This version of .NET fails to write more than ${SHORT_HALF_DIGITS} digits of a Half.`,
  );
};

/** How many of a value's exact digits a format asks for, at most all. */
function digitsWritten(value: number, format: NumericFormat, info: NumberFormat): number {
  if (isCustom(format) || format.letter === "R") return 0;
  const { digits, point } = exactDigits(value);
  const { letter, precision } = format;
  const wanted =
    letter === "G" ? precision : placesOf(format, info) + (letter === "E" ? 1 : letter === "P" ? point + 2 : point);
  return Math.min(wanted, withoutTrailingZeros(digits).length);
}

function formatterOf(type: FloatType): Formatter<number> {
  return (value, format, info, profile) =>
    Number.isFinite(value)
      ? formatFinite(value, type, compileNumericFormat(format, profile), info, profile)
      : symbolOf(value, info);
}

/** The format is not even read for these, so an invalid one passes. */
function symbolOf(value: number, info: NumberFormat): string {
  return Number.isNaN(value) ? info.nanSymbol : value > 0 ? info.positiveInfinitySymbol : info.negativeInfinitySymbol;
}

function formatFinite(
  value: number,
  type: FloatType,
  format: NumericFormat,
  info: NumberFormat,
  profile: FormatProfile,
): string {
  return (profile.exactFloatDigits ? formatExactly : formatFromFewDigits)(value, type, format, info, profile);
}

function formatExactly(
  value: number,
  type: FloatType,
  format: NumericFormat,
  info: NumberFormat,
  profile: FormatProfile,
): string {
  // A custom format rounds twice, so 2.675 with `0.00` is 2.68 where `F2` gives 2.67.
  if (isCustom(format)) return layOutCustom(significantDigits(value, type.trustedDigits), format, info, profile);
  const { letter, precision, lowerCase } = format;
  if (letter === "X" && profile.hexFloats) return layOutHexFloat(value, format, info);
  if (letter === "G" && precision > 0)
    return layOutGeneral(significantDigits(value, precision), precision, lowerCase, info);
  if (letter === "G" || letter === "R")
    return layOutGeneral(type.shortestDigits(value, profile), type.roundTripDigits, lowerCase, info);
  const places = placesOf(format, info);
  const digits =
    letter === "E" ? significantDigits(value, places + 1) : digitsToPlaces(value, letter === "P" ? places + 2 : places);
  return layOutPlaces(digits, format, places, info);
}

/** The rules before .NET Core 3.0: every format starts from 15 digits (7 for a single), or 17 (9) if it asks for more. */
function formatFromFewDigits(
  value: number,
  type: FloatType,
  format: NumericFormat,
  info: NumberFormat,
  profile: FormatProfile,
): string {
  const digitsFor = (wanted: number): Digits => {
    const { negative, digits, point } = roundDigits(
      exactDigits(value),
      wanted > type.trustedDigits ? type.roundTripDigits : type.trustedDigits,
    );
    return makeDigits(negative, digits, point, profile.negativeZero);
  };
  if (isCustom(format)) return layOutCustom(digitsFor(0), format, info, profile);
  const { letter, precision, lowerCase } = format;
  if (letter === "G")
    return layOutGeneral(digitsFor(precision), precision > 0 ? precision : type.trustedDigits, lowerCase, info);
  if (letter === "R") {
    const count = type.nearest(digitsFor(0)) === Math.abs(value) ? type.trustedDigits : type.roundTripDigits;
    return layOutGeneral(digitsFor(count), count, false, info);
  }
  const places = placesOf(format, info);
  return layOutPlaces(digitsFor(letter === "E" ? places + 1 : 0), format, places, info);
}
