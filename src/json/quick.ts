import { Decimal } from "../decimal/decimal.ts";
import { LOW_DIGITS, makeParts } from "../decimal/parts.ts";
import type { Scanner } from "./scanner.ts";

// Short numbers without an exponent, straight from the document and without a string of their own. Each function takes
// nothing and answers `undefined` for any other value, and for zero, whose sign has rules of its own.

const MINUS = 45;
const STOP = 46;

/** Of the number that was last taken. */
let places = 0;

/** 14 digits fit a Decimal's low half as they are. */
export function takeShortDecimal(scanner: Scanner): Decimal | undefined {
  const coefficient = takeShort(scanner, true);
  return coefficient === 0 ? undefined : new Decimal(makeParts(coefficient < 0, 0, Math.abs(coefficient), places));
}

export function takeShortInteger(scanner: Scanner): number | undefined {
  return takeShort(scanner, false) || undefined;
}

/** The digits with their sign, or 0. */
function takeShort(scanner: Scanner, takesPoint: boolean): number {
  const { text, index } = scanner;
  const start = index < text.length && text.charCodeAt(index) === MINUS ? index + 1 : index;
  let magnitude = 0;
  let point = -1;
  let end = start;
  for (; end < text.length; end++) {
    const unit = text.charCodeAt(end);
    if (unit >= 48 && unit <= 57) magnitude = 10 * magnitude + (unit - 48);
    else if (unit === STOP && point < 0 && takesPoint) point = end;
    else if (unit === STOP || (unit | 32) === 101) return 0;
    else break;
  }
  // JSON wants a digit on both sides of a point, and no zero in front of another digit.
  const wholeDigits = (point < 0 ? end : point) - start;
  if (magnitude === 0 || end - start > LOW_DIGITS || wholeDigits === 0 || point === end - 1) return 0;
  if (wholeDigits > 1 && text.charCodeAt(start) === 48) return 0;
  scanner.index = end;
  places = point < 0 ? 0 : end - point - 1;
  return start > index ? -magnitude : magnitude;
}
