import type { Dice } from "./dice.ts";

/** When clocks change: a month from 1, which of its Sundays (-1 is the last), and the hour in standard time. */
type Change = readonly [month: number, sunday: number, hour: number];

// biome-ignore format: a table
const [EUROPE, BRITAIN, AMERICA, SOUTH]: readonly (readonly Change[])[] = [
  [[3, -1, 2], [10, -1, 2], [9, -1, 2]],
  [[3, -1, 1], [10, -1, 1]],
  [[3, 2, 2], [11, 1, 1], [4, 1, 2], [10, -1, 1]],
  [[10, 1, 2], [4, 1, 2], [9, -1, 2], [3, -1, 2]],
];

/**
 * Each with its standard offset in minutes, and days on which it has changed in many years. They are listed rather than
 * looked up, so that a seed gives the same cases whatever zone data a machine has.
 */
// biome-ignore format: a table
const ZONES: Readonly<Record<string, readonly [offset: number, changes?: readonly Change[] | undefined]>> = {
  "Europe/Berlin": [60, EUROPE], "Europe/London": [0, BRITAIN], "America/New_York": [-300, AMERICA],
  "America/Los_Angeles": [-480, AMERICA], "America/St_Johns": [-210, AMERICA], "Pacific/Auckland": [720, SOUTH],
  "Australia/Lord_Howe": [630, SOUTH], "America/Sao_Paulo": [-180, [[10, 3, 0], [2, 3, 0]]], "Asia/Kolkata": [330],
  "Asia/Tokyo": [540], UTC: [0], "Pacific/Kiritimati": [840], "Pacific/Pago_Pago": [-660], "Asia/Kathmandu": [345],
  "Europe/Dublin": [0, BRITAIN], "Europe/Moscow": [180, EUROPE],
};

const NAMES = Object.keys(ZONES);
const MILLISECONDS_PER_MINUTE = 60_000;

export function drawZone(dice: Dice, chance: number): string | undefined {
  const names = dice.scope.timeZones ?? (dice.percent(70) ? NAMES.slice(0, 8) : NAMES);
  return names.length > 0 && dice.percent(chance) ? dice.pick(names) : undefined;
}

export function standardOffsetOf(zone: string | undefined): number {
  return ZONES[zone ?? ""]?.[0] ?? 0;
}

/** A time close to a change of the zone's clocks, as it is written `offset` minutes ahead of UTC; if the zone has any. */
export function drawNearChange(dice: Dice, zone: string | undefined, offset: number): string | undefined {
  const [standard, changes] = ZONES[zone ?? ""] ?? [0];
  if (!changes) return undefined;
  const [month, sunday, hour] = dice.pick(changes);
  const year = dice.percent(92) ? dice.int(1981, 2037) : dice.int(1940, 2100);
  const latest = sunday < 0 ? Date.UTC(year, month, 0) : Date.UTC(year, month - 1, 7 * sunday);
  const minutes = 60 * hour - 1440 * new Date(latest).getUTCDay() + offset - standard;
  const shift = dice.percent(50) ? 30 * dice.int(-2, 4) : dice.int(-90, 150);
  const isJustBefore = dice.percent(25);
  const time = new Date(latest + (minutes + shift) * MILLISECONDS_PER_MINUTE - (isJustBefore ? 1 : 0));
  return time.toISOString().slice(0, 23) + (isJustBefore ? "9999" : "0000");
}
