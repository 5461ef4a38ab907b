import type { NumberFormat } from "../culture/culture.ts";
import { isMidpoint, type Magnitude, nearestDouble, nearestHalf, nearestSingle } from "../digits/float-nearest.ts";
import { HALF_FLOAT, type NarrowFloat, SINGLE_FLOAT } from "../digits/narrow-floats.ts";
import type { Profile } from "../profile.ts";
import { trimEnd, trimStart } from "../white-space.ts";
import { type BinaryPrecision, readHexFloat, takesHexFloat } from "./hex-float.ts";
import { type Failure, type Parse, type Parser, parseWith, type TryParse, tryParseWith } from "./parser.ts";
import { quickDouble } from "./quick.ts";
import { scanNumber } from "./scan.ts";
import { NumberStyles } from "./styles.ts";

export const parseDouble: Parse<number> = (text, options) => parseWith(doubleParser, text, options);
export const parseSingle: Parse<number> = (text, options) => parseWith(singleParser, text, options);
export const parseHalf: Parse<number> = (text, options) => parseWith(halfParser, text, options);
export const tryParseDouble: TryParse<number> = (text, options) => tryParseWith(doubleParser, text, options);
export const tryParseSingle: TryParse<number> = (text, options) => tryParseWith(singleParser, text, options);
export const tryParseHalf: TryParse<number> = (text, options) => tryParseWith(halfParser, text, options);

const doubleParser = /* @__PURE__ */ floatParser("Double", nearestDouble, {
  bits: 53,
  leastExponent: -1074,
  mostExponent: 1023,
});
const singleParser = /* @__PURE__ */ floatParser(
  "Single",
  nearestSingle,
  {
    bits: 24,
    leastExponent: -149,
    mostExponent: 127,
  },
  SINGLE_FLOAT,
);
const halfParser = /* @__PURE__ */ floatParser(
  "Half",
  nearestHalf,
  { bits: 11, leastExponent: -24, mostExponent: 15 },
  HALF_FLOAT,
);

function floatParser(
  typeName: string,
  nearest: (number: Magnitude) => number,
  precision: BinaryPrecision,
  narrow?: NarrowFloat,
): Parser<number> {
  return {
    typeName,
    defaultStyles: NumberStyles.Float | NumberStyles.AllowThousands,
    takesBits: takesHexFloat,
    read(text, styles, info, profile) {
      if (styles & NumberStyles.AllowHexSpecifier)
        return readHexFloat(text, styles, info, profile, precision) ?? readSymbol(text, info, profile);
      const quick = quickDouble(text, styles, info);
      // Only from a midpoint does the nearest double round to another value than the text does.
      const rounded = quick && narrow ? !isMidpoint(Math.abs(quick), narrow) && narrow.round(quick) : quick;
      if (rounded && Number.isFinite(rounded)) return rounded;
      const number = scanNumber(text, styles, info, profile);
      if (!number) return readSymbol(text, info, profile);
      const magnitude = nearest(number);
      if (magnitude === Infinity && !profile.parseOverflowsToInfinity) return "overflow";
      // Without negative zero a single can still get one, since it is read as a double first.
      return number.negative && (profile.negativeZero || nearestDouble(number) !== 0) ? -magnitude : magnitude;
    },
  };
}

/** The symbols are trimmed of white space whatever the styles say. */
function readSymbol(text: string, info: NumberFormat, profile: Profile): number | Failure {
  const fold = profile.lenientSymbols ? foldCase : String;
  const written = trimStart(text);
  const trimmed = trimEnd(written);
  // Text that only begins as a number is the usual way to get here, and no culture's own symbols begin so.
  if (startsWithDigit(written) && !hasDigitSymbol(info)) return "malformed";
  // Folding keeps the length, which mostly tells without it.
  const is = (symbol: string, sign = "") => {
    const length = sign.length + symbol.length;
    if (length < trimmed.length || length > written.length) return false;
    if (!profile.wholeFloatSymbols) return fold(trimmed) === fold(sign + symbol);
    return symbol !== "" && fold(written).startsWith(fold(sign + symbol));
  };
  if (is(info.positiveInfinitySymbol)) return Infinity;
  if (is(info.negativeInfinitySymbol)) return -Infinity;
  if (is(info.nanSymbol)) return Number.NaN;
  if (!profile.lenientSymbols) return "malformed";
  const isInfinity = is(info.positiveInfinitySymbol, info.positiveSign);
  const isPositive = isInfinity || is(info.nanSymbol, info.positiveSign);
  const isNegative = is(info.nanSymbol, info.negativeSign);
  if (!isPositive && !isNegative) return "malformed";
  if (!fold(profile.wholeFloatSymbols ? written : trimmed).startsWith(fold(info.positiveSign)))
    return isNegative ? Number.NaN : "malformed";
  return isInfinity ? Infinity : isPositive ? Number.NaN : "malformed";
}

function hasDigitSymbol(info: NumberFormat): boolean {
  const { positiveInfinitySymbol, negativeInfinitySymbol, nanSymbol, positiveSign, negativeSign } = info;
  return [positiveInfinitySymbol, negativeInfinitySymbol, nanSymbol, positiveSign, negativeSign].some(startsWithDigit);
}

function startsWithDigit(text: string): boolean {
  return text !== "" && (text.charCodeAt(0) - 48) >>> 0 <= 9;
}

/** .NET's OrdinalIgnoreCase: letter by letter, and never from another script into ASCII, as `ı` to `I` would be. */
function foldCase(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toUpperCase();
  return text.replace(/[^ıſ]/gu, (letter) =>
    letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter,
  );
}
