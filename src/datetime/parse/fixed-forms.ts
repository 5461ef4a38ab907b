import { INVARIANT_DATE_TIME_FORMAT } from "../../culture/invariant.ts";
import { GREGORIAN } from "../culture-calendar.ts";
import { numberAt, twoDigitsAt } from "../digits-at.ts";
import { emptyReading, type Reading } from "./reading.ts";

// Without styles, .NET reads `o` and `r` by routines of their own, which take a little less than their patterns would.

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const HYPHEN = 45;
const STOP = 46;
const COLON = 58;
const G = 71;
const M = 77;
const T = 84;
const Z = 90;

const MONTHS = /* @__PURE__ */ codesOf("abbreviatedMonthNames");
const WEEKDAYS = /* @__PURE__ */ codesOf("abbreviatedDayNames");

/** `2009-06-15T13:45:30.5000000`, and perhaps `Z`, `+2:00` or `+02:00` */
export function readRoundTrip(text: string): Reading | undefined {
  const { length } = text;
  if (
    length < 27 ||
    text.charCodeAt(4) !== HYPHEN ||
    text.charCodeAt(7) !== HYPHEN ||
    text.charCodeAt(10) !== T ||
    text.charCodeAt(19) !== STOP
  )
    return undefined;
  const reading = readNumbers(text, 0, twoDigitsAt(text, 5), 8, 11);
  if (!reading) return undefined;
  reading.fraction = numberAt(text, 20, 27);
  reading.isUtc = length === 28 && text.charCodeAt(27) === Z;
  if (length > 27) reading.offset = reading.isUtc ? 0 : offsetAt(text, 27);
  return reading.fraction >= 0 && (length === 27 || reading.offset !== undefined) ? reading : undefined;
}

/** `Mon, 15 Jun 2009 13:45:30 GMT` */
export function readRfc1123(text: string, keepsOffset: boolean): Reading | undefined {
  if (
    text.length !== 29 ||
    text.charCodeAt(3) !== COMMA ||
    text.charCodeAt(4) !== SPACE ||
    text.charCodeAt(7) !== SPACE ||
    text.charCodeAt(11) !== SPACE
  )
    return undefined;
  if (
    text.charCodeAt(16) !== SPACE ||
    text.charCodeAt(25) !== SPACE ||
    text.charCodeAt(26) !== G ||
    text.charCodeAt(27) !== M ||
    text.charCodeAt(28) !== T
  )
    return undefined;
  const reading = readNumbers(text, 12, placeAmong(MONTHS, codeAt(text, 8)) + 1, 5, 17);
  if (!reading) return undefined;
  reading.weekday = placeAmong(WEEKDAYS, codeAt(text, 0));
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
  if (text.charCodeAt(clockAt + 2) !== COLON || text.charCodeAt(clockAt + 5) !== COLON) return undefined;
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
  if (colon < start + 2 || colon > start + 3 || text.charCodeAt(colon) !== COLON) return undefined;
  const hours = numberAt(text, start + 1, colon);
  const minutes = twoDigitsAt(text, colon + 1);
  if (hours < 0 || minutes < 0) return undefined;
  return text.charCodeAt(start) === PLUS
    ? 60 * hours + minutes
    : text.charCodeAt(start) === HYPHEN
      ? 0 - (60 * hours + minutes)
      : undefined;
}

/** `indexOf` without a branch to mispredict. */
function placeAmong(codes: readonly number[], code: number): number {
  let place = -1;
  for (let index = 0; index < codes.length; index++) place += (index + 1) * Number(codes[index] === code);
  return place;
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
