import { checkString, quote, wrongType } from "../../arguments.ts";
import { INVARIANT_DATE_TIME_FORMAT } from "../../culture/invariant.ts";
import { FormatException, OverflowException } from "../../errors.ts";
import { cultureIn } from "../../options.ts";
import type { Failure } from "../../parse/parser.ts";
import type { ValueClassName } from "../../value-class.ts";
import { GREGORIAN } from "../culture-calendar.ts";
import { DateOnly } from "../date-only.ts";
import { DateTime } from "../date-time.ts";
import { DateTimeOffset } from "../date-time-offset.ts";
import { DATE_HALF, type Half, TIME_HALF } from "../format-halves.ts";
import { modernProfileOf, type TimeOptions } from "../options.ts";
import { STANDARD_DATE_FORMATS } from "../patterns.ts";
import { quickSpan } from "../span-quick.ts";
import type { Stamp } from "../stamp.ts";
import { TimeOnly } from "../time-only.ts";
import { TimeSpan } from "../time-span.ts";
import { readExact, readPattern } from "./exact.ts";
import { readFreeForm } from "./free-form.ts";
import { quickFreeForm } from "./quick.ts";
import { emptyReading, inCulture, type Reading, type Request } from "./reading.ts";
import { momentOf, offsetMomentOf, wallTimeOf } from "./resolve.ts";
import { readSpan } from "./span.ts";
import { readExactSpan } from "./span-exact.ts";
import { checkStyles } from "./styles.ts";

export interface TimeParseOptions extends TimeOptions {
  /** `DateTimeStyles` flags, or their names as in `"AssumeUniversal, AdjustToUniversal"`; for a TimeSpan, `TimeSpanStyles`. */
  readonly styles?: number | string | undefined;
}

/** .NET's `T.Parse(text, provider, styles)`. */
export type ParseTime<Value> = (text: string, options?: TimeParseOptions) => Value;

/** .NET's `T.ParseExact(text, formats, provider, styles)`, with one format or several. */
export type ParseTimeExact<Value> = (
  text: string,
  formats: string | readonly string[],
  options?: TimeParseOptions,
) => Value;

/** One class's way from text to a value. */
interface TimeParser<Value extends object> {
  readonly className: ValueClassName;
  readonly free: (text: string, request: Request) => Value | Failure;
  readonly exact: (text: string, format: string, request: Request) => Value | Failure;
}

export const DATE_TIME_PARSER: TimeParser<DateTime> = /* @__PURE__ */ dateParser(
  "DateTime",
  (wall, reading, request) => {
    const moment = momentOf(wall, reading, request);
    return moment && new DateTime(moment);
  },
);

export const DATE_TIME_OFFSET_PARSER: TimeParser<DateTimeOffset> = /* @__PURE__ */ dateParser(
  "DateTimeOffset",
  (wall, reading, request) => {
    const moment = offsetMomentOf(wall, reading, request);
    return moment && new DateTimeOffset(moment);
  },
);

export const DATE_ONLY_PARSER: TimeParser<DateOnly> = /* @__PURE__ */ dateParser(
  "DateOnly",
  ({ dayNumber }, { hasTime, offset }) =>
    hasTime || offset !== undefined ? undefined : DateOnly.fromDayNumber(dayNumber),
  DATE_HALF,
);

export const TIME_ONLY_PARSER: TimeParser<TimeOnly> = /* @__PURE__ */ dateParser(
  "TimeOnly",
  ({ tickOfDay }, { hasDate, offset }) => (hasDate || offset !== undefined ? undefined : TimeOnly.fromTicks(tickOfDay)),
  TIME_HALF,
);

export const TIME_SPAN_PARSER: TimeParser<TimeSpan> = {
  className: "TimeSpan",
  free: (text, request) => asSpan(quickSpan(text) ?? readSpan(text, "any", request)),
  exact: (text, format, request) => asSpan(readExactSpan(text, format, request)),
};

export function parseWith<Value extends object>(parser: TimeParser<Value>): ParseTime<Value> {
  return (text, options) => orThrow(readFree(parser, text, options), parser, text, undefined, options);
}

export function tryParseWith<Value extends object>(parser: TimeParser<Value>): ParseTime<Value | undefined> {
  return (text, options) => orUndefined(readFree(parser, text, options));
}

