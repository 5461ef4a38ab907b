import type { NumberFormat } from "../culture/culture.ts";
import type { DecimalParts } from "../decimal/parts.ts";
import { roundShifted } from "../digits/float-rounded.ts";
import { powerOfTen } from "../digits/powers.ts";
import { asCurrency, asNumber } from "./patterns.ts";
import type { NumericFormat } from "./specifier.ts";

// The everyday formats of everyday values, straight from a safe integer and without a digit string.
// Each function answers `undefined` where it cannot be sure, and the general path takes over.

/** With no more digits than this, the cut to 15 that a custom format makes first moves a value by 0.0005 units at most. */
const MAX_UNITS = 1e11;
const CLEAR_OF_TIE = 0.499;
const MAX_PLACES = 10;

export function quickDouble(value: number, format: NumericFormat, info: NumberFormat): string | undefined {
  const magnitude = Math.abs(value);
  if (format.letter === "G" || format.letter === "R") return format.precision < 0 ? general(value, info) : undefined;
  if (format.letter === "E")
    return scientific(value, format.precision < 0 ? 6 : format.precision, format.lowerCase, info);
  const places = plainPlacesOf(format, info);
  if (places < 0) return undefined;
  const units =
    format.letter === undefined ? roundClearOfTie(magnitude * powerOfTen(places)) : roundShifted(magnitude, places);
  return fixed(value < 0, units, places, format, info);
}

export function quickDecimal(
  { negative, high, low, scale }: DecimalParts,
  format: NumericFormat,
  info: NumberFormat,
): string | undefined {
  if (high !== 0 || scale > MAX_PLACES) return undefined;
  const places = format.letter === "G" && format.precision < 0 ? scale : plainPlacesOf(format, info);
  if (places < 0) return undefined;
  const unit = powerOfTen(Math.abs(scale - places));
  const units = scale > places ? quotient(low + unit / 2, unit) : low * unit;
  return units <= Number.MAX_SAFE_INTEGER ? fixed(negative, units, places, format, info) : undefined;
}

/** -1 unless the format is `C`, `F`, `N` or a plain custom one such as `#,##0.00`. */
export function plainPlacesOf(format: NumericFormat, info: NumberFormat): number {
  if (format.letter === undefined) return format.plainPlaces > MAX_PLACES ? -1 : format.plainPlaces;
  const { letter, precision } = format;
  const places = precision >= 0 ? precision : letter === "C" ? info.currencyDecimalDigits : info.numberDecimalDigits;
  return (letter === "F" || letter === "N" || letter === "C") && places <= MAX_PLACES ? places : -1;
}

/** For a custom format, which rounds twice: -1 unless both roundings come to the same as one. */
function roundClearOfTie(shifted: number): number {
  const units = Math.floor(shifted + 0.5);
  return shifted < MAX_UNITS && Math.abs(units - shifted) < CLEAR_OF_TIE ? units : -1;
}

/** `-1234.50`, `-1,234.50` or `(¤1,234.50)` */
function fixed(
  negative: boolean,
  units: number,
  places: number,
  format: NumericFormat,
  info: NumberFormat,
): string | undefined {
  const isMoney = format.letter === "C";
  const isGrouped = format.letter === undefined ? format.first.grouped : isMoney || format.letter === "N";
  const sizes = isMoney ? info.currencyGroupSizes : info.numberGroupSizes;
  // Zero has rules of its own.
  if (units <= 0 || (isGrouped && (sizes.length !== 1 || sizes[0] !== 3))) return undefined;
  if (isMoney)
    return asCurrency(
      amount(units, places, info.currencyGroupSeparator, info.currencyDecimalSeparator),
      negative,
      info,
    );
  const text = amount(units, places, isGrouped ? info.numberGroupSeparator : "", info.numberDecimalSeparator);
  return !negative ? text : format.letter === "N" ? asNumber(text, true, info) : info.negativeSign + text;
}

/** `-1.234500E+003` */
function scientific(value: number, places: number, lowerCase: boolean, info: NumberFormat): string | undefined {
  const magnitude = Math.abs(value);
  if (places > MAX_PLACES || info.positiveSign !== "+" || !(magnitude >= 1 && magnitude < MAX_UNITS)) return undefined;
  let exponent = 0;
  while (magnitude >= powerOfTen(exponent + 1)) exponent++;
  const units = roundShifted(magnitude, places - exponent);
  if (units < 0 || units === powerOfTen(places + 1)) return undefined;
  const text =
    amount(units, places, "", info.numberDecimalSeparator) + (lowerCase ? LOWER_EXPONENTS : EXPONENTS)[exponent];
  return value < 0 ? info.negativeSign + text : text;
}

/** In this range JavaScript prints the same shortest digits, and no exponent either. */
function general(value: number, info: NumberFormat): string | undefined {
  const magnitude = Math.abs(value);
  if (info.negativeSign !== "-" || !(magnitude >= 1e-4 && magnitude < 1e15)) return undefined;
  const text = `${value}`;
  const point = info.numberDecimalSeparator === "." ? -1 : text.indexOf(".");
  return point < 0 ? text : text.slice(0, point) + info.numberDecimalSeparator + text.slice(point + 1);
}

function amount(units: number, places: number, separator: string, point: string): string {
  const unit = powerOfTen(places);
  let whole = quotient(units, unit);
  let text = places === 0 ? "" : point + padded(units - whole * unit, places);
  while (whole >= 1000) {
    const higher = quotient(whole, 1000);
    text = separator + padded(whole - higher * 1000, 3) + text;
    whole = higher;
  }
  return padded(whole, 0) + text;
}

/** Exact for safe integers: a quotient is at least 1 / `divisor` below the next whole number, and rounds by less. */
function quotient(dividend: number, divisor: number): number {
  return Math.floor(dividend / divisor);
}

/** The numbers below 1000, by the width that they are padded to. */
const TEXTS = /* @__PURE__ */ [1000, 10, 100, 1000].map((length, width) =>
  Array.from({ length }, (_, value) => `${value}`.padStart(width, "0")),
);

const EXPONENTS = /* @__PURE__ */ Array.from({ length: 11 }, (_, exponent) => `E+${padded(exponent, 3)}`);
const LOWER_EXPONENTS = /* @__PURE__ */ EXPONENTS.map((text) => text.toLowerCase());

function padded(value: number, width: number): string {
  if (width <= 3) return TEXTS[width]?.[value | 0] as string;
  const higher = quotient(value, 1000);
  return padded(higher, width - 3) + padded(value - higher * 1000, 3);
}
