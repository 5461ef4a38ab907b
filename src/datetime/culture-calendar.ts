import type { DateTimeFormat } from "../culture/culture.ts";
import { UnsupportedError } from "../errors.ts";
import { type CalendarDate, dateOfDayNumber } from "./calendar.ts";
import { dateInTable } from "./calendar-table.ts";

const BUDDHIST_YEAR_OFFSET = 543;

/** What a culture calls each day. */
export function calendarOf({ calendar, calendarTable }: DateTimeFormat): (dayNumber: number) => CalendarDate {
  if (calendar === "GregorianCalendar") return dateOfDayNumber;
  if (calendar === "ThaiBuddhistCalendar") return buddhistDate;
  if (calendarTable?.name === calendar) return (dayNumber) => dateInTable(calendarTable, dayNumber);
  throw new UnsupportedError(
    `This culture's dates are in the ${calendar}, but it has no calendarTable for that. ` +
      "For the Persian or Um al-Qura calendar, give cultureFromJson a base that has it, such as fa-IR or ar-SA.",
  );
}

function buddhistDate(dayNumber: number): CalendarDate {
  const { year, month, day } = dateOfDayNumber(dayNumber);
  return { year: year + BUDDHIST_YEAR_OFFSET, month, day };
}
