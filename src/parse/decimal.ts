import { fitDecimal } from "../decimal/fit.ts";
import { type DecimalParts, MAX_SCALE, smallParts } from "../decimal/parts.ts";
import type { Failure, Parser } from "./parser.ts";
import { type ScannedNumber, scanNumber } from "./scan.ts";
import { NumberStyles } from "./styles.ts";

const MAX_DIGITS = 29;

export const decimalParser: Parser<DecimalParts> = {
  typeName: "Decimal",
  defaultStyles: NumberStyles.Number,
  read(text, styles, info, profile) {
    const number = scanNumber(text, styles, info, profile);
    if (!number) return "malformed";
    const losesSign = !profile.negativeZero && number.digits === "" && !number.hasDecimalPoint;
    return toDecimal(losesSign ? { ...number, negative: false } : number);
  },
};

/** Keeps the places that were written, as far as they fit, and rounds the rest half to even. */
function toDecimal({ negative, digits, point }: ScannedNumber): DecimalParts | Failure {
  if (digits === "" || point < -MAX_SCALE) return smallParts(negative, 0, Math.min(Math.max(-point, 0), MAX_SCALE));
  if (point > MAX_DIGITS) return "overflow";
  // Past the digit that decides the rounding, it only matters whether anything is there.
  const deciding = digits.slice(0, MAX_DIGITS + 1);
  const kept = (/[1-9]/.test(digits.slice(deciding.length)) ? `${deciding}1` : deciding).padEnd(point, "0");
  return fitDecimal(negative, BigInt(kept), kept.length - point) ?? "overflow";
}
