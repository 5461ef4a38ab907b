import type { DateTimeFormat } from "../../culture/culture.ts";
import type { Profile } from "../../profile.ts";
import type { Calendar } from "../culture-calendar.ts";
import type { TimeOptions } from "../options.ts";

/** What a call asks for, beside its text. */
export interface Request {
  readonly info: DateTimeFormat;
  /** The culture's, which decides what counts as the same letter. */
  readonly cultureName: string;
  readonly styles: number;
  readonly profile: Profile;
  /** Whether the result is a DateTimeOffset. */
  readonly keepsOffset: boolean;
  readonly options: TimeOptions | undefined;
}

export function inCulture(request: Request, info: DateTimeFormat, cultureName: string): Request {
  const { styles, profile, keepsOffset, options } = request;
  return { profile, info, cultureName, styles, keepsOffset, options };
}

export const MISSING = -1;

/** What a text says, each part {@link MISSING} until it is met. */
export interface Reading {
  calendar: Calendar;
  year: number;
  month: number;
  day: number;
  /** 0 is Sunday. */
  weekday: number;
  hour: number;
  minute: number;
  second: number;
  /** In ticks, not yet rounded. Rounding may make a whole second of it. */
  fraction: number;
  meridiem: "AM" | "PM" | undefined;
  /** Minutes ahead of UTC. */
  offset: number | undefined;
  /** Whether the offset is a word such as `Z`, which RoundtripKind makes the kind Utc of. */
  isUtc: boolean;
  /** Whether the year is the clock's. */
  isYearAssumed: boolean;
  /** Whether it has what a TimeOnly refuses, and what a DateOnly refuses. */
  hasDate: boolean;
  hasTime: boolean;
}

export function emptyReading(calendar: Calendar): Reading {
  return {
    calendar,
    year: MISSING,
    month: MISSING,
    day: MISSING,
    weekday: MISSING,
    hour: MISSING,
    minute: MISSING,
    second: MISSING,
    fraction: MISSING,
    meridiem: undefined,
    offset: undefined,
    isUtc: false,
    isYearAssumed: false,
    hasDate: false,
    hasTime: false,
  };
}

/** Two digits mean a year in the hundred that end at the calendar's `twoDigitYearMax`. */
export function fullYear(year: number, { twoDigitYearMax = 2049 }: DateTimeFormat): number {
  return year >= 100 ? year : twoDigitYearMax - ((twoDigitYearMax - year) % 100);
}
