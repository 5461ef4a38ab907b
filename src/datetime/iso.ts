import { quote } from "../arguments.ts";
import { FormatException } from "../errors.ts";
import type { Profile } from "../profile.ts";
import { dayNumberOf, isCalendarDate } from "./calendar.ts";
import { MAX_TICKS, type Moment, momentOfTicks, TICKS_PER_MINUTE, tickOfDayAt, ticksOf } from "./moment.ts";

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)(?:\.(?!$)(\d{0,16}))?)?(Z|[+-]\d\d(?::\d\d)?)?)?$/;
const MAX_OFFSET_MINUTES = 14 * 60;

/** Reads what System.Text.Json reads. Text with an offset becomes the same instant in UTC. */
export function parseIso(text: string, profile: Profile): Moment {
  const moment = readIso(text, profile);
  if (!moment) throw new FormatException(`${quote(text)} is not a date such as "2009-06-15T13:45:30.5Z".`);
  return moment;
}

function readIso(text: string, profile: Profile): Moment | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const field = (group: number) => Number(match[group] ?? 0);
  const [fraction = "", zone] = match.slice(7);
  const tickOfSecond = Number(fraction.slice(0, 7).padEnd(7, "0"));
  const isEndOfDay = profile.readsHour24 && field(4) === 24 && field(5) + field(6) + tickOfSecond === 0;
  const tickOfDay = isEndOfDay ? 0 : tickOfDayAt(field(4), field(5), field(6));
  if (tickOfDay === undefined || !isCalendarDate(field(1), field(2), field(3))) return undefined;
  const written: Moment = {
    dayNumber: dayNumberOf(field(1), field(2), field(3)) + (isEndOfDay ? 1 : 0),
    tickOfDay: tickOfDay + tickOfSecond,
    kind: zone === undefined ? "Unspecified" : "Utc",
  };
  if (isEndOfDay && ticksOf(written) > MAX_TICKS) return undefined;
  return zone === undefined || zone === "Z" ? written : toUtc(written, zone);
}

function toUtc(written: Moment, zone: string): Moment | undefined {
  const minutes = Number(zone.slice(4));
  const offsetMinutes = Number(zone.slice(1, 3)) * 60 + minutes;
  const ticks = ticksOf(written) + BigInt((zone.startsWith("-") ? 1 : -1) * offsetMinutes * TICKS_PER_MINUTE);
  const isValid = minutes < 60 && offsetMinutes <= MAX_OFFSET_MINUTES && ticks >= 0n && ticks <= MAX_TICKS;
  return isValid ? momentOfTicks(ticks, "Utc") : undefined;
}
