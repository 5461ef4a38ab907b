/** A day of the proleptic Gregorian calendar. Months count from 1. */
export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const MAX_YEAR = 9999;
/** 9999-12-31 as a day number. */
export const MAX_DAY_NUMBER = 3_652_058;
export const MILLISECONDS_PER_DAY = 86_400_000;
/** 1970-01-01 as a day number; those count from 0001-01-01. */
export const UNIX_EPOCH_DAY = 719_162;

// JavaScript's UTC methods use the same calendar as .NET, and no time zone.

export function dateOfDayNumber(dayNumber: number): CalendarDate {
  const date = new Date((dayNumber - UNIX_EPOCH_DAY) * MILLISECONDS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function dayNumberOf(year: number, month: number, day: number): number {
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) / MILLISECONDS_PER_DAY + UNIX_EPOCH_DAY;
}

export function daysInMonth(year: number, month: number): number {
  return dayNumberOf(year, month + 1, 1) - dayNumberOf(year, month, 1);
}

export function isCalendarDate(year: number, month: number, day: number): boolean {
  return year >= 1 && year <= MAX_YEAR && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** 0 is Sunday. */
export function dayOfWeek(dayNumber: number): number {
  return (dayNumber + 1) % 7;
}
