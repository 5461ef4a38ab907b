import { INVARIANT_DATE_TIME_FORMAT } from "../culture/invariant.ts";
import { dateOfDayNumber, dayOfWeek } from "./calendar.ts";
import { type Moment, type OffsetMoment, offsetOf } from "./moment.ts";
import { type Stamp, timeOf } from "./stamp.ts";
import { begin, finish, putFraction, putOffset, putShortFraction, putTwoDigits, putUnit } from "./writer.ts";
import { UTC } from "./zone.ts";

// The formats that are the same in every culture: their patterns, written out.

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const HYPHEN = 45;
const STOP = 46;
const SLASH = 47;
const COLON = 58;
const G = 71;
const M = 77;
const T = 84;
const Z = 90;

/** What `K` shows: an offset, `Z` or nothing. */
export type KindMark = number | "Z" | undefined;

/** `2009-06-15T13:45:30.5000000+02:00`, or in JSON `2009-06-15T13:45:30.5+02:00` */
export function layOutIso(moment: Moment | OffsetMoment, dropsZeros: boolean): string {
  const mark = kindMarkOf(moment);
  if (!dropsZeros) return layOutRoundTrip(moment, mark);
  begin();
  putDate(moment.dayNumber);
  putUnit(T);
  const tickOfSecond = putClock(moment.tickOfDay);
  if (tickOfSecond > 0) {
    putUnit(STOP);
    putShortFraction(tickOfSecond, 7);
  }
  putKindMark(mark);
  return finish();
}

function layOutRoundTrip({ dayNumber, tickOfDay }: Stamp, mark: KindMark): string {
  const { year, month, day } = dateOfDayNumber(dayNumber);
  const { hour, minute, second, tickOfSecond: ticks } = timeOf(tickOfDay);
  const offset = typeof mark === "number" ? mark : 0;
  const hours = (Math.abs(offset) / 60) | 0;
  const minutes = Math.abs(offset) % 60;
  // biome-ignore format: a row for each part
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), ones(year), HYPHEN, tens(month), ones(month), HYPHEN, tens(day), ones(day),
    T, tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second),
    STOP, digit(ticks, 1e6), digit(ticks, 1e5), digit(ticks, 1e4), digit(ticks, 1000), digit(ticks, 100), digit(ticks, 10), ones(ticks),
    mark === "Z" ? Z : offset < 0 ? HYPHEN : PLUS, tens(hours), ones(hours), COLON, tens(minutes), ones(minutes),
  ).slice(0, mark === undefined ? 27 : mark === "Z" ? 28 : 33);
}

/** `2009-06-15T13:45:30`, or `2009-06-15 13:45:30Z` */
export function layOutSortable({ dayNumber, tickOfDay }: Stamp, isUniversal: boolean): string {
  const { year, month, day } = dateOfDayNumber(dayNumber);
  const { hour, minute, second } = timeOf(tickOfDay);
  // biome-ignore format: a row for each part
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), ones(year), HYPHEN, tens(month), ones(month), HYPHEN, tens(day), ones(day),
    isUniversal ? SPACE : T, tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second), Z,
  ).slice(0, isUniversal ? 20 : 19);
}

/** `Mon, 15 Jun 2009 13:45:30 GMT` */
export function layOutRfc1123({ dayNumber, tickOfDay }: Stamp): string {
  const { year, month, day } = dateOfDayNumber(dayNumber);
  const { hour, minute, second } = timeOf(tickOfDay);
  const weekday = INVARIANT_DATE_TIME_FORMAT.abbreviatedDayNames[dayOfWeek(dayNumber)] as string;
  const name = INVARIANT_DATE_TIME_FORMAT.abbreviatedMonthNames[month - 1] as string;
  // biome-ignore format: a row for each part
  return String.fromCharCode(
    weekday.charCodeAt(0), weekday.charCodeAt(1), weekday.charCodeAt(2), COMMA, SPACE,
    tens(day), ones(day), SPACE, name.charCodeAt(0), name.charCodeAt(1), name.charCodeAt(2), SPACE,
    digit(year, 1000), digit(year, 100), digit(year, 10), ones(year), SPACE,
    tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second), SPACE, G, M, T,
  );
}

/** `06/15/2009 13:45:30`, or with an offset `06/15/2009 13:45:30 +02:00`: the invariant culture's default. */
export function layOutInvariant({ dayNumber, tickOfDay }: Stamp, offset: number | undefined): string {
  const { year, month, day } = dateOfDayNumber(dayNumber);
  begin();
  putTwoDigits(month);
  putUnit(SLASH);
  putTwoDigits(day);
  putUnit(SLASH);
  putYear(year);
  putUnit(SPACE);
  putClock(tickOfDay);
  if (offset !== undefined) putUnit(SPACE);
  putKindMark(offset);
  return finish();
}

/** `2009-06-15` */
export function layOutIsoDate(dayNumber: number): string {
  begin();
  putDate(dayNumber);
  return finish();
}

/** `13:45:30.5000000` */
export function layOutIsoTime(tickOfDay: number): string {
  begin();
  const tickOfSecond = putClock(tickOfDay);
  putUnit(STOP);
  putFraction(tickOfSecond, 7);
  return finish();
}

export function kindMarkOf(moment: Moment | OffsetMoment): KindMark {
  if ("offset" in moment) return moment.offset;
  return moment.local ? offsetOf(moment, UTC) : moment.kind === "Utc" ? "Z" : undefined;
}

export function putKindMark(mark: KindMark): void {
  if (typeof mark === "number") putOffset(mark, 3);
  else if (mark) putUnit(Z);
}

function putDate(dayNumber: number): void {
  const { year, month, day } = dateOfDayNumber(dayNumber);
  putYear(year);
  putUnit(HYPHEN);
  putTwoDigits(month);
  putUnit(HYPHEN);
  putTwoDigits(day);
}

function putYear(year: number): void {
  putTwoDigits((year / 100) | 0);
  putTwoDigits(year % 100);
}

/** `13:45:30`. It returns the ticks that are left. */
function putClock(tickOfDay: number): number {
  const { hour, minute, second, tickOfSecond } = timeOf(tickOfDay);
  putTwoDigits(hour);
  putUnit(COLON);
  putTwoDigits(minute);
  putUnit(COLON);
  putTwoDigits(second);
  return tickOfSecond;
}

const digit = (value: number, unit: number): number => 48 + (((value / unit) | 0) % 10);
const tens = (value: number): number => 48 + ((value / 10) | 0);
const ones = (value: number): number => 48 + (value % 10);
