import type { NumberFormat } from "../culture/culture.ts";
import { decompose, isNegative } from "../digits/float-exact.ts";
import { roundShifted } from "../digits/float-rounded.ts";
import { checkResultLength } from "../limits.ts";
import type { Specifier } from "./specifier.ts";
import { layOutExponent } from "./standard.ts";

/** A double's 52 bits after the point. A single needs no layout of its own, since a subnormal starts with 1 too. */
const ALL_PLACES = 13;

/** `-0x1.8p+1`, with the culture's signs and point. Ties go to even. */
export function layOutHexFloat(value: number, { precision, lowerCase }: Specifier, info: NumberFormat): string {
  checkResultLength(precision);
  const { mantissa, exponent } = decompose(value);
  const fractionBits = mantissa.toString(2).length - 1;
  const places = precision < 0 ? ALL_PLACES : Math.min(precision, ALL_PLACES);
  const units = Number(mantissa) * 2 ** (4 * places - fractionBits);
  const digits = (places < ALL_PLACES ? roundShifted(units, 0) : units).toString(16);
  // A carry moves into the exponent, unless there are no places: `X0` prints 1.5 as `0X2P+0`.
  const carries = places > 0 && digits.startsWith("2");
  const fraction = digits.slice(1).replace(/0+$/, "").padEnd(precision, "0");
  const cased = (text: string) => (lowerCase ? text : text.toUpperCase());
  return (
    (isNegative(value) ? info.negativeSign : "") +
    cased(`0x${carries ? 1 : digits.charAt(0)}`) +
    (fraction && info.numberDecimalSeparator) +
    cased(`${fraction}p`) +
    layOutExponent(value === 0 ? 0 : exponent + fractionBits + (carries ? 1 : 0), 1, true, info)
  );
}
