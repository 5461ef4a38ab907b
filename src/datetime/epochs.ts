import { checkNumber } from "../arguments.ts";
import { ArgumentException, ArgumentOutOfRangeException, OverflowException } from "../errors.ts";
import { MAX_DAY_NUMBER, MILLISECONDS_PER_DAY } from "./calendar.ts";
import { type Stamp, TICKS_PER_MILLISECOND, ticksOf } from "./stamp.ts";

/** 1899-12-30, 0100-01-01 and 1601-01-01 as day numbers. */
const OLE_EPOCH_DAY = 693_593;
const FIRST_OLE_DAY = 36_159;
const FILE_TIME_EPOCH_DAY = 584_388;

/** Days since 1899-12-30. Before it the days count down while the time still counts up: -1.25 is the 29th at 06:00. */
export function toOADate({ dayNumber, tickOfDay }: Stamp): number {
  if (dayNumber > 0 && dayNumber < FIRST_OLE_DAY)
    throw new OverflowException("An OLE Automation date starts at the year 100.");
  // A time on 0001-01-01 is taken for a time without a date.
  const days = dayNumber === 0 ? 0 : dayNumber - OLE_EPOCH_DAY;
  const milliseconds =
    days * MILLISECONDS_PER_DAY + (days < 0 ? Math.ceil : Math.floor)(tickOfDay / TICKS_PER_MILLISECOND);
  return mirrorTime(milliseconds) / MILLISECONDS_PER_DAY;
}

/** To the nearest millisecond. */
export function fromOADate(date: number): Stamp {
  const rounded = Math.trunc(checkNumber("date", date) * MILLISECONDS_PER_DAY + (date < 0 ? -0.5 : 0.5));
  const days = Math.trunc(rounded / MILLISECONDS_PER_DAY);
  const dayNumber = days + OLE_EPOCH_DAY;
  if (!(date > FIRST_OLE_DAY - OLE_EPOCH_DAY - 1 && dayNumber <= MAX_DAY_NUMBER))
    throw new ArgumentException(`${date} is no OLE Automation date, which must lie in the years 100 to 9999.`);
  return { dayNumber, tickOfDay: Math.abs(rounded - days * MILLISECONDS_PER_DAY) * TICKS_PER_MILLISECOND };
}

function mirrorTime(milliseconds: number): number {
  if (milliseconds >= 0) return milliseconds;
  const midnight = Math.floor(milliseconds / MILLISECONDS_PER_DAY) * MILLISECONDS_PER_DAY;
  return midnight - (milliseconds - midnight);
}

export function toFileTime({ dayNumber, tickOfDay }: Stamp): bigint {
  if (dayNumber < FILE_TIME_EPOCH_DAY) throw new ArgumentOutOfRangeException("A file time starts at the year 1601.");
  return ticksOf({ dayNumber: dayNumber - FILE_TIME_EPOCH_DAY, tickOfDay });
}
