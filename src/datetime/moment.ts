import { ArgumentOutOfRangeException } from "../errors.ts";

export type DateTimeKind = "Unspecified" | "Utc";

/** A DateTime as two safe integers, so that reading and printing it needs no bigint. */
export interface Moment {
  /** Days since 0001-01-01. */
  readonly dayNumber: number;
  /** Ticks of 100 ns since midnight. */
  readonly tickOfDay: number;
  readonly kind: DateTimeKind;
}

export interface TimeOfDay {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly tickOfSecond: number;
}

export const TICKS_PER_MILLISECOND = 10_000;
export const TICKS_PER_SECOND = 10_000_000;
export const TICKS_PER_MINUTE = 600_000_000;
export const TICKS_PER_HOUR = 36_000_000_000;
export const TICKS_PER_DAY = 864_000_000_000;
/** The end of 9999-12-31. */
export const MAX_TICKS = 3_155_378_975_999_999_999n;

export function momentOfTicks(ticks: bigint, kind: DateTimeKind): Moment {
  if (ticks < 0n || ticks > MAX_TICKS) throw outsideCalendar();
  return { dayNumber: Number(ticks / BigInt(TICKS_PER_DAY)), tickOfDay: Number(ticks % BigInt(TICKS_PER_DAY)), kind };
}

export function ticksOf({ dayNumber, tickOfDay }: Moment): bigint {
  return BigInt(dayNumber) * BigInt(TICKS_PER_DAY) + BigInt(tickOfDay);
}

export function timeOf({ tickOfDay }: Moment): TimeOfDay {
  return {
    hour: Math.floor(tickOfDay / TICKS_PER_HOUR),
    minute: Math.floor(tickOfDay / TICKS_PER_MINUTE) % 60,
    second: Math.floor(tickOfDay / TICKS_PER_SECOND) % 60,
    tickOfSecond: tickOfDay % TICKS_PER_SECOND,
  };
}

/** `undefined` if that is no time of day. There are no leap seconds. */
export function tickOfDayAt(hour: number, minute: number, second: number): number | undefined {
  if (Math.min(hour, minute, second) < 0 || hour > 23 || Math.max(minute, second) > 59) return undefined;
  return hour * TICKS_PER_HOUR + minute * TICKS_PER_MINUTE + second * TICKS_PER_SECOND;
}

export function outsideCalendar(): ArgumentOutOfRangeException {
  return new ArgumentOutOfRangeException("A DateTime must lie in the years 1 to 9999.");
}
