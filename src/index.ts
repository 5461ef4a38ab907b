export { fromBase, toBase } from "./convert/base.ts";
export { cast, convert } from "./convert/convert.ts";
export type { NumberTypeName } from "./convert/number-types.ts";
export { roundDouble, roundSingle } from "./convert/round.ts";
export type { MidpointRounding } from "./convert/rounding-mode.ts";
export type { CalendarTable, Culture, DateTimeFormat, NumberFormat } from "./culture/culture.ts";
export { customizeCulture } from "./culture/customize.ts";
export { cultureFromJson } from "./culture/from-json.ts";
export { invariantCulture } from "./culture/invariant.ts";
export { DateTime, type DateTimeParts } from "./datetime/date-time.ts";
export type { DateTimeKind } from "./datetime/moment.ts";
export { Decimal, type DecimalLike } from "./decimal/decimal.ts";
export {
  ArgumentException,
  ArgumentOutOfRangeException,
  DivideByZeroException,
  DotNetException,
  FormatException,
  OverflowException,
  UnsupportedError,
} from "./errors.ts";
export { formatBigInteger } from "./format/big-integer.ts";
export { type FormatArgument, stringFormat, typed } from "./format/composite.ts";
export { formatDouble, formatSingle } from "./format/float.ts";
export {
  formatByte,
  formatInt16,
  formatInt32,
  formatInt64,
  formatSByte,
  formatUInt16,
  formatUInt32,
  formatUInt64,
} from "./format/integer.ts";
export type { FormatOptions, ProfileOptions } from "./options.ts";
export { parseBigInteger, tryParseBigInteger } from "./parse/big-integer.ts";
export { parseDouble, parseSingle, tryParseDouble, tryParseSingle } from "./parse/float.ts";
export * from "./parse/integer.ts";
export type { ParseOptions } from "./parse/parser.ts";
export { NumberStyles } from "./parse/styles.ts";
export type { ProfileName } from "./profile.ts";
