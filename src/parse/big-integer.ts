import { withoutTrailingZeros } from "../digits/digits.ts";
import { checkResultLength } from "../limits.ts";
import { allowsBits, isOnly, readBigBits } from "./bits.ts";
import { type Failure, type Parse, type Parser, parseWith, type TryParse, tryParseWith } from "./parser.ts";
import { HUGE_EXPONENT, type ScannedNumber, scanNumber } from "./scan.ts";
import { NumberStyles } from "./styles.ts";

export const parseBigInteger: Parse<bigint> = (text, options) => parseWith(bigIntegerParser, text, options);
export const tryParseBigInteger: TryParse<bigint> = (text, options) => tryParseWith(bigIntegerParser, text, options);

const bigIntegerParser: Parser<bigint> = {
  typeName: "BigInteger",
  defaultStyles: NumberStyles.Integer,
  // Other flags are an error beside hex, but before .NET 11 are ignored beside binary.
  takesBits: (styles, profile) =>
    isOnly(NumberStyles.HexNumber, styles) ||
    (profile.sharedBigIntegerText &&
      isOnly(NumberStyles.BinaryNumber | (profile.bigBinaryChecksStyles ? 0 : NumberStyles.Any), styles)),
  read(text, styles, info, profile) {
    if (allowsBits(styles)) return readBigBits(text, styles, profile);
    // An older BigInteger had a scanner of its own, without the limit on exponents and without U+202F.
    const rules = profile.sharedBigIntegerText
      ? profile
      : { ...profile, longExponents: true, spaceForNarrowSpace: false };
    const number = scanNumber(text, styles, info, rules);
    return number ? toBigInteger(number) : "malformed";
  },
};

function toBigInteger({ negative, digits, point }: ScannedNumber): bigint | Failure {
  if (digits === "") return 0n;
  const significant = withoutTrailingZeros(digits);
  if (point > 0.75 * HUGE_EXPONENT) return "overflow";
  if (significant.length > point) return "malformed";
  checkResultLength(point);
  const magnitude = BigInt(significant.padEnd(point, "0"));
  return negative ? -magnitude : magnitude;
}
