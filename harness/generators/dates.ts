import type { Case, TimeUnit } from "../cases/case.ts";
import { namedCulture } from "../cases/provider.ts";
import { writeFloat } from "../cases/values.ts";
import { drawCalendarDay } from "./calendar-days.ts";
import type { Dice, Draw, Weighted } from "./dice.ts";
import { randomDigits } from "./digits.ts";
import { drawFloatMagnitude, FLOATS } from "./floats.ts";
import { drawInteger } from "./integers.ts";
import { nearMiss } from "./near-miss.ts";

const UNIX_EPOCH_TICKS = 621_355_968_000_000_000n;
const LAST_TICK = 3_155_378_975_999_999_999n;
export const TICKS_PER: Readonly<Record<Exclude<TimeUnit, "years" | "months">, number>> = {
  days: 864e9,
  hours: 36e9,
  minutes: 6e8,
  seconds: 1e7,
  milliseconds: 1e4,
  microseconds: 10,
  ticks: 1,
};
const ADDED_UNITS = ["years", "months", "days", "hours", "minutes", "seconds", "milliseconds", "ticks"] as const;

/** The ends of the range, and of other systems' ranges and calendars. */
// biome-ignore format: a table
const EDGE_DAYS = [
  "0001-01-01", "0001-01-02", "0099-12-31", "0100-01-01", "1582-10-10", "1600-12-31", "1601-01-01", "1899-12-29", "1899-12-30",
  "1899-12-31", "1900-02-28", "1900-03-01", "1969-12-31", "1970-01-01", "2000-02-29", "2038-01-19", "9456-12-31", "9457-01-01", "9999-12-31",
];

/** Each with its offset in ISO text. */
// biome-ignore format: a table
const FIELDS_PAST_THEIR_END = [[0, "0000"], [5, "00"], [5, "13"], [5, "02-29"], [8, "00"], [8, "31"], [11, "24"], [14, "60"], [17, "60"]] as const;

export function drawDateTime(dice: Dice): string {
  return `${drawDay(dice)}T${dice.oneOf(TIMES)}${dice.percent(35) ? "Z" : ""}`;
}

/** For formatting: where the culture's calendar has months of its own, mostly at their ends. */
export function drawDateTimeIn(dice: Dice, culture: string | undefined): string {
  const drawn = drawDateTime(dice);
  const { calendarTable } = namedCulture({ culture }).dateTimeFormat;
  return calendarTable && dice.percent(65) ? drawCalendarDay(dice, calendarTable) + drawn.slice(10) : drawn;
}

export function drawAddition(dice: Dice): Omit<Case, "op"> {
  const unit = dice.percent(25) ? dice.pick(["years", "months"] as const) : dice.pick(ADDED_UNITS);
  const value = unit === "years" || unit === "months" ? drawLateInMonth(dice) : drawDateTime(dice);
  return { type: "datetime", value, unit, amount: drawAmount(dice, value, unit) };
}

/** For adding months and years: often a day that the other month lacks. */
function drawLateInMonth(dice: Dice): string {
  const drawn = drawDateTime(dice);
  return dice.percent(45) || Number(drawn.slice(8, 10)) > 28 ? drawn : drawLateInMonth(dice);
}

/** Equal, of another kind, or apart in one digit. */
export function drawDatePair(dice: Dice): { a: string; b: string } {
  const a = drawDateTime(dice);
  const plain = a.replace("Z", "");
  const b = dice.pick([
    drawDateTime(dice),
    plain,
    plain.slice(0, -1) + dice.int(0, 9),
    `${a.slice(0, 11)}${dice.oneOf(TIMES)}`,
  ]);
  return { a, b: b.replace("Z", "") + (dice.percent(35) ? "Z" : "") };
}

export function drawTicks(dice: Dice): bigint {
  if (dice.percent(12)) return drawInteger(dice, "int64");
  return (dice.percent(8) ? dice.pick([0n, LAST_TICK]) : ticksOf(drawDateTime(dice))) + BigInt(dice.int(-1, 1));
}

export function drawUnixMilliseconds(dice: Dice): bigint {
  // Within what a JavaScript Date holds, which is far more than a DateTime does.
  return (drawTicks(dice) - UNIX_EPOCH_TICKS) / 10_000n + BigInt(dice.int(-1, 1));
}

/** Year to millisecond; now and then one of them is just out of range. */
export function drawDateParts(dice: Dice): string {
  const parts = drawDateTime(dice).slice(0, 23).split(/\D/).map(Number);
  const index = dice.int(0, 6);
  const outside = [[0, 10_000], [0, 13], [0, 29, 30, 31, 32], [24], [60], [60], [1000]][index] ?? [];
  if (dice.percent(30)) parts[index] = dice.pick([-1, ...outside]);
  return parts.join(",");
}

