import { checkInt32, checkNumber } from "../arguments.ts";
import { castFloat } from "../convert/float-to-integer.ts";
import { INTEGER_TYPES } from "../integer-types.ts";
import type { ProfileOptions } from "../options.ts";
import { profileOf } from "../profile.ts";
import { dateOfDayNumber, dayNumberOf, daysInMonth, MAX_DAY_NUMBER, MAX_YEAR } from "./calendar.ts";
import {
  FIRST_STAMP,
  outsideCalendar,
  type Stamp,
  shift,
  stampOfTicks,
  TICKS_PER_DAY,
  TICKS_PER_MILLISECOND,
} from "./stamp.ts";

export function addYears(dayNumber: number, years: number): number {
  return moveByMonths(dayNumber, checkInt32("years", years) * 12);
}

export function addMonths(dayNumber: number, months: number): number {
  return moveByMonths(dayNumber, checkInt32("months", months));
}

/** A day that the new month lacks becomes its last one. */
function moveByMonths(dayNumber: number, months: number): number {
  const date = dateOfDayNumber(dayNumber);
  const monthCount = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(monthCount / 12);
  if (year < 1 || year > MAX_YEAR) throw outsideCalendar();
  const month = (monthCount % 12) + 1;
  return dayNumberOf(year, month, Math.min(date.day, daysInMonth(year, month)));
}

/** `AddDays` and its kin. The result may lie outside the calendar. */
export function addUnits(
  stamp: Stamp,
  amount: number,
  ticksPerUnit: number,
  options: ProfileOptions | undefined,
): Stamp {
  const profile = profileOf(options);
  const mostUnits = (MAX_DAY_NUMBER + 1) * (TICKS_PER_DAY / ticksPerUnit) - 1;
  // .NET casts NaN to a count of ticks, which is zero only where casts saturate.
  if (Number.isNaN(checkNumber("amount", amount)) && profile.saturatingCasts) return stamp;
  if (!(Math.abs(amount) <= mostUnits)) throw outsideCalendar();
  if (!profile.addsFractionalMilliseconds) {
    const milliseconds = Math.trunc(amount * (ticksPerUnit / TICKS_PER_MILLISECOND) + (amount < 0 ? -0.5 : 0.5));
    return addWhole(stamp, milliseconds, TICKS_PER_MILLISECOND);
  }
  const whole = Math.trunc(amount);
  return shift(addWhole(stamp, whole, ticksPerUnit), Math.trunc((amount - whole) * ticksPerUnit));
}

/** The days are taken out first, so that the rest is a safe number of ticks. */
function addWhole({ dayNumber, tickOfDay }: Stamp, units: number, ticksPerUnit: number): Stamp {
  const unitsPerDay = TICKS_PER_DAY / ticksPerUnit;
  const days = Math.trunc(units / unitsPerDay);
  return shift({ dayNumber: dayNumber + days, tickOfDay }, (units - days * unitsPerDay) * ticksPerUnit);
}

/** How far round the clock an amount goes. .NET casts it to a count of ticks, unchecked. */
export function wrappingTicks(amount: number, ticksPerUnit: number, options: ProfileOptions | undefined): number {
  const profile = profileOf(options);
  const ticks = Math.trunc(checkNumber("amount", amount) * ticksPerUnit);
  return (
    Number.isSafeInteger(ticks)
      ? shift(FIRST_STAMP, ticks)
      : stampOfTicks(castFloat(ticks, INTEGER_TYPES.int64, profile))
  ).tickOfDay;
}
