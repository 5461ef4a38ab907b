import { INVARIANT_DATE_TIME_FORMAT } from "../../culture/invariant.ts";
import { GREGORIAN } from "../culture-calendar.ts";
import { emptyReading, type Reading } from "./reading.ts";

// Without styles, .NET reads `o` and `r` by routines of their own, which take a little less than their patterns would.

const ROUND_TRIP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{7}(?:Z|[+-]\d\d?:\d\d)?$/;
const RFC_1123 = /^[a-zA-Z]{3}, \d\d [a-zA-Z]{3} \d{4} \d\d:\d\d:\d\d GMT$/;

export function readRoundTrip(text: string): Reading | undefined {
  if (!ROUND_TRIP.test(text)) return undefined;
  const reading = withClock(text, 11);
  reading.year = digitsIn(text, 0, 4);
  reading.month = digitsIn(text, 5, 7);
  reading.day = digitsIn(text, 8, 10);
  reading.fraction = digitsIn(text, 20, 27);
  reading.isUtc = text.length === 28;
  const { length } = text;
  const minutes = length > 28 ? 60 * digitsIn(text, 28, length - 3) + digitsIn(text, length - 2, length) : 0;
  if (length > 27) reading.offset = text[27] === "-" ? 0 - minutes : minutes;
  return reading;
}

export function readRfc1123(text: string, keepsOffset: boolean): Reading | undefined {
  if (!RFC_1123.test(text)) return undefined;
  const indexIn = (names: readonly string[], start: number) =>
    names.indexOf(text.charAt(start).toUpperCase() + text.slice(start + 1, start + 3).toLowerCase());
  const reading = withClock(text, 17);
  reading.year = digitsIn(text, 12, 16);
  reading.month = indexIn(INVARIANT_DATE_TIME_FORMAT.abbreviatedMonthNames, 8) + 1;
  reading.day = digitsIn(text, 5, 7);
  reading.weekday = indexIn(INVARIANT_DATE_TIME_FORMAT.abbreviatedDayNames, 0);
  reading.offset = keepsOffset ? 0 : undefined;
  return reading.weekday < 0 ? undefined : reading;
}

function withClock(text: string, start: number): Reading {
  const reading = emptyReading(GREGORIAN);
  reading.hour = digitsIn(text, start, start + 2);
  reading.minute = digitsIn(text, start + 3, start + 5);
  reading.second = digitsIn(text, start + 6, start + 8);
  return reading;
}

function digitsIn(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = 10 * value + text.charCodeAt(index) - 48;
  return value;
}
