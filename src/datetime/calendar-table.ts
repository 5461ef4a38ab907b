import type { CalendarTable } from "../culture/culture.ts";
import { ArgumentOutOfRangeException } from "../errors.ts";
import { type CalendarDate, dateOfDayNumber } from "./calendar.ts";

export const BITS_PER_DIGIT = 5;

const yearStartsByTable = /* @__PURE__ */ new WeakMap<CalendarTable, readonly number[]>();

export function dateInTable(table: CalendarTable, dayNumber: number): CalendarDate {
  if (dayNumber < table.firstDay || dayNumber > table.lastDay) {
    const range = `${isoDate(table.firstDay)} to ${isoDate(table.lastDay)}`;
    throw new ArgumentOutOfRangeException(
      `The ${table.name} runs from ${range}, but the date is ${isoDate(dayNumber)}.`,
    );
  }
  const starts = yearStartsOf(table);
  const yearIndex = lastAtOrBefore(starts, dayNumber);
  let day = dayNumber - (starts[yearIndex] ?? 0) + 1;
  let month = 1;
  for (const length of monthLengthsOf(table, yearIndex)) {
    if (day <= length) break;
    day -= length;
    month++;
  }
  return { year: table.firstYear + yearIndex, month, day };
}

export function dayNumberInTable(table: CalendarTable, year: number, month: number, day: number): number | undefined {
  const start = yearStartsOf(table)[year - table.firstYear];
  if (start === undefined) return undefined;
  const lengths = monthLengthsOf(table, year - table.firstYear);
  const dayNumber = lengths.slice(0, month - 1).reduce((sum, length) => sum + length, start + day - 1);
  return day >= 1 && day <= (lengths[month - 1] ?? 0) && dayNumber <= table.lastDay ? dayNumber : undefined;
}

/** The day number of each year's first day, summed when the calendar is first used. */
export function yearStartsOf(table: CalendarTable): readonly number[] {
  const known = yearStartsByTable.get(table);
  if (known) return known;
  const starts: number[] = [];
  for (let start = table.firstDay; start <= table.lastDay; ) {
    for (const length of monthLengthsOf(table, starts.push(start) - 1)) start += length;
  }
  yearStartsByTable.set(table, starts);
  return starts;
}

export function monthLengthsOf(
  { shortestMonths, varyingMonths, extraDays }: CalendarTable,
  yearIndex: number,
): number[] {
  const lengths = [...shortestMonths];
  let bit = yearIndex * varyingMonths.length;
  for (const month of varyingMonths) {
    const digit = Number.parseInt(extraDays.charAt(Math.floor(bit / BITS_PER_DIGIT)), 2 ** BITS_PER_DIGIT);
    lengths[month - 1] = (lengths[month - 1] ?? 0) + ((digit >> (bit++ % BITS_PER_DIGIT)) & 1);
  }
  return lengths;
}

function lastAtOrBefore(ascending: readonly number[], value: number): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

function isoDate(dayNumber: number): string {
  const { year, month, day } = dateOfDayNumber(dayNumber);
  return [year, month, day].map((part, index) => `${part}`.padStart(index ? 2 : 4, "0")).join("-");
}
