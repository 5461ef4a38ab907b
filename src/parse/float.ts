import type { NumberFormat } from "../culture/culture.ts";
import { type Magnitude, nearestDouble, nearestHalf, nearestSingle } from "../digits/float-nearest.ts";
import type { Profile } from "../profile.ts";
import { trimEnd, trimStart } from "../white-space.ts";
import { type BinaryPrecision, readHexFloat, takesHexFloat } from "./hex-float.ts";
import { type Failure, type Parse, type Parser, parseWith, type TryParse, tryParseWith } from "./parser.ts";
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
const singleParser = /* @__PURE__ */ floatParser("Single", nearestSingle, {
  bits: 24,
  leastExponent: -149,
  mostExponent: 127,
});
const halfParser = /* @__PURE__ */ floatParser("Half", nearestHalf, { bits: 11, leastExponent: -24, mostExponent: 15 });

function floatParser(
  typeName: string,
  nearest: (number: Magnitude) => number,
  precision: BinaryPrecision,
): Parser<number> {
  return {
    typeName,
    defaultStyles: NumberStyles.Float | NumberStyles.AllowThousands,
    takesBits: takesHexFloat,
    read(text, styles, info, profile) {
      if (styles & NumberStyles.AllowHexSpecifier)
        return readHexFloat(text, styles, info, profile, precision) ?? readSymbol(text, info, profile);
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
  const written = fold(trimStart(text));
  const trimmed = trimEnd(written);
  const is = (symbol: string, sign = "") => {
    const wanted = fold(sign + symbol);
    if (!profile.wholeFloatSymbols) return trimmed === wanted;
    return symbol !== "" && written.startsWith(wanted) && wanted.length >= trimmed.length;
  };
  if (is(info.positiveInfinitySymbol)) return Infinity;
  if (is(info.negativeInfinitySymbol)) return -Infinity;
  if (is(info.nanSymbol)) return Number.NaN;
  if (!profile.lenientSymbols) return "malformed";
  if ((profile.wholeFloatSymbols ? written : trimmed).startsWith(fold(info.positiveSign))) {
    if (is(info.positiveInfinitySymbol, info.positiveSign)) return Infinity;
    return is(info.nanSymbol, info.positiveSign) ? Number.NaN : "malformed";
  }
  return is(info.nanSymbol, info.negativeSign) ? Number.NaN : "malformed";
}

/** .NET's OrdinalIgnoreCase: letter by letter, and never from another script into ASCII, as `ı` to `I` would be. */
function foldCase(text: string): string {
  return text.replace(/[^ıſ]/gu, (letter) =>
    letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter,
  );
}
