export { fromBase, toBase } from "./convert/base.ts";
export { cast, convert } from "./convert/convert.ts";
export type { NumberTypeName } from "./convert/number-types.ts";
export { roundDouble, roundSingle } from "./convert/round.ts";
export type { MidpointRounding } from "./convert/rounding-mode.ts";
export type { CalendarTable, Culture, DateTimeFormat, NumberFormat } from "./culture/culture.ts";
export { customizeCulture } from "./culture/customize.ts";
export { cultureFromJson } from "./culture/from-json.ts";
export { invariantCulture } from "./culture/invariant.ts";
export { DateOnly } from "./datetime/date-only.ts";
export { DateTime, type DateTimeParts } from "./datetime/date-time.ts";
export { DateTimeOffset, type DateTimeOffsetParts } from "./datetime/date-time-offset.ts";
export type { DateTimeKind } from "./datetime/moment.ts";
export type { TimeOptions, ZoneOptions } from "./datetime/options.ts";
export * from "./datetime/parse/functions.ts";
export type { TimeParseOptions } from "./datetime/parse/parsers.ts";
export { DateTimeStyles, TimeSpanStyles } from "./datetime/parse/styles.ts";
export type { DateParts, TimeParts } from "./datetime/parts.ts";
export { fromTemporal, type TemporalApi, toTemporal } from "./datetime/temporal.ts";
export { TimeOnly } from "./datetime/time-only.ts";
export { TimeSpan, type TimeSpanParts } from "./datetime/time-span.ts";
export type { TimeZone } from "./datetime/zone.ts";
export { Decimal, type DecimalLike } from "./decimal/decimal.ts";
export { type BclDecimal, type BclDecimalLike, decimalFromProtobuf, decimalToProtobuf } from "./decimal/protobuf.ts";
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
export { type CompositeOptions, type CustomFormatter, type FormatArgument, stringFormat } from "./format/composite.ts";
export { defineEnum, type EnumOptions, type EnumType, type EnumValue } from "./format/enum.ts";
export { formatDouble, formatHalf, formatSingle } from "./format/float.ts";
export {
  formatByte,
  formatInt16,
  formatInt32,
  formatInt64,
  formatInt128,
  formatSByte,
  formatUInt16,
  formatUInt32,
  formatUInt64,
  formatUInt128,
} from "./format/integer.ts";
export type { ProfileName } from "./format/profile.ts";
export { type TypedNumber, typed } from "./format/typed.ts";
export type { FormatOptions, ProfileOptions } from "./options.ts";
export { parseBigInteger, tryParseBigInteger } from "./parse/big-integer.ts";
export { parseDouble, parseHalf, parseSingle, tryParseDouble, tryParseHalf, tryParseSingle } from "./parse/float.ts";
export * from "./parse/integer.ts";
export type { ParseOptions } from "./parse/parser.ts";
export { NumberStyles } from "./parse/styles.ts";
