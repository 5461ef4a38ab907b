import { checkNumber } from "../arguments.ts";
import type { Profile } from "../profile.ts";
import { dateOfDayNumber, dayNumberOf, daysInMonth, MAX_YEAR } from "./calendar.ts";
import { MAX_TICKS, type Moment, momentOfTicks, outsideCalendar, TICKS_PER_MILLISECOND, ticksOf } from "./moment.ts";

/** A day that the new month lacks becomes its last one. */
export function addMonths(moment: Moment, months: number): Moment {
  const date = dateOfDayNumber(moment.dayNumber);
  const monthCount = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(monthCount / 12);
  if (year < 1 || year > MAX_YEAR) throw outsideCalendar();
  const month = (monthCount % 12) + 1;
  return { ...moment, dayNumber: dayNumberOf(year, month, Math.min(date.day, daysInMonth(year, month))) };
}

export function addTicks(moment: Moment, ticks: bigint): Moment {
  return momentOfTicks(ticksOf(moment) + ticks, moment.kind);
}

export function addUnits(moment: Moment, amount: number, ticksPerUnit: number, profile: Profile): Moment {
  if (Math.abs(checkNumber("amount", amount)) > MAX_TICKS / BigInt(ticksPerUnit)) throw outsideCalendar();
  if (Number.isNaN(amount)) {
    // .NET casts it to a count of ticks, which is zero only where casts saturate.
    if (profile.saturatingCasts) return moment;
    throw outsideCalendar();
  }
  return addTicks(
    moment,
    profile.addsFractionalMilliseconds
      ? truncateToTicks(amount, ticksPerUnit)
      : roundToMilliseconds(amount, ticksPerUnit),
  );
}

function truncateToTicks(amount: number, ticksPerUnit: number): bigint {
  const whole = Math.trunc(amount);
  return BigInt(whole) * BigInt(ticksPerUnit) + BigInt(Math.trunc((amount - whole) * ticksPerUnit));
}

function roundToMilliseconds(amount: number, ticksPerUnit: number): bigint {
  const milliseconds = Math.trunc(amount * (ticksPerUnit / TICKS_PER_MILLISECOND) + (amount < 0 ? -0.5 : 0.5));
  return BigInt(milliseconds) * BigInt(TICKS_PER_MILLISECOND);
}
