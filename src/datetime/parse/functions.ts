import type { DateOnly } from "../date-only.ts";
import type { DateTime } from "../date-time.ts";
import type { DateTimeOffset } from "../date-time-offset.ts";
import type { TimeOnly } from "../time-only.ts";
import type { TimeSpan } from "../time-span.ts";
import {
  DATE_ONLY_PARSER,
  DATE_TIME_OFFSET_PARSER,
  DATE_TIME_PARSER,
  type ParseTime,
  type ParseTimeExact,
  parseExactWith,
  parseWith,
  TIME_ONLY_PARSER,
  TIME_SPAN_PARSER,
  tryParseExactWith,
  tryParseWith,
} from "./parsers.ts";

// Functions rather than static methods, which a bundler could not drop from a program that only formats.

export const parseDateTime: ParseTime<DateTime> = /* @__PURE__ */ parseWith(DATE_TIME_PARSER);
export const tryParseDateTime: ParseTime<DateTime | undefined> = /* @__PURE__ */ tryParseWith(DATE_TIME_PARSER);
export const parseDateTimeExact: ParseTimeExact<DateTime> = /* @__PURE__ */ parseExactWith(DATE_TIME_PARSER);
export const tryParseDateTimeExact: ParseTimeExact<DateTime | undefined> =
  /* @__PURE__ */ tryParseExactWith(DATE_TIME_PARSER);

export const parseDateTimeOffset: ParseTime<DateTimeOffset> = /* @__PURE__ */ parseWith(DATE_TIME_OFFSET_PARSER);
export const tryParseDateTimeOffset: ParseTime<DateTimeOffset | undefined> =
  /* @__PURE__ */ tryParseWith(DATE_TIME_OFFSET_PARSER);
export const parseDateTimeOffsetExact: ParseTimeExact<DateTimeOffset> =
  /* @__PURE__ */ parseExactWith(DATE_TIME_OFFSET_PARSER);
export const tryParseDateTimeOffsetExact: ParseTimeExact<DateTimeOffset | undefined> =
  /* @__PURE__ */ tryParseExactWith(DATE_TIME_OFFSET_PARSER);

export const parseDateOnly: ParseTime<DateOnly> = /* @__PURE__ */ parseWith(DATE_ONLY_PARSER);
export const tryParseDateOnly: ParseTime<DateOnly | undefined> = /* @__PURE__ */ tryParseWith(DATE_ONLY_PARSER);
export const parseDateOnlyExact: ParseTimeExact<DateOnly> = /* @__PURE__ */ parseExactWith(DATE_ONLY_PARSER);
export const tryParseDateOnlyExact: ParseTimeExact<DateOnly | undefined> =
  /* @__PURE__ */ tryParseExactWith(DATE_ONLY_PARSER);

export const parseTimeOnly: ParseTime<TimeOnly> = /* @__PURE__ */ parseWith(TIME_ONLY_PARSER);
export const tryParseTimeOnly: ParseTime<TimeOnly | undefined> = /* @__PURE__ */ tryParseWith(TIME_ONLY_PARSER);
export const parseTimeOnlyExact: ParseTimeExact<TimeOnly> = /* @__PURE__ */ parseExactWith(TIME_ONLY_PARSER);
export const tryParseTimeOnlyExact: ParseTimeExact<TimeOnly | undefined> =
  /* @__PURE__ */ tryParseExactWith(TIME_ONLY_PARSER);

export const parseTimeSpan: ParseTime<TimeSpan> = /* @__PURE__ */ parseWith(TIME_SPAN_PARSER);
export const tryParseTimeSpan: ParseTime<TimeSpan | undefined> = /* @__PURE__ */ tryParseWith(TIME_SPAN_PARSER);
export const parseTimeSpanExact: ParseTimeExact<TimeSpan> = /* @__PURE__ */ parseExactWith(TIME_SPAN_PARSER);
export const tryParseTimeSpanExact: ParseTimeExact<TimeSpan | undefined> =
  /* @__PURE__ */ tryParseExactWith(TIME_SPAN_PARSER);
