import { outOfRange, wrongType } from "../arguments.ts";
import type { DateTimeFormat } from "../culture/culture.ts";
import { INVARIANT_DATE_TIME_FORMAT } from "../culture/invariant.ts";
import { UnsupportedError } from "../errors.ts";
import { checkOptions, cultureOf, type FormatOptions, type ProfileOptions } from "../options.ts";
import { type Profile, profileOf } from "../profile.ts";
import { fromUnixMilliseconds, type Stamp } from "./stamp.ts";
import { type TimeZone, UTC } from "./zone.ts";

export interface ZoneOptions extends ProfileOptions {
  /** What .NET calls local, from `dotnet-parity/zones`. Default: UTC, whatever the machine's zone is. */
  readonly timeZone?: TimeZone | undefined;
}

export interface TimeOptions extends FormatOptions, ZoneOptions {
  /** The present, for text that lacks a date or a year. It is asked only then. Default: `Date.now`. */
  readonly clock?: (() => Date | number) | undefined;
}

export function zoneOf(options: ZoneOptions | undefined): TimeZone {
  return zoneIn(checkOptions(options));
}

/** For options whose keys have been checked. */
export function zoneIn(options: ZoneOptions | undefined): TimeZone {
  const zone = options?.timeZone ?? UTC;
  if (typeof zone.offsetAt !== "function")
    throw wrongType("timeZone", 'a zone from "dotnet-parity/zones", such as getTimeZone("Europe/Berlin")', zone);
  return zone;
}

export function dateFormatOf(options: FormatOptions | undefined): DateTimeFormat {
  return cultureOf(options)?.dateTimeFormat ?? INVARIANT_DATE_TIME_FORMAT;
}

/** In UTC. */
export function nowOf(options: TimeOptions | undefined): Stamp {
  const clock = options?.clock ?? Date.now;
  if (typeof clock !== "function") throw wrongType("clock", "a function such as Date.now", clock);
  const now = clock();
  if (Number.isInteger(now) && Math.abs(now as number) < 1e15) return fromUnixMilliseconds(now as number);
  return stampOfDate(typeof now === "number" ? new Date(now) : now, "The clock's time");
}

/** In UTC. */
export function stampOfDate(date: Date, name = "date"): Stamp {
  if (!(date instanceof Date)) throw wrongType(name, "a Date", date);
  if (Number.isNaN(date.getTime())) throw outOfRange(name, "a valid Date", String(date));
  return fromUnixMilliseconds(date.getTime());
}

/** For the calls that `legacy` has no model of. */
export function modernProfileOf(options: ProfileOptions | undefined): Profile {
  const profile = profileOf(options);
  if (!profile.modelsTimes)
    throw new UnsupportedError(
      "The legacy profile parses no times, and formats none but a DateTime. Use net8 or later.",
    );
  return profile;
}
