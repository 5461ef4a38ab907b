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

// Both directions count years from March, which puts the leap day last. Then 400 years have 146,097 days, and the
// months repeat their lengths in fives of 153 days.
const DAYS_FROM_MARCH_OF_YEAR_0 = 306;

export function dateOfDayNumber(dayNumber: number): CalendarDate {
  const quarterDays = (4 * (dayNumber + DAYS_FROM_MARCH_OF_YEAR_0) + 3) | 0;
  const century = (quarterDays / 146_097) | 0;
  const ofCentury = (quarterDays % 146_097) | 3;
  const fifthDays = 5 * ((ofCentury % 1461) >> 2) + 2;
  const fromMarch = (fifthDays / 153) | 0;
  return {
    year: 100 * century + ((ofCentury / 1461) | 0) + (fromMarch < 10 ? 0 : 1),
    month: fromMarch < 10 ? fromMarch + 3 : fromMarch - 9,
    day: (((fifthDays % 153) / 5) | 0) + 1,
  };
}

/** The month may be 13. */
export function dayNumberOf(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const ofYear = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  return 365 * years + leapDays + ofYear + day - 1 - DAYS_FROM_MARCH_OF_YEAR_0;
}

export function daysInMonth(year: number, month: number): number {
  return dayNumberOf(year, month + 1, 1) - dayNumberOf(year, month, 1);
}

export function dayOfYear(dayNumber: number): number {
  return dayNumber - dayNumberOf(dateOfDayNumber(dayNumber).year, 1, 1) + 1;
}

export function isCalendarDate(year: number, month: number, day: number): boolean {
  return (
    year >= 1 &&
    year <= MAX_YEAR &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    (day <= 28 || day <= daysInMonth(year, month))
  );
}

/** 0 is Sunday. */
export function dayOfWeek(dayNumber: number): number {
  return ((dayNumber + 1) | 0) % 7;
}
