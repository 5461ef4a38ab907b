import { MILLISECONDS_PER_DAY } from "./calendar.ts";
import { type Stamp, toUnixMilliseconds } from "./stamp.ts";

/** What stands for the local zone of the machine that .NET runs on. `dotnet-parity/zones` makes one from its name. */
export interface TimeZone {
  readonly id: string;
  /** Whole minutes ahead of UTC at an instant, which is given in milliseconds since 1970. */
  offsetAt(unixMilliseconds: number): number;
}

// A class, because structuredClone refuses an object that has a function of its own.
class Utc implements TimeZone {
  readonly id = "UTC";

  offsetAt(): number {
    return 0;
  }
}

export const UTC: TimeZone = /* @__PURE__ */ new Utc();

const MILLISECONDS_PER_MINUTE = 60_000;

export function offsetOfInstant(zone: TimeZone, utc: Stamp): number {
  return zone.offsetAt(toUnixMilliseconds(utc));
}

/**
 * .NET takes a wall time that the clocks skip or repeat for standard time, which has the lesser offset. A repeated one
 * has the greater only if it is known to be from the first time round.
 */
export function offsetOfWallTime(zone: TimeZone, wall: Stamp, isFirstOfTwo = false): number {
  const time = toUnixMilliseconds(wall);
  const before = zone.offsetAt(time - MILLISECONDS_PER_DAY);
  const after = zone.offsetAt(time + MILLISECONDS_PER_DAY);
  if (before === after) return before;
  const holds = (offset: number) => zone.offsetAt(time - offset * MILLISECONDS_PER_MINUTE) === offset;
  if (holds(before) !== holds(after)) return holds(before) ? before : after;
  return isFirstOfTwo && holds(before) ? before : Math.min(before, after);
}
