import type { Phrase } from "./grammar.ts";
import type { Orders } from "./orders.ts";
import { fullYear, MISSING, type Reading, type Request } from "./reading.ts";
import { thisYear } from "./resolve.ts";
import type { Unit } from "./vocabulary.ts";

/** What has been met, and not yet given a place in the reading. */
export interface Pending {
  /** The short numbers of the phrase at hand. */
  numbers: number[];
  /** Those that a number has had. */
  readonly units: Unit[];
  /** A year and a month that are known as such outlast their phrase, since a text may have only one of each. */
  year: number;
  month: number;
  hasDatePhrase: boolean;
  hasTimePhrase: boolean;
}

/** Gives a phrase's numbers their places. False if they make no sense there. */
export function place(
  phrase: Phrase,
  hasLongYear: boolean,
  pending: Pending,
  reading: Reading,
  orders: Orders,
  request: Request,
): boolean {
  const [first = MISSING, second = MISSING, third = MISSING] = pending.numbers;
  switch (phrase.is) {
    case "date":
      if (pending.hasDatePhrase) return false;
      if (!phrase.guesses(orders).some((guess) => placeDate(guess, hasLongYear, pending, reading, request)))
        return false;
      // .NET forgets to note a named month with one number, so another date may follow, and a TimeOnly takes it.
      pending.hasDatePhrase = !phrase.isUnnoted;
      reading.hasDate ||= pending.hasDatePhrase;
      return true;
    case "time":
      if (pending.hasTimePhrase) return false;
      pending.hasTimePhrase = reading.hasTime = true;
      reading.hour = first;
      if (phrase.numbers > 1) reading.minute = second;
      if (phrase.numbers > 2) reading.second = third;
      return pending.numbers.length >= phrase.numbers;
    case "day after units":
      if (pending.numbers.length !== 1 || reading.day !== MISSING) return false;
      reading.day = first;
      return true;
    case "year before units":
      if (reading.month === MISSING || reading.year !== MISSING) return false;
      [reading.year, reading.day] = [fullYear(first, request.info), 1];
      return true;
    case "numbers around units":
      if (pending.units.includes("day") || pending.units.includes("year") === pending.units.includes("month"))
        return false;
      if (pending.units.includes("year")) return setDate(reading, fullYear(pending.year, request.info), first, second);
      return orders.shortDate === "yMd"
        ? setDate(reading, fullYear(first, request.info), reading.month, second)
        : setDate(reading, fullYear(second, request.info), reading.month, first);
    case "units":
      return true;
  }
}

/** What the guess has no number for is the long year or the named month; failing that, this year or the first day. */
function placeDate(
  guess: string,
  hasLongYear: boolean,
  { numbers, year, month }: Pending,
  reading: Reading,
  request: Request,
): boolean {
  const numberFor = (letter: string) => (guess.includes(letter) ? numbers[guess.indexOf(letter)] : undefined);
  const shortYear = numberFor("y");
  reading.isYearAssumed = shortYear === undefined && !hasLongYear;
  return setDate(
    reading,
    reading.isYearAssumed
      ? thisYear(reading, request)
      : shortYear === undefined
        ? year
        : fullYear(shortYear, request.info),
    numberFor("M") ?? month,
    numberFor("d") ?? 1,
  );
}

function setDate(reading: Reading, year: number, month: number, day: number): boolean {
  if (reading.calendar.dayNumberOf(year, month, day) === undefined) return false;
  reading.year = year;
  reading.month = month;
  reading.day = day;
  return true;
}
