import { quote } from "../arguments.ts";
import { FormatException } from "../errors.ts";
import type { Profile } from "../profile.ts";
import { GREGORIAN } from "./culture-calendar.ts";
import { digitAt, twoDigitsAt } from "./digits-at.ts";
import { layOutIso } from "./layout-fixed.ts";
import {
  addMinutes,
  isValidOffsetMoment,
  MAX_OFFSET,
  type Moment,
  makeMoment,
  type OffsetMoment,
  toLocal,
} from "./moment.ts";
import { isSpan, negated } from "./span.ts";
import { quickSpan } from "./span-quick.ts";
import { isInCalendar, type Stamp, tickOfDayAt } from "./stamp.ts";
import { offsetOfWallTime, type TimeZone } from "./zone.ts";

// The texts of System.Text.Json. It reads less than `Parse` does, and in no culture.

const ISO = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.(?!$)\d{0,16})?)?(?:Z|[+-]\d\d(?::\d\d)?)?)?$/;
const SPAN = /^(-?)(?:(\d+)|(?:(\d+)\.)?(\d+):(\d+)(?::(\d+)(?:\.(\d{1,7}))?)?)$/;
const LONGEST_SPAN = 26 * 6;
const LONGEST_TIME = 16 * 6;

/** A date and time as it is written, with its offset or `Z` if it has one. */
interface Written extends Stamp {
  readonly offset: number | "Z" | undefined;
}

export function momentToJson(moment: Moment | OffsetMoment): string {
  return layOutIso(moment, true);
}

/** Text with an offset becomes that instant in the zone, or without one in UTC. */
export function momentFromJson(text: string, profile: Profile, zone: TimeZone | undefined): Moment {
  const written = readIso(text, profile);
  if (written && typeof written.offset !== "number") return makeMoment(written, written.offset ? "Utc" : "Unspecified");
  const utc = written && addMinutes(written, -(written.offset as number));
  if (!utc || !isInCalendar(utc)) throw unlike(text, 'a date such as "2009-06-15T13:45:30.5Z"');
  return zone ? toLocal(utc, zone) : makeMoment(utc, "Utc");
}

export function offsetMomentFromJson(text: string, profile: Profile, zone: TimeZone): OffsetMoment {
  const written = readIso(text, profile);
  const moment = written && {
    dayNumber: written.dayNumber,
    tickOfDay: written.tickOfDay,
    offset: written.offset === "Z" ? 0 : (written.offset ?? offsetOfWallTime(zone, written)),
  };
  if (!moment || !isValidOffsetMoment(moment)) throw unlike(text, 'a date such as "2009-06-15T13:45:30.5+02:00"');
  return moment;
}

export function dayFromJson(text: string): number {
  const dayNumber = text.length === 10 && ISO.test(text) ? dayIn(text) : undefined;
  if (dayNumber === undefined) throw unlike(text, 'a date such as "2009-06-15"');
  return dayNumber;
}

export function timeOfDayFromJson(text: string, profile: Profile): number {
  const isTime =
    text.length <= LONGEST_TIME && (text.charAt(2) === ":" ? twoDigitsAt(text, 0) >= 0 : /^\d+:/.test(text));
  const length = isTime ? (quickSpan(text) ?? readSpan(text, profile)) : undefined;
  if (!length) throw unlike(text, 'a time such as "13:45:30"');
  return length.tickOfDay;
}

export function spanFromJson(text: string, profile: Profile): Stamp {
  const length = text.length <= LONGEST_SPAN ? (quickSpan(text) ?? readSpan(text, profile)) : undefined;
  if (!length) throw unlike(text, 'a length of time such as "1.02:03:04.005"');
  return length;
}

/** Once the shape is right, each field is at a known place. */
function readIso(text: string, profile: Profile): Written | undefined {
  const day = ISO.test(text) ? dayIn(text) : undefined;
  if (day === undefined) return undefined;
  if (text.length === 10) return { dayNumber: day, tickOfDay: 0, offset: undefined };
  const hour = twoDigitsAt(text, 11);
  const minute = twoDigitsAt(text, 14);
  let end = text.length > 16 && text.charAt(16) === ":" ? 19 : 16;
  const second = end === 19 ? twoDigitsAt(text, 17) : 0;
  let tickOfSecond = 0;
  if (end < text.length && text.charAt(end) === ".") {
    let unit = 1_000_000;
    for (let digit = digitAt(text, ++end); digit >= 0; digit = digitAt(text, ++end)) {
      tickOfSecond += unit * digit;
      unit = (unit / 10) | 0;
    }
  }
  const isEndOfDay = profile.readsHour24 && hour === 24 && minute + second + tickOfSecond === 0;
  const tickOfDay = isEndOfDay ? 0 : tickOfDayAt(hour, minute, second);
  const offset = end === text.length ? undefined : text[end] === "Z" ? "Z" : offsetIn(text, end);
  if (tickOfDay === undefined || Number.isNaN(offset)) return undefined;
  const written: Written = { dayNumber: isEndOfDay ? day + 1 : day, tickOfDay: tickOfDay + tickOfSecond, offset };
  return isInCalendar(written) ? written : undefined;
}

function dayIn(text: string): number | undefined {
  return GREGORIAN.dayNumberOf(
    100 * twoDigitsAt(text, 0) + twoDigitsAt(text, 2),
    twoDigitsAt(text, 5),
    twoDigitsAt(text, 8),
  );
}

/** NaN if it is out of range. */
function offsetIn(text: string, start: number): number {
  const minutes = text.length > start + 3 ? twoDigitsAt(text, start + 4) : 0;
  const offset = 60 * twoDigitsAt(text, start + 1) + minutes;
  if (minutes > 59 || offset > MAX_OFFSET) return Number.NaN;
  return text[start] === "-" ? 0 - offset : offset;
}

function readSpan(text: string, profile: Profile): Stamp | undefined {
  const match = (profile.readsShortJsonTimes || text.length >= 8) && SPAN.exec(text);
  if (!match) return undefined;
  const [, sign, daysAlone, days = daysAlone ?? 0, hours = 0, minutes = 0, seconds = 0, fraction = ""] = match;
  const tickOfDay = tickOfDayAt(Number(hours), Number(minutes), Number(seconds));
  if (tickOfDay === undefined) return undefined;
  const magnitude = { dayNumber: Number(days), tickOfDay: tickOfDay + Number(fraction.padEnd(7, "0")) };
  const length = sign ? negated(magnitude) : magnitude;
  return isSpan(length) ? length : undefined;
}

function unlike(text: string, example: string): FormatException {
  return new FormatException(`${quote(text)} is not ${example}.`);
}
