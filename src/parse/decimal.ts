import type { NumberFormat } from "../culture/culture.ts";
import { fitDigits, MAX_DIGITS } from "../decimal/fit.ts";
import { type DecimalParts, MAX_SCALE, makeParts } from "../decimal/parts.ts";
import type { Profile } from "../profile.ts";
import type { Failure, Parser } from "./parser.ts";
import { quickDecimal } from "./quick.ts";
import { type ScannedNumber, scanNumber } from "./scan.ts";
import { NumberStyles } from "./styles.ts";

export const decimalParser: Parser<DecimalParts> = {
  typeName: "Decimal",
  defaultStyles: NumberStyles.Number,
  read: (text, styles, info, profile) => quickDecimal(text, styles, info) ?? scanDecimal(text, styles, info, profile),
};

function scanDecimal(text: string, styles: number, info: NumberFormat, profile: Profile): DecimalParts | Failure {
  const number = scanNumber(text, styles, info, profile);
  if (!number) return "malformed";
  const losesSign = !profile.negativeZero && number.digits === "" && !number.hasDecimalPoint;
  return toDecimal(losesSign ? { ...number, negative: false } : number);
}

/** Keeps the places that were written, as far as they fit, and rounds the rest half to even. */
function toDecimal({ negative, digits, point }: ScannedNumber): DecimalParts | Failure {
  if (digits === "" || point < -MAX_SCALE) return makeParts(negative, 0, 0, Math.min(Math.max(-point, 0), MAX_SCALE));
  if (point > MAX_DIGITS) return "overflow";
  return fitDigits(negative, digits, point) ?? "overflow";
}
