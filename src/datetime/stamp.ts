import { ArgumentOutOfRangeException } from "../errors.ts";
import { MAX_DAY_NUMBER, MILLISECONDS_PER_DAY, UNIX_EPOCH_DAY } from "./calendar.ts";

/** A date and a time as two safe integers, so that reading and printing them needs no bigint. */
export interface Stamp {
  /** Days since 0001-01-01. */
  readonly dayNumber: number;
  /** Ticks of 100 ns since midnight. */
  readonly tickOfDay: number;
}

export interface TimeOfDay {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly tickOfSecond: number;
}

export const TICKS_PER_MICROSECOND = 10;
export const TICKS_PER_MILLISECOND = 10_000;
export const TICKS_PER_SECOND = 10_000_000;
export const TICKS_PER_MINUTE = 600_000_000;
export const TICKS_PER_HOUR = 36_000_000_000;
export const TICKS_PER_DAY = 864_000_000_000;
const BIG_TICKS_PER_DAY = 864_000_000_000n;

export const FIRST_STAMP: Stamp = { dayNumber: 0, tickOfDay: 0 };
export const LAST_STAMP: Stamp = { dayNumber: MAX_DAY_NUMBER, tickOfDay: TICKS_PER_DAY - 1 };

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** An Int64 of ticks as whole days and the rest, which is never negative. */
export function stampOfTicks(ticks: bigint | number): Stamp {
  if (typeof ticks === "number") return stampOfWholeDouble(ticks);
  view.setBigInt64(0, ticks);
  return shift(stampOfWholeDouble(view.getInt32(0) * 2 ** 32), view.getUint32(4));
}

/** A day's ticks are 2^14 times a small number, so the product is exact, and then so is the small difference. */
function stampOfWholeDouble(ticks: number): Stamp {
  const dayNumber = Math.floor(ticks / TICKS_PER_DAY) | 0;
  return shift({ dayNumber, tickOfDay: 0 }, ticks - dayNumber * TICKS_PER_DAY);
}

export function ticksOf({ dayNumber, tickOfDay }: Stamp): bigint {
  const ticks = dayNumber * TICKS_PER_DAY + tickOfDay;
  // Below 2^52 neither step has rounded.
  return Math.abs(ticks) < 2 ** 52 ? BigInt(ticks) : BigInt(dayNumber) * BIG_TICKS_PER_DAY + BigInt(tickOfDay);
}

/** So many ticks later, in or out of the calendar. Their sum with the time of day must be a safe integer. */
export function shift({ dayNumber, tickOfDay }: Stamp, ticks: number): Stamp {
  const sum = tickOfDay + ticks;
  const days = sum >= 0 && sum < TICKS_PER_DAY ? 0 : Math.floor(sum / TICKS_PER_DAY);
  return { dayNumber: dayNumber + days, tickOfDay: sum - days * TICKS_PER_DAY };
}

/** `b` is a length of time, which `sign` adds or takes away. */
export function combine(a: Stamp, sign: 1 | -1, b: Stamp): Stamp {
  return shift({ dayNumber: a.dayNumber + sign * b.dayNumber, tickOfDay: a.tickOfDay }, sign * b.tickOfDay);
}

export function compareStamps(a: Stamp, b: Stamp): -1 | 0 | 1 {
  const difference = a.dayNumber - b.dayNumber || a.tickOfDay - b.tickOfDay;
  return difference < 0 ? -1 : difference > 0 ? 1 : 0;
}

export function isInCalendar({ dayNumber }: Stamp): boolean {
  return dayNumber >= 0 && dayNumber <= MAX_DAY_NUMBER;
}

/** No offset moves such a day out of the calendar. */
export function isInnerDay({ dayNumber }: Stamp): boolean {
  return dayNumber > 1 && dayNumber < MAX_DAY_NUMBER - 1;
}

export function checkInCalendar(stamp: Stamp): Stamp {
  if (!isInCalendar(stamp)) throw outsideCalendar();
  return stamp;
}

export function clampToCalendar(stamp: Stamp): Stamp {
  return isInCalendar(stamp) ? stamp : stamp.dayNumber < 0 ? FIRST_STAMP : LAST_STAMP;
}

export function outsideCalendar(): ArgumentOutOfRangeException {
  return new ArgumentOutOfRangeException("A DateTime must lie in the years 1 to 9999.");
}

export function timeOf(tickOfDay: number): TimeOfDay {
  const seconds = (tickOfDay / TICKS_PER_SECOND) | 0;
  return {
    hour: (seconds / 3600) | 0,
    minute: ((seconds / 60) | 0) % 60,
    second: seconds % 60,
    tickOfSecond: (tickOfDay - seconds * TICKS_PER_SECOND) | 0,
  };
}

/** `undefined` if that is no time of day. There are no leap seconds. */
export function tickOfDayAt(hour: number, minute: number, second: number): number | undefined {
  if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || second < 0 || second > 59) return undefined;
  return hour * TICKS_PER_HOUR + minute * TICKS_PER_MINUTE + second * TICKS_PER_SECOND;
}

/** Rounded down. */
export function toUnixMilliseconds({ dayNumber, tickOfDay }: Stamp): number {
  return (dayNumber - UNIX_EPOCH_DAY) * MILLISECONDS_PER_DAY + Math.floor(tickOfDay / TICKS_PER_MILLISECOND);
}

export function fromUnixMilliseconds(milliseconds: number): Stamp {
  const days = Math.floor(milliseconds / MILLISECONDS_PER_DAY);
  const tickOfDay = (milliseconds - days * MILLISECONDS_PER_DAY) * TICKS_PER_MILLISECOND;
  return checkInCalendar({ dayNumber: days + UNIX_EPOCH_DAY, tickOfDay });
}
