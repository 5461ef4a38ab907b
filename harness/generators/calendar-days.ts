import { MAX_DAY_NUMBER, MILLISECONDS_PER_DAY, UNIX_EPOCH_DAY } from "../../src/datetime/calendar.ts";
import { monthLengthsOf, yearStartsOf } from "../../src/datetime/calendar-table.ts";
import type { CalendarTable } from "../../src/index.ts";
import type { Dice } from "./dice.ts";

/** As ISO text: a day at an end of a calendar's range, of one of its years or of one of its months, or just past it. */
export function drawCalendarDay(dice: Dice, table: CalendarTable): string {
  // The day 0 stands for a time without a date, which has a rule of its own.
  const drawn = dice.percent(35)
    ? dice.pick([0, table.firstDay - 1, table.firstDay, table.lastDay, table.lastDay + 1])
    : drawMonthStart(dice, table) + dice.pick([-1, -1, -1, 0, 0, 1]);
  const dayNumber = Math.min(drawn, MAX_DAY_NUMBER);
  return new Date((dayNumber - UNIX_EPOCH_DAY) * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

function drawMonthStart(dice: Dice, table: CalendarTable): number {
  const starts = yearStartsOf(table);
  const yearIndex = dice.percent(10) ? dice.pick([0, 98, 99, starts.length - 1]) : dice.int(0, starts.length - 1);
  const monthsBefore = monthLengthsOf(table, yearIndex).slice(0, dice.percent(55) ? 0 : dice.int(1, 11));
  return monthsBefore.reduce((start, length) => start + length, starts[yearIndex] ?? table.firstDay);
}
