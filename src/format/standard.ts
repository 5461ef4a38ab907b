import type { NumberFormat } from "../culture/culture.ts";
import {
  type Digits,
  fractionPart,
  makeDigits,
  roundDigits,
  wholePart,
  withoutTrailingZeros,
  zeros,
} from "../digits/digits.ts";
import { checkResultLength } from "../limits.ts";
import { groupDigits } from "./grouping.ts";
import { asCurrency, asNumber, asPercent } from "./patterns.ts";
import { badSpecifier, type Specifier } from "./specifier.ts";

const NO_GROUPS: readonly number[] = [];
const DEFAULT_SCIENTIFIC_PLACES = 6;

/** How many places `C`, `E`, `F`, `N` or `P` prints after the point. Any other letter is a FormatException. */
export function placesOf({ letter, precision, text }: Specifier, info: NumberFormat): number {
  const places = defaultPlaces(letter, info);
  if (places === undefined) throw badSpecifier(text);
  checkResultLength(precision);
  return precision < 0 ? places : precision;
}

/** `C`, `E`, `F`, `N` and `P`, which all print a fixed number of places. Ties go away from zero. */
export function layOutPlaces(number: Digits, specifier: Specifier, places: number, info: NumberFormat): string {
  switch (specifier.letter) {
    case "F":
      return layOutFixed(roundDigits(number, number.point + places), places, info);
    case "N":
      return layOutNumber(roundDigits(number, number.point + places), places, info);
    case "C":
      return layOutCurrency(roundDigits(number, number.point + places), places, info);
    case "P": {
      const percent = makeDigits(number.negative, number.digits, number.point + 2, number.signedZero);
      return layOutPercent(roundDigits(percent, percent.point + places), places, info);
    }
    default:
      return layOutScientific(roundDigits(number, places + 1), places, specifier.lowerCase, 3, info);
  }
}

/** `-1234.5`, or `-1.2345E+20` when the number needs more than `maxDigits` before its point or is below 0.0001. */
export function layOutGeneral(unrounded: Digits, maxDigits: number, lowerCase: boolean, info: NumberFormat): string {
  const { negative, digits, point, signedZero } = roundDigits(unrounded, maxDigits);
  const number = makeDigits(negative, withoutTrailingZeros(digits), point, signedZero);
  return point > maxDigits || point < -3
    ? layOutScientific(number, number.digits.length - 1, lowerCase, 2, info)
    : layOutFixed(number, Math.max(number.digits.length - point, 0), info);
}

/** `-1234.50` */
export function layOutFixed(number: Digits, places: number, info: NumberFormat): string {
  const text = amount(number, places, NO_GROUPS, "", info.numberDecimalSeparator);
  return number.negative ? info.negativeSign + text : text;
}

/** `E+003`, after its letter. */
export function layOutExponent(exponent: number, minDigits: number, showsPlus: boolean, info: NumberFormat): string {
  const sign = exponent < 0 ? info.negativeSign : showsPlus ? info.positiveSign : "";
  const digits = `${Math.abs(exponent)}`;
  return sign + zeros(minDigits - digits.length) + digits;
}

function defaultPlaces(letter: string, info: NumberFormat): number | undefined {
  if (letter === "F" || letter === "N") return info.numberDecimalDigits;
  if (letter === "C") return info.currencyDecimalDigits;
  if (letter === "P") return info.percentDecimalDigits;
  return letter === "E" ? DEFAULT_SCIENTIFIC_PLACES : undefined;
}

/** `-1,234.50` */
function layOutNumber(number: Digits, places: number, info: NumberFormat): string {
  const text = amount(number, places, info.numberGroupSizes, info.numberGroupSeparator, info.numberDecimalSeparator);
  return asNumber(text, number.negative, info);
}

/** `(¤1,234.50)` */
function layOutCurrency(number: Digits, places: number, info: NumberFormat): string {
  const text = amount(
    number,
    places,
    info.currencyGroupSizes,
    info.currencyGroupSeparator,
    info.currencyDecimalSeparator,
  );
  return asCurrency(text, number.negative, info);
}

/** `-1,234.50 %` */
function layOutPercent(number: Digits, places: number, info: NumberFormat): string {
  const text = amount(number, places, info.percentGroupSizes, info.percentGroupSeparator, info.percentDecimalSeparator);
  return asPercent(text, number.negative, info);
}

/** `-1.234500E+003` */
function layOutScientific(
  number: Digits,
  places: number,
  lowerCase: boolean,
  exponentDigits: number,
  info: NumberFormat,
): string {
  const mantissa = layOutFixed(makeDigits(number.negative, number.digits, 1, number.signedZero), places, info);
  const exponent = number.digits === "" ? 0 : number.point - 1;
  return mantissa + ((lowerCase ? "e" : "E") + layOutExponent(exponent, exponentDigits, true, info));
}

/** `1,234.50`, from digits that are already rounded to `places`. */
function amount(
  number: Digits,
  places: number,
  sizes: readonly number[],
  groupSeparator: string,
  point: string,
): string {
  const whole = groupDigits(wholePart(number) || "0", sizes, groupSeparator);
  if (places === 0) return whole;
  const fraction = fractionPart(number);
  return whole + point + fraction + zeros(places - fraction.length);
}