export function drawIsoText(dice: Dice): string {
  const full = drawDateTime(dice).replace("Z", "") + randomDigits(dice, 10);
  const offset = `${dice.pick("+-")}${pad(dice.int(0, 15), 2)}${dice.pick([":00", ":00", ":30", ":59", ":60", "", "00"])}`;
  const text =
    full.slice(0, dice.pick([10, 16, 19, 19, 23, 27, dice.int(13, 37)])) + dice.pick(["", "", "Z", "Z", offset]);
  if (dice.percent(8)) return text.replace(/T[\d:.]+/, (time) => asHour24(dice, time));
  if (dice.percent(10)) {
    const [start, field] = dice.pick(FIELDS_PAST_THEIR_END);
    return text.slice(0, start) + field + text.slice(start + field.length);
  }
  return dice.percent(15) ? nearMiss(dice, text, "09-:.TtZz +,") : text;
}

/** Everyday amounts, fractions below a tick, and amounts that reach an end of the range. */
export function drawAmount(dice: Dice, value: string, unit: TimeUnit): string {
  const toEnd = dice.percent(15);
  if (unit === "years" || unit === "months") {
    const year = Number(value.slice(0, 4));
    const [years, months] = dice.percent(50) ? [1 - year, 1] : [9999 - year, 12];
    if (toEnd)
      return `${(unit === "years" ? years : years * 12 + months - Number(value.slice(5, 7))) + dice.int(-1, 1)}`;
    return `${dice.percent(88) ? dice.int(-30, 30) * dice.pick([1, 1, 1, 4, 100]) : drawInteger(dice, "int32")}`;
  }
  const ticksToEnd = dice.pick([0n, LAST_TICK]) - ticksOf(value) + BigInt(dice.int(-1, 1));
  if (unit === "ticks") return `${toEnd ? ticksToEnd : drawInteger(dice, "int64")}`;
  if (toEnd) return writeFloat("double", Number(ticksToEnd) / TICKS_PER[unit]);
  return drawFraction(dice, TICKS_PER[unit]);
}

export function drawFraction(dice: Dice, ticksPerUnit: number): string {
  return writeFloat("double", dice.pick([1, 1, -1]) * dice.weighted(AMOUNTS)(dice, ticksPerUnit));
}

export function drawTimeOfDay(dice: Dice): string {
  return dice.oneOf(TIMES);
}

/** The end of the day, or just past it. */
function asHour24(dice: Dice, time: string): string {
  const midnight = time.replace(/\d/g, "0").replace("T00", "T24");
  return dice.percent(70) ? midnight : midnight.replace(/0$/, "1");
}

export function drawDay(dice: Dice): string {
  if (dice.percent(12)) return dice.pick(EDGE_DAYS);
  if (dice.percent(8))
    return `${pad(dice.pick([4 * dice.int(476, 524), 400 * dice.int(1, 24), 4 * dice.int(1, 24) + 100 * dice.int(0, 99)]), 4)}-02-29`;
  const year = dice.oneOf(YEARS);
  const month = dice.percent(30) ? dice.pick([1, 2, 2, 3, 12]) : dice.int(1, 12);
  const lastDay = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
  const day = dice.percent(40) ? dice.pick([1, lastDay, lastDay, lastDay - 1]) : dice.int(1, lastDay);
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

function drawClock(dice: Dice): string {
  const hour = dice.percent(40) ? dice.pick([0, 11, 12, 13, 23]) : dice.int(0, 23);
  return `${pad(hour, 2)}:${pad(dice.int(0, 59), 2)}:${pad(dice.int(0, 59), 2)}`;
}

export function ticksOf(text: string): bigint {
  return BigInt(Date.parse(`${text.slice(0, 19)}Z`)) * 10_000n + BigInt(text.slice(20, 27)) + UNIX_EPOCH_TICKS;
}

export const pad = (value: number | string, width: number): string => `${value}`.padStart(width, "0");

const YEARS: Weighted<Draw<number>> = [
  [42, (dice) => dice.int(1950, 2060)],
  [26, (dice) => dice.int(1, 9999)],
  [12, (dice) => 100 * dice.int(1, 99)],
  [6, (dice) => 4 * dice.int(1, 2499)],
  [14, (dice) => dice.int(1, dice.pick([9, 99, 999]))],
];

const TIMES: Weighted<Draw<string>> = [
  [
    12,
    (dice) =>
      dice.pick(["00:00:00.0000000", "00:00:00.0000000", "00:00:00.0000001", "12:00:00.0000000", "23:59:59.9999999"]),
  ],
  [18, (dice) => `${drawClock(dice)}.0000000`],
  [30, (dice) => `${drawClock(dice)}.${randomDigits(dice, dice.int(1, 6)).padEnd(7, dice.pick("0009"))}`],
  [12, (dice) => `${drawClock(dice)}.${pad(randomDigits(dice, dice.int(1, 6)), 7)}`],
  [28, (dice) => `${drawClock(dice)}.${randomDigits(dice, 7)}`],
];

const AMOUNTS: Weighted<(dice: Dice, ticksPerUnit: number) => number> = [
  [30, (dice) => dice.smallInt(0, 100_000)],
  [30, (dice) => dice.int(0, 999_999) / dice.pick([2, 3, 10, 1000, 100_000])],
  [20, (dice, ticksPerUnit) => (dice.smallInt(0, 99) * dice.pick([0.5, 5000])) / ticksPerUnit],
  [20, (dice) => drawFloatMagnitude(dice, FLOATS.double)],
];
