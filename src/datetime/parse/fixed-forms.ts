import { INVARIANT_DATE_TIME_FORMAT } from "../../culture/invariant.ts";
import { GREGORIAN } from "../culture-calendar.ts";
import { numberAt, twoDigitsAt } from "../digits-at.ts";
import { emptyReading, type Reading } from "./reading.ts";

// Without styles, .NET reads `o` and `r` by routines of their own, which take a little less than their patterns would.

const MONTHS = /* @__PURE__ */ codesOf("abbreviatedMonthNames");
const WEEKDAYS = /* @__PURE__ */ codesOf("abbreviatedDayNames");

/** `2009-06-15T13:45:30.5000000`, and perhaps `Z`, `+2:00` or `+02:00` */
export function readRoundTrip(text: string): Reading | undefined {
  const { length } = text;
  if (length < 27 || text[4] !== "-" || text[7] !== "-" || text[10] !== "T" || text[19] !== ".") return undefined;
  const reading = readNumbers(text, 0, twoDigitsAt(text, 5), 8, 11);
  if (!reading) return undefined;
  reading.fraction = numberAt(text, 20, 27);
  reading.isUtc = length === 28 && text[27] === "Z";
  if (length > 27) reading.offset = reading.isUtc ? 0 : offsetAt(text, 27);
  return reading.fraction >= 0 && (length === 27 || reading.offset !== undefined) ? reading : undefined;
}

/** `Mon, 15 Jun 2009 13:45:30 GMT` */
export function readRfc1123(text: string, keepsOffset: boolean): Reading | undefined {
  if (text.length !== 29 || text[3] !== "," || text[4] !== " " || text[7] !== " " || text[11] !== " ") return undefined;
  if (text[16] !== " " || text[25] !== " " || text[26] !== "G" || text[27] !== "M" || text[28] !== "T")
    return undefined;
  const reading = readNumbers(text, 12, MONTHS.indexOf(codeAt(text, 8)) + 1, 5, 17);
  if (!reading) return undefined;
  reading.weekday = WEEKDAYS.indexOf(codeAt(text, 0));
  reading.offset = keepsOffset ? 0 : undefined;
  return reading.weekday < 0 ? undefined : reading;
}

/** A year of four digits, a day of two, and `13:45:30`, each at its place. */
function readNumbers(text: string, yearAt: number, month: number, dayAt: number, clockAt: number): Reading | undefined {
  const year = numberAt(text, yearAt, yearAt + 4);
  const day = twoDigitsAt(text, dayAt);
  const hour = twoDigitsAt(text, clockAt);
  const minute = twoDigitsAt(text, clockAt + 3);
  const second = twoDigitsAt(text, clockAt + 6);
  if ((year | month | day | hour | minute | second) < 0) return undefined;
  if (text[clockAt + 2] !== ":" || text[clockAt + 5] !== ":") return undefined;
  const reading = emptyReading(GREGORIAN);
  reading.year = year;
  reading.month = month;
  reading.day = day;
  reading.hour = hour;
  reading.minute = minute;
  reading.second = second;
  return reading;
}

/** In minutes, if it is the rest of the text. */
function offsetAt(text: string, start: number): number | undefined {
  const colon = text.length - 3;
  if (colon < start + 2 || colon > start + 3 || text[colon] !== ":") return undefined;
  const hours = numberAt(text, start + 1, colon);
  const minutes = twoDigitsAt(text, colon + 1);
  if (hours < 0 || minutes < 0) return undefined;
  return text[start] === "+" ? 60 * hours + minutes : text[start] === "-" ? 0 - (60 * hours + minutes) : undefined;
}

function codesOf(names: "abbreviatedMonthNames" | "abbreviatedDayNames"): number[] {
  return INVARIANT_DATE_TIME_FORMAT[names].map((name) => codeAt(name, 0));
}

/** Three ASCII letters as one number, whatever their case. Nothing else makes the number of a name. */
function codeAt(text: string, start: number): number {
  const first = text.charCodeAt(start);
  const second = text.charCodeAt(start + 1);
  const third = text.charCodeAt(start + 2);
  return (first | second | third) < 128 ? (first << 16) | (second << 8) | third | 0x20_20_20 : -1;
}
