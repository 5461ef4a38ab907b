import { dateOfDayNumber, dayNumberOf, dayOfWeek, daysInMonth, MAX_DAY_NUMBER } from "./calendar.ts";

// The IANA data has no change before 1800, and after 2100 only yearly rules such as "the last Sunday of March", which
// fall alike in years of one kind. So the days from 1800 to 2128 stand for all.

const FIRST_REGULAR_YEAR = 2101;
const FIRST_REGULAR_DAY = /* @__PURE__ */ dayNumberOf(FIRST_REGULAR_YEAR, 1, 1);
/** Within a century, so many years have each of the 14 kinds. */
const CYCLE = 28;

export const FIRST_ZONE_DAY: number = /* @__PURE__ */ dayNumberOf(1800, 1, 1);
export const ZONE_DAYS: number = /* @__PURE__ */ dayNumberOf(FIRST_REGULAR_YEAR + CYCLE, 1, 1) - FIRST_ZONE_DAY;

const YEAR_OF_KIND: number[] = [];
for (let year = FIRST_REGULAR_YEAR; year < FIRST_REGULAR_YEAR + CYCLE; year++) YEAR_OF_KIND[kindOf(year)] ??= year;

/** Which of those days has the same offsets in every zone, counted from the first. -1 outside the calendar. */
export function zoneDayOf(dayNumber: number): number {
  if (!(dayNumber >= 0 && dayNumber <= MAX_DAY_NUMBER)) return -1;
  if (dayNumber < FIRST_REGULAR_DAY) return Math.max(dayNumber - FIRST_ZONE_DAY, 0) | 0;
  const { year, month, day } = dateOfDayNumber(dayNumber);
  return dayNumberOf(YEAR_OF_KIND[kindOf(year)] as number, month, day) - FIRST_ZONE_DAY;
}

/** By the weekday that it begins on, and whether it is a leap year. */
function kindOf(year: number): number {
  return 2 * dayOfWeek(dayNumberOf(year, 1, 1)) + daysInMonth(year, 2) - 28;
}
