import type { NumberFormat } from "../culture/culture.ts";
import { numberIn, withoutTrailingZeros } from "../digits/digits.ts";
import { powerOfTen } from "../digits/powers.ts";
import {
  type FixedIntegerName,
  fits,
  INTEGER_TYPES,
  type Integer,
  type IntegerType,
  represent,
} from "../integer-types.ts";
import type { Profile } from "../profile.ts";
import { allowsBits, isOnly, readBits } from "./bits.ts";
import { Cursor } from "./cursor.ts";
import { type Failure, type Parse, type Parser, parseWith, type TryParse, tryParseWith } from "./parser.ts";
import { quickInteger } from "./quick.ts";
import { type ScannedNumber, scanNumber } from "./scan.ts";
import { NumberStyles } from "./styles.ts";

export const parseSByte: Parse<number> = /* @__PURE__ */ parseAs("sbyte");
export const parseByte: Parse<number> = /* @__PURE__ */ parseAs("byte");
export const parseInt16: Parse<number> = /* @__PURE__ */ parseAs("int16");
export const parseUInt16: Parse<number> = /* @__PURE__ */ parseAs("uint16");
export const parseInt32: Parse<number> = /* @__PURE__ */ parseAs("int32");
export const parseUInt32: Parse<number> = /* @__PURE__ */ parseAs("uint32");
export const parseInt64: Parse<bigint> = /* @__PURE__ */ parseAs("int64");
export const parseUInt64: Parse<bigint> = /* @__PURE__ */ parseAs("uint64");
export const parseInt128: Parse<bigint> = /* @__PURE__ */ parseAs("int128");
export const parseUInt128: Parse<bigint> = /* @__PURE__ */ parseAs("uint128");

export const tryParseSByte: TryParse<number> = /* @__PURE__ */ tryParseAs("sbyte");
export const tryParseByte: TryParse<number> = /* @__PURE__ */ tryParseAs("byte");
export const tryParseInt16: TryParse<number> = /* @__PURE__ */ tryParseAs("int16");
export const tryParseUInt16: TryParse<number> = /* @__PURE__ */ tryParseAs("uint16");
export const tryParseInt32: TryParse<number> = /* @__PURE__ */ tryParseAs("int32");
export const tryParseUInt32: TryParse<number> = /* @__PURE__ */ tryParseAs("uint32");
export const tryParseInt64: TryParse<bigint> = /* @__PURE__ */ tryParseAs("int64");
export const tryParseUInt64: TryParse<bigint> = /* @__PURE__ */ tryParseAs("uint64");
export const tryParseInt128: TryParse<bigint> = /* @__PURE__ */ tryParseAs("int128");
export const tryParseUInt128: TryParse<bigint> = /* @__PURE__ */ tryParseAs("uint128");

const MAX_UINT128_DIGITS = 39;
const SAFE_DIGITS = 15;

function parseAs<Value extends Integer>(name: FixedIntegerName): Parse<Value> {
  const parser = integerParser(INTEGER_TYPES[name]);
  return (text, options) => parseWith(parser, text, options) as Value;
}

function tryParseAs<Value extends Integer>(name: FixedIntegerName): TryParse<Value> {
  const parser = integerParser(INTEGER_TYPES[name]);
  return (text, options) => tryParseWith(parser, text, options) as Value | undefined;
}

function integerParser(type: IntegerType): Parser<Integer> {
  return {
    typeName: type.name,
    defaultStyles: NumberStyles.Integer,
    takesBits: (styles, profile) =>
      isOnly(NumberStyles.HexNumber, styles) || (profile.binaryText && isOnly(NumberStyles.BinaryNumber, styles)),
    read(text, styles, info, profile) {
      if (allowsBits(styles)) return readBits(text, styles, type, profile);
      const quick = quickInteger(text, styles, info);
      if (quick !== undefined) return fits(quick, type) ? represent(quick, type) : "overflow";
      const scan = (styles & ~NumberStyles.Integer) === 0 ? scanPlainInteger : scanNumber;
      const number = scan(text, styles, info, profile);
      return number ? toInteger(number, type, profile) : "malformed";
    },
  };
}

/** .NET reads the default styles more strictly: no space may follow a sign, which before .NET 11 must match exactly. */
function scanPlainInteger(
  text: string,
  styles: number,
  info: NumberFormat,
  profile: Profile,
): ScannedNumber | undefined {
  const cursor = new Cursor(text, profile);
  if (styles & NumberStyles.AllowLeadingWhite) cursor.skipWhite();
  const negative = (styles & NumberStyles.AllowLeadingSign) !== 0 && cursor.takePlainSign(info) === "-";
  const written = cursor.takeDigits();
  if (styles & NumberStyles.AllowTrailingWhite) cursor.skipWhite();
  if (written === "" || !cursor.isAtEnd()) return undefined;
  const digits = written.charAt(0) === "0" ? written.replace(/^0+/, "") : written;
  return { negative, digits, point: digits.length, hasDecimalPoint: false };
}

/** A fraction is an overflow, not a format error. So is `-0.0` for an unsigned type, although `-0` is fine. */
function toInteger(
  { negative, digits, point, hasDecimalPoint }: ScannedNumber,
  type: IntegerType,
  profile: Profile,
): Integer | Failure {
  if (digits === "")
    return negative && hasDecimalPoint && profile.negativeZero && !type.signed ? "overflow" : represent(0, type);
  const significant = withoutTrailingZeros(digits);
  if (significant.length > point || point > MAX_UINT128_DIGITS) return "overflow";
  const magnitude =
    point <= SAFE_DIGITS
      ? numberIn(significant, 0, significant.length) * powerOfTen(point - significant.length)
      : BigInt(significant.padEnd(point, "0"));
  const value = negative ? -magnitude : magnitude;
  return fits(value, type) ? represent(value, type) : "overflow";
}
