import { DECIMAL_LIMIT, type Scaled, writeScaled } from "../cases/values.ts";
import type { Dice, Draw, Weighted } from "./dice.ts";
import { drawDigits } from "./digits.ts";
import { drawMagnitude, near } from "./integers.ts";
import { bigPowerOfTen } from "./powers.ts";

export function drawScaled(dice: Dice): Scaled {
  return { negative: dice.percent(35), coefficient: dice.oneOf(COEFFICIENTS), scale: drawScale(dice) };
}

export function drawScale(dice: Dice): number {
  return dice.oneOf(SCALES);
}

/** The text of a decimal, cut to 28 places and 96 bits where it does not fit. */
export function decimalText({ negative, coefficient, scale }: Scaled): string {
  let kept = scale > 28 ? coefficient / bigPowerOfTen(scale - 28) : coefficient * bigPowerOfTen(Math.max(-scale, 0));
  let places = Math.min(Math.max(scale, 0), 28);
  if (kept === DECIMAL_LIMIT) kept--;
  for (; kept >= DECIMAL_LIMIT; kept /= 10n) places = Math.max(places - 1, 0);
  return writeScaled(negative, kept, places);
}

const COEFFICIENTS: Weighted<Draw<bigint>> = [
  [4, () => 0n],
  [22, (dice) => BigInt(drawDigits(dice, dice.int(1, 9)))],
  [10, (dice) => BigInt(drawDigits(dice, dice.int(1, 8))) * bigPowerOfTen(dice.smallInt(1, 21))],
  [12, (dice) => BigInt(drawDigits(dice, dice.int(27, 29)))],
  [4, (dice) => near(dice, DECIMAL_LIMIT / dice.pick([1n, 1n, 1n, 2n, 10n, 100n]))],
  [48, (dice) => drawMagnitude(dice, 96)],
];

const SCALES: Weighted<Draw<number>> = [
  [18, () => 0],
  [34, (dice) => dice.int(1, 6)],
  [36, (dice) => dice.int(0, 28)],
  [12, (dice) => dice.pick([27, 28, 28])],
];
