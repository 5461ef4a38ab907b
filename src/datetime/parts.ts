import { checkInt32, isOneOf, quote, wrongType } from "../arguments.ts";
import { ArgumentOutOfRangeException } from "../errors.ts";
import { checkInteger, INTEGER_TYPES } from "../integer-types.ts";
import { dayNumberOf, isCalendarDate } from "./calendar.ts";
import { type Stamp, TICKS_PER_MICROSECOND, TICKS_PER_MILLISECOND, tickOfDayAt } from "./stamp.ts";

/** Months and days count from 1. */
export interface DateParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Each defaults to 0. */
export interface TimeParts {
  readonly hour?: number | undefined;
  readonly minute?: number | undefined;
  readonly second?: number | undefined;
  readonly millisecond?: number | undefined;
  readonly microsecond?: number | undefined;
}

export const DATE_KEYS: readonly string[] = ["year", "month", "day"];
export const TIME_KEYS: readonly string[] = ["hour", "minute", "second", "millisecond", "microsecond"];

export function checkParts<Parts extends object>(parts: Parts, keys: readonly string[]): Parts {
  if (typeof parts !== "object" || parts === null)
    throw wrongType("parts", `an object such as { ${keys.slice(0, 3).join(", ")} }`, parts);
  for (const key in parts) if (!isOneOf(key, keys)) throw new TypeError(`parts has the unknown key ${quote(key)}.`);
  return parts;
}

export function dayNumberOfParts({ year, month, day }: DateParts): number {
  if (!isCalendarDate(checkInt32("year", year), checkInt32("month", month), checkInt32("day", day)))
    throw new ArgumentOutOfRangeException(`${year}-${month}-${day} is no date.`);
  return dayNumberOf(year, month, day);
}

export function tickOfParts({ hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0 }: TimeParts): number {
  const tickOfDay = tickOfDayAt(checkInt32("hour", hour), checkInt32("minute", minute), checkInt32("second", second));
  const least = Math.min(checkInt32("millisecond", millisecond), checkInt32("microsecond", microsecond));
  if (tickOfDay === undefined || least < 0 || Math.max(millisecond, microsecond) > 999)
    throw new ArgumentOutOfRangeException(
      `${hour}:${minute}:${second} with ${millisecond} ms and ${microsecond} µs is no time of day.`,
    );
  return tickOfDay + millisecond * TICKS_PER_MILLISECOND + microsecond * TICKS_PER_MICROSECOND;
}

export function stampOfParts(parts: DateParts & TimeParts): Stamp {
  return { dayNumber: dayNumberOfParts(parts), tickOfDay: tickOfParts(parts) };
}

export function checkTicks(ticks: bigint | number): bigint | number {
  return checkInteger("ticks", ticks, INTEGER_TYPES.int64);
}
