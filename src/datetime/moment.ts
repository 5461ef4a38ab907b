import { ArgumentException, ArgumentOutOfRangeException } from "../errors.ts";
import {
  checkInCalendar,
  clampToCalendar,
  isInCalendar,
  isInnerDay,
  type Stamp,
  shift,
  TICKS_PER_MINUTE,
} from "./stamp.ts";
import { offsetOfInstant, offsetOfWallTime, type TimeZone } from "./zone.ts";

export type DateTimeKind = "Unspecified" | "Utc" | "Local";

/** What a DateTime holds. */
export interface Moment extends Stamp {
  readonly kind: DateTimeKind;
  /** For kind Local alone. */
  readonly local: Locality | undefined;
}

interface Locality {
  readonly zone: TimeZone;
  /** .NET's hidden bit: of a wall time that comes twice, this is the first. Arithmetic keeps it. */
  readonly isFirstOfTwo: boolean;
}

/** What a DateTimeOffset holds: its wall time, and the minutes that this is ahead of UTC. */
export interface OffsetMoment extends Stamp {
  readonly offset: number;
}

export const MAX_OFFSET: number = 14 * 60;

export function makeMoment({ dayNumber, tickOfDay }: Stamp, kind: "Unspecified" | "Utc"): Moment {
  return { dayNumber, tickOfDay, kind, local: undefined };
}

export function makeLocal({ dayNumber, tickOfDay }: Stamp, zone: TimeZone, isFirstOfTwo = false): Moment {
  return { dayNumber, tickOfDay, kind: "Local", local: { zone, isFirstOfTwo } };
}

/** Another time of the same kind. */
export function moveMoment({ kind, local }: Moment, stamp: Stamp): Moment {
  const { dayNumber, tickOfDay } = checkInCalendar(stamp);
  return { dayNumber, tickOfDay, kind, local };
}

/** An unspecified time is taken to be in `zone`. A local one is in its own. */
export function offsetOf(moment: Moment, zone: TimeZone): number {
  const { kind, local } = moment;
  return kind === "Utc" ? 0 : offsetOfWallTime(local?.zone ?? zone, moment, local?.isFirstOfTwo);
}

/** It stops at the ends of the calendar. */
export function toUtc(moment: Moment, zone: TimeZone): Moment {
  return makeMoment(clampToCalendar(addMinutes(moment, -offsetOf(moment, zone))), "Utc");
}

/** It stops at the ends of the calendar. */
export function toLocal(utc: Stamp, zone: TimeZone): Moment {
  const offset = offsetOfInstant(zone, utc);
  const wall = addMinutes(utc, offset);
  return makeLocal(clampToCalendar(wall), zone, isInCalendar(wall) && offset !== offsetOfWallTime(zone, wall));
}

export function addMinutes(stamp: Stamp, minutes: number): Stamp {
  return shift(stamp, minutes * TICKS_PER_MINUTE);
}

export function utcOf(moment: OffsetMoment): Stamp {
  return addMinutes(moment, -moment.offset);
}

export function makeOffsetMoment({ dayNumber, tickOfDay }: Stamp, offset: number): OffsetMoment {
  const moment = { dayNumber, tickOfDay, offset };
  if (!isValidOffsetMoment(moment))
    throw new ArgumentOutOfRangeException(
      "A DateTimeOffset must be within 14 hours of UTC, and in the years 1 to 9999 both at its offset and in UTC.",
    );
  return moment;
}

export function isValidOffsetMoment(moment: OffsetMoment): boolean {
  return (
    Math.abs(moment.offset) <= MAX_OFFSET &&
    (isInnerDay(moment) || (isInCalendar(moment) && isInCalendar(utcOf(moment))))
  );
}

export function minutesOfOffset({ dayNumber, tickOfDay }: Stamp): number {
  const minutes = Math.floor(tickOfDay / TICKS_PER_MINUTE);
  if (minutes * TICKS_PER_MINUTE !== tickOfDay) throw new ArgumentException("An offset must be whole minutes.");
  return dayNumber * 24 * 60 + minutes;
}
