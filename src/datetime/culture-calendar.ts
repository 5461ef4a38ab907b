import type { CalendarTable, DateTimeFormat } from "../culture/culture.ts";
import { UnsupportedError } from "../errors.ts";
import { type CalendarDate, dateOfDayNumber, dayNumberOf, isCalendarDate } from "./calendar.ts";
import { dateInTable, dayNumberInTable } from "./calendar-table.ts";

/** What a culture calls each day. */
export interface Calendar {
  dateOf(dayNumber: number): CalendarDate;
  /** `undefined` if the calendar has no such day. */
  dayNumberOf(year: number, month: number, day: number): number | undefined;
}

export const GREGORIAN: Calendar = {
  dateOf: dateOfDayNumber,
  dayNumberOf: (year, month, day) => (isCalendarDate(year, month, day) ? dayNumberOf(year, month, day) : undefined),
};

const BUDDHIST_YEAR_OFFSET = 543;

const BUDDHIST: Calendar = {
  dateOf(dayNumber) {
    const { year, month, day } = dateOfDayNumber(dayNumber);
    return { year: year + BUDDHIST_YEAR_OFFSET, month, day };
  },
  dayNumberOf: (year, month, day) => GREGORIAN.dayNumberOf(year - BUDDHIST_YEAR_OFFSET, month, day),
};

export function calendarOf({ calendar, calendarTable }: DateTimeFormat): Calendar {
  if (calendar === "GregorianCalendar") return GREGORIAN;
  if (calendar === "ThaiBuddhistCalendar") return BUDDHIST;
  if (calendarTable?.name === calendar) return tabled(calendarTable);
  throw new UnsupportedError(
    `This culture's dates are in the ${calendar}, but it has no calendarTable for that. ` +
      "For the Persian or Um al-Qura calendar, give cultureFromJson a base that has it, such as fa-IR or ar-SA.",
  );
}

function tabled(table: CalendarTable): Calendar {
  return {
    dateOf: (dayNumber) => dateInTable(table, dayNumber),
    dayNumberOf: (year, month, day) => dayNumberInTable(table, year, month, day),
  };
}