export function parseExactWith<Value extends object>(parser: TimeParser<Value>): ParseTimeExact<Value> {
  return (text, formats, options) =>
    orThrow(readByFormats(parser, text, formats, options), parser, text, formats, options);
}

export function tryParseExactWith<Value extends object>(parser: TimeParser<Value>): ParseTimeExact<Value | undefined> {
  return (text, formats, options) => orUndefined(readByFormats(parser, text, formats, options));
}

function readFree<Value extends object>(
  parser: TimeParser<Value>,
  text: string,
  options: TimeParseOptions | undefined,
): Value | Failure {
  return parser.free(checkString("text", text), requestOf(parser.className, options));
}

function readByFormats<Value extends object>(
  parser: TimeParser<Value>,
  text: string,
  formats: string | readonly string[],
  options: TimeParseOptions | undefined,
): Value | Failure {
  const request = requestOf(parser.className, options);
  checkString("text", text);
  return typeof formats === "string" ? parser.exact(text, formats, request) : readByAny(parser, text, formats, request);
}

/** The first format that fits wins. One that is empty or no standard letter ends the search, and among several an overflow is just a misfit. */
function readByAny<Value extends object>(
  parser: TimeParser<Value>,
  text: string,
  formats: readonly string[],
  request: Request,
): Value | Failure {
  if (!Array.isArray(formats)) throw wrongType("formats", "a format, or an array of them", formats);
  if (request.profile.checksAllFormats && parser.className.endsWith("Only") && formats.includes("")) return "malformed";
  for (const format of formats.map((each) => checkString("Each of formats", each))) {
    const isNoFormat =
      parser.className === "TimeSpan"
        ? format === ""
        : format.length < 2 && !(format && STANDARD_DATE_FORMATS.includes(format));
    if (isNoFormat || text === "") break;
    const value = parser.exact(text, format, request);
    if (typeof value !== "string") return value;
  }
  return "malformed";
}

function requestOf(className: ValueClassName, options: TimeParseOptions | undefined): Request {
  const profile = modernProfileOf(options);
  const culture = cultureIn(options);
  return {
    profile,
    info: culture?.dateTimeFormat ?? INVARIANT_DATE_TIME_FORMAT,
    cultureName: culture?.name ?? "",
    styles: checkStyles(options?.styles, className),
    keepsOffset: className === "DateTimeOffset",
    options,
  };
}

function dateParser<Value extends object>(
  className: ValueClassName,
  make: (wall: Stamp, reading: Reading, request: Request) => Value | undefined,
  half?: Half,
): TimeParser<Value> {
  const finish = (reading: Reading | undefined, request: Request) => {
    const wall = reading && wallTimeOf(reading, request);
    return (wall && make(wall, reading, request)) ?? "malformed";
  };
  return {
    className,
    free: (text, request) => finish(quickFreeForm(text, request) ?? readFreeForm(text, request), request),
    exact(text, format, request) {
      const own = half && format.length === 1 && half.invariantPatterns[format.toLowerCase()];
      if (!own) return finish(readExact(text, format, request), request);
      const invariant = inCulture(request, INVARIANT_DATE_TIME_FORMAT, "");
      return finish(readPattern(text, own, emptyReading(GREGORIAN), invariant), request);
    },
  };
}

function asSpan(length: Stamp | Failure): TimeSpan | Failure {
  return typeof length === "string" ? length : new TimeSpan(length);
}

function orUndefined<Value extends object>(result: Value | Failure): Value | undefined {
  return typeof result === "string" ? undefined : result;
}

function orThrow<Value extends object>(
  result: Value | Failure,
  { className }: TimeParser<Value>,
  text: string,
  formats: string | readonly string[] | undefined,
  options: TimeParseOptions | undefined,
): Value {
  if (typeof result !== "string") return result;
  throw errorFor(result, className, text, formats, options);
}

function errorFor(
  result: Failure,
  className: ValueClassName,
  text: string,
  formats: string | readonly string[] | undefined,
  options: TimeParseOptions | undefined,
): Error {
  if (result === "overflow")
    return new OverflowException(`${quote(text)} has a part that is too large for a ${className}.`);
  const format =
    formats === undefined ? "" : ` with the format ${[formats].flat().slice(0, 9).map(quote).join(" or ")}`;
  return new FormatException(
    `${quote(text)} is not a valid ${className} in ${options?.culture?.name || "the invariant culture"}${format}.`,
  );
}
