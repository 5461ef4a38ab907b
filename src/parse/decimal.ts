import { INVARIANT_NUMBER_FORMAT } from "../culture/invariant.ts";
import { fitDigits, MAX_DIGITS } from "../decimal/fit.ts";
import { type DecimalParts, LOW_DIGITS, MAX_SCALE, makeParts } from "../decimal/parts.ts";
import type { Failure, Parser } from "./parser.ts";
import { type ScannedNumber, scanNumber } from "./scan.ts";
import { NumberStyles } from "./styles.ts";

const PLAIN_STYLES = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

export const decimalParser: Parser<DecimalParts> = {
  typeName: "Decimal",
  defaultStyles: NumberStyles.Number,
  read(text, styles, info, profile) {
    const isPlainEnough = info === INVARIANT_NUMBER_FORMAT && (styles & PLAIN_STYLES) === PLAIN_STYLES;
    const plain = isPlainEnough ? readPlain(text) : undefined;
    if (plain) return plain;
    const number = scanNumber(text, styles, info, profile);
    if (!number) return "malformed";
    const losesSign = !profile.negativeZero && number.digits === "" && !number.hasDecimalPoint;
    return toDecimal(losesSign ? { ...number, negative: false } : number);
  },
};

/** Short text such as `-1234.50`, in one pass. `undefined` for anything else, and for zero, whose sign has rules of its own. */
function readPlain(text: string): DecimalParts | undefined {
  if (text.length > LOW_DIGITS) return undefined;
  const negative = text.startsWith("-");
  let coefficient = 0;
  let point = -1;
  for (let index = negative ? 1 : 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 48 && unit <= 57) coefficient = coefficient * 10 + (unit - 48);
    else if (unit === 46 && point < 0) point = index;
    else return undefined;
  }
  return coefficient === 0 ? undefined : makeParts(negative, 0, coefficient, point < 0 ? 0 : text.length - point - 1);
}

/** Keeps the places that were written, as far as they fit, and rounds the rest half to even. */
function toDecimal({ negative, digits, point }: ScannedNumber): DecimalParts | Failure {
  if (digits === "" || point < -MAX_SCALE) return makeParts(negative, 0, 0, Math.min(Math.max(-point, 0), MAX_SCALE));
  if (point > MAX_DIGITS) return "overflow";
  return fitDigits(negative, digits, point) ?? "overflow";
}
