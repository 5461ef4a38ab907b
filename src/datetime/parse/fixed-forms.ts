import { INVARIANT_DATE_TIME_FORMAT } from "../../culture/invariant.ts";
import { numberIn } from "../../digits/digits.ts";
import { GREGORIAN } from "../culture-calendar.ts";
import { emptyReading, type Reading } from "./reading.ts";

// Without styles, .NET reads `o` and `r` by routines of their own, which take a little less than their patterns would.

const ROUND_TRIP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{7}(?:Z|[+-]\d\d?:\d\d)?$/;
const RFC_1123 = /^[a-zA-Z]{3}, \d\d [a-zA-Z]{3} \d{4} \d\d:\d\d:\d\d GMT$/;

const MONTHS = /* @__PURE__ */ codesOf("abbreviatedMonthNames");
const WEEKDAYS = /* @__PURE__ */ codesOf("abbreviatedDayNames");

export function readRoundTrip(text: string): Reading | undefined {
  if (!ROUND_TRIP.test(text)) return undefined;
  const reading = withClock(text, 11);
  reading.year = numberIn(text, 0, 4);
  reading.month = numberIn(text, 5, 7);
  reading.day = numberIn(text, 8, 10);
  reading.fraction = numberIn(text, 20, 27);
  reading.isUtc = text.length === 28;
  const { length } = text;
  const minutes = length > 28 ? 60 * numberIn(text, 28, length - 3) + numberIn(text, length - 2, length) : 0;
  if (length > 27) reading.offset = text[27] === "-" ? 0 - minutes : minutes;
  return reading;
}

export function readRfc1123(text: string, keepsOffset: boolean): Reading | undefined {
  if (!RFC_1123.test(text)) return undefined;
  const reading = withClock(text, 17);
  reading.year = numberIn(text, 12, 16);
  reading.month = MONTHS.indexOf(codeAt(text, 8)) + 1;
  reading.day = numberIn(text, 5, 7);
  reading.weekday = WEEKDAYS.indexOf(codeAt(text, 0));
  reading.offset = keepsOffset ? 0 : undefined;
  return reading.weekday < 0 ? undefined : reading;
}

function withClock(text: string, start: number): Reading {
  const reading = emptyReading(GREGORIAN);
  reading.hour = numberIn(text, start, start + 2);
  reading.minute = numberIn(text, start + 3, start + 5);
  reading.second = numberIn(text, start + 6, start + 8);
  return reading;
}

function codesOf(names: "abbreviatedMonthNames" | "abbreviatedDayNames"): number[] {
  return INVARIANT_DATE_TIME_FORMAT[names].map((name) => codeAt(name, 0));
}

/** Three ASCII letters as one number, whatever their case. */
function codeAt(text: string, start: number): number {
  return (text.charCodeAt(start) << 16) | (text.charCodeAt(start + 1) << 8) | text.charCodeAt(start + 2) | 0x20_20_20;
}
