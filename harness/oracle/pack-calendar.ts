import { BITS_PER_DIGIT } from "../../src/datetime/calendar-table.ts";
import type { CalendarTable } from "../../src/index.ts";

/** The calendars that are not the Gregorian one with other numbers for its years. */
export const TABLED_CALENDARS: readonly string[] = ["PersianCalendar", "UmAlQuraCalendar"];

/** A calendar as the oracle lists it. */
export interface ListedCalendar extends Pick<CalendarTable, "name" | "firstYear" | "firstDay" | "lastDay"> {
  /** Of every month, in order. The last may be cut short by the end of the range. */
  readonly monthLengths: readonly number[];
}

export function packCalendar({ monthLengths, ...range }: ListedCalendar): CalendarTable {
  const months = Array.from({ length: 12 }, (_, month) => {
    const lengths = monthLengths.filter((_, index) => index % 12 === month && index < monthLengths.length - 1);
    const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
    if (longest > shortest + 1) throw new Error(`Month ${month + 1} of the ${range.name} varies by more than a day.`);
    return { month, shortest, varies: longest > shortest };
  });
  const varying = months.filter(({ varies }) => varies);
  const bits = Array.from({ length: Math.ceil(monthLengths.length / 12) }, (_, year) =>
    varying.map(({ month, shortest }) => Number((monthLengths[12 * year + month] ?? 0) > shortest)),
  ).flat();
  let extraDays = "";
  for (let start = 0; start < bits.length; start += BITS_PER_DIGIT) {
    const digit = bits.slice(start, start + BITS_PER_DIGIT).reduce((sum, bit, place) => sum + (bit << place), 0);
    extraDays += digit.toString(2 ** BITS_PER_DIGIT);
  }
  return {
    ...range,
    shortestMonths: months.map(({ shortest }) => shortest),
    varyingMonths: varying.map(({ month }) => month + 1),
    extraDays,
  };
}
