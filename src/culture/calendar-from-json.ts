import { checkInt32, checkString, outOfRange, wrongType } from "../arguments.ts";
import { MAX_DAY_NUMBER } from "../datetime/calendar.ts";
import { BITS_PER_DIGIT, yearStartsOf } from "../datetime/calendar-table.ts";
import type { CalendarTable } from "./culture.ts";

// biome-ignore format: a table
export const CALENDAR_TABLE_KEYS: readonly (keyof CalendarTable)[] = [
  "name", "firstYear", "firstDay", "lastDay", "shortestMonths", "varyingMonths", "extraDays",
];

/** Checked throughout, since a damaged table would print wrong dates and no error. */
export function readCalendarTable(members: Readonly<Record<string, unknown>>): CalendarTable {
  const firstDay = integerIn("firstDay", members.firstDay, 0, MAX_DAY_NUMBER);
  const table: CalendarTable = {
    name: checkString("calendarTable.name", members.name as string),
    firstYear: integerIn("firstYear", members.firstYear, 1, 9999),
    firstDay,
    lastDay: integerIn("lastDay", members.lastDay, firstDay, MAX_DAY_NUMBER),
    shortestMonths: integersIn("shortestMonths", members.shortestMonths, 28, 31),
    varyingMonths: integersIn("varyingMonths", members.varyingMonths, 1, 12),
    extraDays: checkString("calendarTable.extraDays", members.extraDays as string),
  };
  if (table.shortestMonths.length !== 12)
    throw wrongType("calendarTable.shortestMonths", "an array of 12 lengths", members.shortestMonths);
  const digits = Math.ceil((yearStartsOf(table).length * table.varyingMonths.length) / BITS_PER_DIGIT);
  if (table.extraDays.length !== digits || /[^0-9a-v]/.test(table.extraDays))
    throw outOfRange("calendarTable.extraDays", `${digits} digits in base 32`, table.extraDays);
  return table;
}

function integerIn(key: string, value: unknown, min: number, max: number): number {
  const integer = checkInt32(`calendarTable.${key}`, value as number);
  if (integer < min || integer > max) throw outOfRange(`calendarTable.${key}`, `from ${min} to ${max}`, integer);
  return integer;
}

function integersIn(key: string, value: unknown, min: number, max: number): number[] {
  if (!Array.isArray(value)) throw wrongType(`calendarTable.${key}`, "an array of numbers", value);
  return value.map((item, index) => integerIn(`${key}[${index}]`, item, min, max));
}
