import type { Dice, Draw, Weighted } from "./dice.ts";

/** Where a format or an operation rounds: at so many places after the point, or so many significant digits. */
export type Cut = { readonly places: number } | { readonly significant: number };

/** A magnitude before it has a type: `digits` × 10^`exponent`. */
export interface Figure {
  readonly digits: string;
  readonly exponent: number;
}

export function randomDigits(dice: Dice, count: number): string {
  let digits = "";
  while (digits.length < count) digits += `${dice.int(1e8, 2e8 - 1)}`.slice(1);
  return digits.slice(0, count);
}

/** `count` digits, the first not zero, often with the runs of nines and zeros that carries and trimming meet. */
export function drawDigits(dice: Dice, count: number): string {
  if (count <= 0) return "";
  const digits = dice.int(1, 9) + randomDigits(dice, count - 1);
  if (dice.percent(65)) return digits;
  const start = dice.int(0, count - 1);
  const end = dice.percent(60) ? count : dice.int(start, count);
  const run = (start > 0 && dice.percent(50) ? "0" : "9").repeat(end - start);
  return digits.slice(0, start) + run + digits.slice(end);
}

/** A figure of about `maxDigits` digits or fewer, whose dropped digits make rounding at the cut hard. */
export function drawFigureAt(dice: Dice, cut: Cut, maxDigits: number): Figure {
  const keptCount = "significant" in cut ? Math.min(cut.significant, maxDigits) : keptAt(dice, cut.places, maxDigits);
  const kept = dice.percent(25) ? "9".repeat(keptCount) : drawDigits(dice, keptCount);
  const dropped = drawDropped(dice, Math.max(maxDigits - keptCount, 1));
  const exponent = "places" in cut ? -cut.places : dice.oneOf(POINTS) - keptCount;
  return { digits: kept + dropped, exponent: exponent - dropped.length };
}

/** Digits that fall on a half, or just beside a half or a whole. */
export function drawDropped(dice: Dice, room: number): string {
  const run = dice.percent(50) ? Math.max(room - 2, 0) : dice.int(0, Math.max(room - 2, 0));
  return dice.weighted(DROPPED)(dice, run);
}

function keptAt(dice: Dice, places: number, maxDigits: number): number {
  if (dice.percent(16)) return 0;
  return Math.min(dice.percent(70) ? Math.max(places, 0) + dice.int(0, 7) : dice.int(1, maxDigits), maxDigits - 1);
}

const DROPPED: Weighted<(dice: Dice, run: number) => string> = [
  [38, () => "5"],
  [6, (_, run) => `5${"0".repeat(run)}`],
  [14, (dice, run) => `4${"9".repeat(run)}${dice.int(4, 9)}`],
  [14, (dice, run) => `5${"0".repeat(run)}${dice.int(1, 5)}`],
  [7, (_, run) => "9".repeat(run + 1)],
  [7, (dice, run) => `${"0".repeat(run + 1)}${dice.int(1, 9)}`],
  [4, () => ""],
  [10, (dice, run) => randomDigits(dice, run + 1)],
];

/** How many digits stand before the point. Notation changes near -4, and near 7, 15, 17, 21 and 29. */
const POINTS: Weighted<Draw<number>> = [
  [55, (dice) => dice.int(-6, 8)],
  [30, (dice) => dice.int(-12, 30)],
  [5, (dice) => dice.pick([-99, -98, -9, -8, 10, 11, 100, 101])],
  [10, (dice) => dice.int(-320, 308)],
];
