import { ArgumentOutOfRangeException, OverflowException } from "../errors.ts";
import { MILLISECONDS_PER_DAY, UNIX_EPOCH_DAY } from "./calendar.ts";
import { type Moment, momentOfTicks, TICKS_PER_DAY, TICKS_PER_MILLISECOND, ticksOf } from "./moment.ts";

/** 1899-12-30, 0100-01-01 and 1601-01-01 as day numbers. */
const OLE_EPOCH_DAY = 693_593;
const FIRST_OLE_DAY = 36_159;
const FILE_TIME_EPOCH_DAY = 584_388;

export function toUnixMilliseconds({ dayNumber, tickOfDay }: Moment): number {
  return (dayNumber - UNIX_EPOCH_DAY) * MILLISECONDS_PER_DAY + Math.floor(tickOfDay / TICKS_PER_MILLISECOND);
}

export function fromUnixMilliseconds(milliseconds: bigint): Moment {
  return momentOfTicks(
    milliseconds * BigInt(TICKS_PER_MILLISECOND) + BigInt(UNIX_EPOCH_DAY) * BigInt(TICKS_PER_DAY),
    "Utc",
  );
}

/** Days since 1899-12-30. Before it the days count down while the time still counts up: -1.25 is the 29th at 06:00. */
export function toOADate(moment: Moment): number {
  // A time on 0001-01-01 is taken for a time without a date.
  const dayNumber = moment.dayNumber === 0 ? OLE_EPOCH_DAY : moment.dayNumber;
  if (dayNumber < FIRST_OLE_DAY) throw new OverflowException("An OLE Automation date starts at the year 100.");
  const ticks = ticksOf({ ...moment, dayNumber: dayNumber - OLE_EPOCH_DAY });
  const milliseconds = Number(ticks / BigInt(TICKS_PER_MILLISECOND));
  if (milliseconds >= 0) return milliseconds / MILLISECONDS_PER_DAY;
  const midnight = Math.floor(milliseconds / MILLISECONDS_PER_DAY) * MILLISECONDS_PER_DAY;
  return (midnight - (milliseconds - midnight)) / MILLISECONDS_PER_DAY;
}

export function toFileTime(moment: Moment): bigint {
  if (moment.dayNumber < FILE_TIME_EPOCH_DAY)
    throw new ArgumentOutOfRangeException("A file time starts at the year 1601.");
  return ticksOf({ ...moment, dayNumber: moment.dayNumber - FILE_TIME_EPOCH_DAY });
}
