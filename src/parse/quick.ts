import type { NumberFormat } from "../culture/culture.ts";
import { type DecimalParts, LOW_LIMIT, MAX_SCALE, makeParts } from "../decimal/parts.ts";
import { scaleOnce } from "../digits/powers.ts";
import type { Integer } from "../integer-types.ts";
import { NumberStyles } from "./styles.ts";

// Text such as `-1,234.50e3`, in one pass and without a digit string. It has no white space and no symbol but these, so
// every profile reads it alike. Each function answers `undefined` for other text, and for zero, whose sign has rules of
// its own. The general path then takes over.

/** What {@link scanPlain} found last. One object serves for all calls. */
const plain = {
  negative: false,
  /** Exact if it is a safe integer, since then so was each step to it. */
  coefficient: 0,
  exponent: 0,
  /** Whether JavaScript spells the number so too. */
  isLiteral: false,
};

const MINUS = 45;
const PLUS = 43;
const COMMA = 44;
const STOP = 46;
/** Longer text is rare, and is not worth reading twice. */
const LONGEST = 48;

export function quickInteger(text: string, styles: number, info: NumberFormat): Integer | undefined {
  if (text.length > LONGEST || !hasPlainSigns(styles, info)) return undefined;
  const negative = text !== "" && text.charCodeAt(0) === MINUS;
  let magnitude = 0;
  for (let index = negative ? 1 : 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return undefined;
    magnitude = 10 * magnitude + digit;
  }
  if (magnitude === 0) return undefined;
  return magnitude > Number.MAX_SAFE_INTEGER ? BigInt(text) : negative ? -magnitude : magnitude;
}

export function quickDecimal(text: string, styles: number, info: NumberFormat): DecimalParts | undefined {
  if (text.length > 20 || !scanPlain(text, styles, info)) return undefined;
  if (plain.coefficient >= LOW_LIMIT || plain.exponent > 0 || plain.exponent < -MAX_SCALE) return undefined;
  return makeParts(plain.negative, 0, plain.coefficient, 0 - plain.exponent);
}

/** The nearest double: by one rounding of two exact numbers, or else by the engine. */
export function quickDouble(text: string, styles: number, info: NumberFormat): number | undefined {
  if (text.length > LONGEST || !scanPlain(text, styles, info)) return undefined;
  const { negative, coefficient, exponent, isLiteral } = plain;
  const magnitude = coefficient <= Number.MAX_SAFE_INTEGER ? scaleOnce(coefficient, exponent) : Number.NaN;
  if (magnitude > 0) return negative ? -magnitude : magnitude;
  return (isLiteral && Number(text)) || undefined;
}

function scanPlain(text: string, styles: number, info: NumberFormat): boolean {
  const point = stopOrComma(info.numberDecimalSeparator);
  if (point < 0 || !(styles & NumberStyles.AllowDecimalPoint) || !hasPlainSigns(styles, info)) return false;
  const start = text !== "" && text.charCodeAt(0) === MINUS ? 1 : 0;
  let coefficient = 0;
  let exponent = 0;
  let pointAt = -1;
  let isLiteral = point === STOP;
  let end = start;
  for (; end < text.length; end++) {
    const unit = text.charCodeAt(end);
    if (unit >= 48 && unit <= 57) coefficient = 10 * coefficient + (unit - 48);
    else if (unit === point && pointAt < 0) pointAt = end;
    else if (pointAt < 0 && end > start && isGroupSeparator(unit, styles, info)) isLiteral = false;
    else break;
  }
  if (end < text.length) exponent = exponentAt(text, end, styles, info);
  if (coefficient === 0 || Number.isNaN(exponent)) return false;
  plain.negative = start > 0;
  plain.coefficient = coefficient;
  plain.exponent = (pointAt < 0 ? exponent : exponent + pointAt + 1 - end) | 0;
  plain.isLiteral = isLiteral;
  return true;
}

/** NaN unless the rest of the text is an exponent of up to three digits, whose letter no separator may claim. */
function exponentAt(text: string, start: number, styles: number, info: NumberFormat): number {
  const isAllowed = styles & NumberStyles.AllowExponent && stopOrComma(info.numberGroupSeparator) > 0;
  if (!isAllowed || (text.charCodeAt(start) | 32) !== 101 || start + 1 === text.length) return Number.NaN;
  const sign = text.charCodeAt(start + 1);
  const first = sign === MINUS || sign === PLUS ? start + 2 : start + 1;
  let exponent = first < text.length && text.length - first <= 3 ? 0 : Number.NaN;
  for (let index = first; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    exponent = digit >= 0 && digit <= 9 ? 10 * exponent + digit : Number.NaN;
  }
  return sign === MINUS ? 0 - exponent : exponent;
}

/** With these, nothing but the minus sign can be taken for a prefix. */
function hasPlainSigns(styles: number, info: NumberFormat): boolean {
  const { AllowLeadingSign, AllowCurrencySymbol } = NumberStyles;
  const isAllowed = (styles & (AllowLeadingSign | AllowCurrencySymbol)) === AllowLeadingSign;
  return isAllowed && info.negativeSign === "-" && info.positiveSign === "+";
}

function isGroupSeparator(unit: number, styles: number, info: NumberFormat): boolean {
  return (styles & NumberStyles.AllowThousands) !== 0 && unit === stopOrComma(info.numberGroupSeparator);
}

function stopOrComma(separator: string): number {
  return separator === "." ? STOP : separator === "," ? COMMA : -1;
}
