import { roundToWhole } from "../../convert/round.ts";
import { dayOfWeek } from "../calendar.ts";
import {
  addMinutes,
  isValidOffsetMoment,
  MAX_OFFSET,
  type Moment,
  makeLocal,
  makeMoment,
  type OffsetMoment,
  toLocal,
  utcOf,
} from "../moment.ts";
import { nowOf, zoneIn } from "../options.ts";
import { isInCalendar, isInnerDay, type Stamp, shift, TICKS_PER_DAY, tickOfDayAt } from "../stamp.ts";
import { offsetOfInstant, offsetOfWallTime } from "../zone.ts";
import { MISSING, type Reading, type Request } from "./reading.ts";
import { DateTimeStyles } from "./styles.ts";

// From what a text says to a value. Each step gives `undefined` where .NET throws a FormatException.

/** The date and time as they are written, with what is missing filled in. */
export function wallTimeOf(reading: Reading, request: Request): Stamp | undefined {
  const tickOfDay = tickOfReading(reading, request);
  const dayNumber = tickOfDay === undefined ? undefined : dayNumberOf(reading, request);
  if (tickOfDay === undefined || dayNumber === undefined) return undefined;
  const sum = reading.fraction > 0 ? tickOfDay + roundToWhole(reading.fraction, "ToEven") : tickOfDay;
  const wall = sum < TICKS_PER_DAY ? { dayNumber, tickOfDay: sum } : shift({ dayNumber, tickOfDay: 0 }, sum);
  const hasItsWeekday = reading.weekday === MISSING || reading.weekday === dayOfWeek(wall.dayNumber);
  return isInCalendar(wall) && hasItsWeekday ? wall : undefined;
}

function tickOfReading({ hour, minute, second, fraction }: Reading, { profile }: Request): number | undefined {
  if (hour === 24 && profile.readsHour24 && Math.max(minute, second, fraction) <= 0) return TICKS_PER_DAY;
  return tickOfDayAt(hour < 0 ? 0 : hour, minute < 0 ? 0 : minute, second < 0 ? 0 : second);
}

/** No date at all is today. Else a missing year is this one, and a missing month or day is the first. */
function dayNumberOf(reading: Reading, request: Request): number | undefined {
  const { year, month, day, calendar, offset } = reading;
  if (lacksDate(reading)) return request.styles & DateTimeStyles.NoCurrentDateDefault ? 0 : today(reading, request);
  // Which year it is would depend on the offset.
  if (request.keepsOffset && offset !== undefined && (year === MISSING || reading.isYearAssumed)) return undefined;
  return calendar.dayNumberOf(
    year === MISSING ? thisYear(reading, request) : year,
    month === MISSING ? 1 : month,
    day === MISSING ? 1 : day,
  );
}

function lacksDate({ year, month, day }: Reading): boolean {
  return year === MISSING && month === MISSING && day === MISSING;
}

export function thisYear(reading: Reading, request: Request): number {
  return reading.calendar.dateOf(today(reading, request)).year;
}

/** For a DateTimeOffset it is today at its own offset, if that is known by now. */
function today({ offset }: Reading, { keepsOffset, styles, options, profile }: Request): number {
  const now = nowOf(options);
  const isUniversal = styles & DateTimeStyles.AssumeUniversal && (keepsOffset || profile.assumesUniversalToday);
  const own = (keepsOffset ? offset : undefined) ?? (isUniversal ? 0 : undefined);
  return addMinutes(now, own ?? offsetOfInstant(zoneIn(options), now)).dayNumber;
}

/** Text with an offset gives a local time, unless the styles ask for UTC. */
export function momentOf(wall: Stamp, reading: Reading, request: Request): Moment | undefined {
  const { styles, options } = request;
  const zone = zoneIn(options);
  const wantsUtc = styles & DateTimeStyles.AdjustToUniversal;
  let offset = reading.offset ?? (styles & DateTimeStyles.AssumeUniversal ? 0 : undefined);
  if (offset === undefined) {
    if (!(styles & DateTimeStyles.AssumeLocal)) return makeMoment(wall, "Unspecified");
    if (!wantsUtc) return makeLocal(wall, zone);
    offset = offsetOfWallTime(zone, wall);
  } else if (Math.abs(offset) > MAX_OFFSET) return undefined;

  // An offset beside the `GMT` is then ignored.
  if (styles & DateTimeStyles.RoundtripKind && reading.isUtc) return makeMoment(wall, "Utc");
  const utc = addMinutes(wall, -offset);
  if (wantsUtc) return ifInCalendar(makeMoment(roundTheClock(utc), "Utc"));
  if (wall.dayNumber === 0) {
    const localOffset = lacksDate(reading) ? offsetOfInstant(zone, nowOf(options)) : offsetOfWallTime(zone, wall);
    return ifInCalendar(makeLocal(roundTheClock(addMinutes(utc, localOffset)), zone));
  }
  if (!isInCalendar(utc)) return ifInCalendar(makeLocal(addMinutes(utc, offsetOfWallTime(zone, wall)), zone));
  return isInnerDay(utc) || isInCalendar(addMinutes(utc, offsetOfInstant(zone, utc))) ? toLocal(utc, zone) : undefined;
}

export function offsetMomentOf(wall: Stamp, reading: Reading, { styles, options }: Request): OffsetMoment | undefined {
  const offset =
    reading.offset ?? (styles & DateTimeStyles.AssumeUniversal ? 0 : offsetOfWallTime(zoneIn(options), wall));
  const moment = { dayNumber: wall.dayNumber, tickOfDay: wall.tickOfDay, offset };
  if (!isValidOffsetMoment(moment)) return undefined;
  return styles & DateTimeStyles.AdjustToUniversal ? { ...utcOf(moment), offset: 0 } : moment;
}

/** 0001-01-01 stands for a time alone, so a time before it is taken a day later. */
function roundTheClock(stamp: Stamp): Stamp {
  return stamp.dayNumber < 0 ? shift(stamp, TICKS_PER_DAY) : stamp;
}

function ifInCalendar(moment: Moment): Moment | undefined {
  return isInCalendar(moment) ? moment : undefined;
}
