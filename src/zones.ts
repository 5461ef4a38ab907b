import { checkString, outOfRange } from "./arguments.ts";
import { MILLISECONDS_PER_DAY, UNIX_EPOCH_DAY } from "./datetime/calendar.ts";
import type { TimeZone } from "./datetime/zone.ts";
import { FIRST_ZONE_DAY, ZONE_DAYS, zoneDayOf } from "./datetime/zone-days.ts";

const zones = new Map<string, TimeZone>();

/** The zone of an IANA name such as `Europe/Berlin`, with the engine's rules. An unknown name is a RangeError. */
export function getTimeZone(name: string): TimeZone {
  const key = checkString("name", name).toLowerCase();
  const zone = zones.get(key) ?? new IntlZone(name);
  zones.set(key, zone);
  return zone;
}

/** The zone that this machine or browser is set to. */
export function machineTimeZone(): TimeZone {
  return getTimeZone(new Intl.DateTimeFormat().resolvedOptions().timeZone);
}

/** What happens on a day of UTC on which the offset changes. No zone changes twice in a day. */
interface Change {
  readonly before: number;
  readonly after: number;
  readonly millisecondOfDay: number;
}

// What is kept for a day: one of these two, or else its offset plus `STEADY`.
const UNKNOWN = 0;
const CHANGING = 1;
const STEADY = 4096;
const WINTER_AND_SUMMER = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)];

class IntlZone implements TimeZone {
  readonly id: string;
  readonly #format: Intl.DateTimeFormat;
  // Asking Intl takes microseconds.
  readonly #days = new Int16Array(ZONE_DAYS);
  readonly #changes = new Map<number, Change>();

  constructor(name: string) {
    try {
      this.#format = new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset", year: "numeric" });
    } catch {
      throw outOfRange("name", 'an IANA time zone, such as "Europe/Berlin"', name);
    }
    // Intl mends the letter case, but may also answer with another name of the zone.
    const known = this.#format.resolvedOptions().timeZone;
    this.id = known.toLowerCase() === name.toLowerCase() ? known : name;
  }

  offsetAt(unixMilliseconds: number): number {
    const unixDay = Math.floor(unixMilliseconds / MILLISECONDS_PER_DAY);
    const day = zoneDayOf(unixDay + UNIX_EPOCH_DAY);
    if (day < 0) return this.#toMinutes(this.#secondsAt(unixMilliseconds));
    if (this.#days[day] === UNKNOWN) this.#learn(day);
    const kept = this.#days[day] as number;
    if (kept !== CHANGING) return kept - STEADY;
    const { before, after, millisecondOfDay } = this.#changes.get(day) as Change;
    return unixMilliseconds - unixDay * MILLISECONDS_PER_DAY < millisecondOfDay ? before : after;
  }

  #learn(day: number): void {
    const midnight = (day + FIRST_ZONE_DAY - UNIX_EPOCH_DAY) * MILLISECONDS_PER_DAY;
    let [early, late] = [midnight, midnight + MILLISECONDS_PER_DAY];
    const [before, after] = [this.#secondsAt(early), this.#secondsAt(late)];
    while (before !== after && late - early > 1000) {
      const middle = Math.floor((early + late) / 2000) * 1000;
      if (this.#secondsAt(middle) === before) early = middle;
      else late = middle;
    }
    const minutes = this.#toMinutes(before);
    this.#days[day] = before === after ? STEADY + minutes : CHANGING;
    if (before !== after)
      this.#changes.set(day, { before: minutes, after: this.#toMinutes(after), millisecondOfDay: late - midnight });
  }

  /** Old offsets have seconds. .NET drops them, toward the zone's standard time of today. */
  #toMinutes(seconds: number): number {
    if (seconds % 60 === 0) return seconds / 60;
    const standard = Math.min(...WINTER_AND_SUMMER.map((instant) => this.#secondsAt(instant)));
    return standard / 60 + Math.trunc((seconds - standard) / 60);
  }

  #secondsAt(unixMilliseconds: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(this.#format.format(unixMilliseconds)) ?? [];
    const magnitude = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
    return sign === "+" ? magnitude : 0 - magnitude;
  }
}
