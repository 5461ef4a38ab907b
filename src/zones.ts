import { checkString, outOfRange } from "./arguments.ts";
import {
  dateOfDayNumber,
  dayNumberOf,
  dayOfWeek,
  daysInMonth,
  MAX_DAY_NUMBER,
  MILLISECONDS_PER_DAY,
  UNIX_EPOCH_DAY,
} from "./datetime/calendar.ts";
import type { TimeZone } from "./datetime/zone.ts";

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

/** A day of UTC on which the offset changes, and the instant of that. No zone changes twice in a day. */
interface Day {
  readonly before: number;
  readonly after: number;
  readonly change: number;
}

const MOST_DAYS_KEPT = 16_384;
const WINTER_AND_SUMMER = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)];

class IntlZone implements TimeZone {
  readonly id: string;
  readonly #format: Intl.DateTimeFormat;
  // Asking Intl takes microseconds.
  readonly #days = new Map<number, Day | number>();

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
    const own = Math.floor(unixMilliseconds / MILLISECONDS_PER_DAY);
    const number = dayLike(own);
    const day = this.#days.get(number) ?? this.#learn(number);
    if (typeof day === "number") return day;
    return unixMilliseconds + (number - own) * MILLISECONDS_PER_DAY < day.change ? day.before : day.after;
  }

  #learn(number: number): Day | number {
    let [early, late] = [number * MILLISECONDS_PER_DAY, (number + 1) * MILLISECONDS_PER_DAY];
    const [before, after] = [this.#secondsAt(early), this.#secondsAt(late)];
    while (before !== after && late - early > 1000) {
      const middle = Math.floor((early + late) / 2000) * 1000;
      if (this.#secondsAt(middle) === before) early = middle;
      else late = middle;
    }
    const minutes = this.#toMinutes(before);
    const day = before === after ? minutes : { before: minutes, after: this.#toMinutes(after), change: late };
    if (this.#days.size === MOST_DAYS_KEPT) this.#days.clear();
    this.#days.set(number, day);
    return day;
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

const FIRST_KNOWN_DAY = /* @__PURE__ */ dayNumberOf(1800, 1, 1) - UNIX_EPOCH_DAY;
const FIRST_REGULAR_YEAR = 2101;
const FIRST_REGULAR_DAY = /* @__PURE__ */ dayNumberOf(FIRST_REGULAR_YEAR, 1, 1) - UNIX_EPOCH_DAY;

/** A year of each of the 14 kinds. Any 28 years within a century have them all. */
const YEAR_OF_KIND: number[] = [];
for (let year = FIRST_REGULAR_YEAR; year < FIRST_REGULAR_YEAR + 28; year++) YEAR_OF_KIND[kindOf(year)] ??= year;

/**
 * A day since 1970 that has the same offsets, so that Intl is asked about few. The IANA data has no change before 1800,
 * and after 2100 only yearly rules such as "the last Sunday of March", which fall alike in years of one kind.
 */
function dayLike(number: number): number {
  if (number < FIRST_REGULAR_DAY) return number < -UNIX_EPOCH_DAY ? number : Math.max(number, FIRST_KNOWN_DAY) | 0;
  if (!(number <= MAX_DAY_NUMBER - UNIX_EPOCH_DAY)) return number;
  const { year, month, day } = dateOfDayNumber(number + UNIX_EPOCH_DAY);
  return dayNumberOf(YEAR_OF_KIND[kindOf(year)] as number, month, day) - UNIX_EPOCH_DAY;
}

/** By the weekday that it begins on, and whether it is a leap year. */
function kindOf(year: number): number {
  return 2 * dayOfWeek(dayNumberOf(year, 1, 1)) + daysInMonth(year, 2) - 28;
}
