import type { NumberFormat } from "../culture/culture.ts";
import { type Magnitude, nearestDouble, nearestSingle } from "../digits/float-nearest.ts";
import type { Profile } from "../profile.ts";
import { type BinaryPrecision, readHexFloat, takesHexFloat } from "./hex-float.ts";
import { type Failure, type Parse, type Parser, parseWith, type TryParse, tryParseWith } from "./parser.ts";
import { scanNumber } from "./scan.ts";
import { NumberStyles } from "./styles.ts";

export const parseDouble: Parse<number> = (text, options) => parseWith(doubleParser, text, options);
export const parseSingle: Parse<number> = (text, options) => parseWith(singleParser, text, options);
export const tryParseDouble: TryParse<number> = (text, options) => tryParseWith(doubleParser, text, options);
export const tryParseSingle: TryParse<number> = (text, options) => tryParseWith(singleParser, text, options);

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

// What char.IsWhiteSpace accepts. The symbols are trimmed of it whatever the styles say.
const WHITE = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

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

function trimStart(text: string): string {
  let start = 0;
  while (WHITE.test(text.charAt(start))) start++;
  return text.slice(start);
}

function trimEnd(text: string): string {
  let end = text.length;
  while (WHITE.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** .NET's OrdinalIgnoreCase: letter by letter, and never from another script into ASCII, as `ı` to `I` would be. */
function foldCase(text: string): string {
  return text.replace(/[^ıſ]/gu, (letter) =>
    letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter,
  );
}
