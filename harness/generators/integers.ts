import { type FixedIntegerName, fits, INTEGER_TYPES, wrap } from "../../src/integer-types.ts";
import type { Dice, Weighted } from "./dice.ts";
import { drawDigits } from "./digits.ts";
import { bigPowerOfTen } from "./powers.ts";

export type WholeTypeName = FixedIntegerName | "biginteger";

/** The widths at which some representation ends. */
const WIDTHS = [7, 8, 15, 16, 24, 31, 32, 53, 63, 64, 96, 128];

export function drawInteger(dice: Dice, type: WholeTypeName): bigint {
  if (type === "biginteger") return withSign(dice, drawMagnitude(dice, dice.weighted(BIG_INTEGER_BITS)));
  const { bits, signed, min, max } = INTEGER_TYPES[type];
  if (dice.percent(14))
    return dice.percent(50) ? BigInt(min) + BigInt(dice.smallInt(0, 2)) : BigInt(max) - BigInt(dice.smallInt(0, 2));
  const magnitude = drawMagnitude(dice, signed ? bits - 1 : bits);
  return confine(signed ? withSign(dice, magnitude) : magnitude, type);
}

/** Usually below 2^`maxBits`. */
export function drawMagnitude(dice: Dice, maxBits: number): bigint {
  return dice.weighted(MAGNITUDES)(dice, maxBits);
}

export function confine(value: bigint, type: WholeTypeName): bigint {
  return type === "biginteger" || fits(value, INTEGER_TYPES[type]) ? value : wrap(value, INTEGER_TYPES[type]);
}

/** The value or a close neighbour, and never negative. */
export function near(dice: Dice, value: bigint): bigint {
  const moved = value + dice.pick([0n, 0n, 0n, -1n, -1n, 1n, -2n, 2n]);
  return moved < 0n ? 0n : moved;
}

export function drawBoundary(dice: Dice, maxBits: number): bigint {
  return 1n << BigInt(dice.pick(WIDTHS.filter((width) => width <= maxBits)));
}

function withSign(dice: Dice, magnitude: bigint): bigint {
  return dice.percent(40) ? -magnitude : magnitude;
}

const digitsIn = (bits: number): number => Math.floor(bits * 0.301);

const BIG_INTEGER_BITS: Weighted<number> = [
  [30, 64],
  [40, 130],
  [25, 400],
  [5, 1300],
];

const MAGNITUDES: Weighted<(dice: Dice, maxBits: number) => bigint> = [
  [4, () => 0n],
  [8, (dice) => BigInt(dice.smallInt(1, 120))],
  [25, (dice, maxBits) => BigInt(drawDigits(dice, dice.int(1, digitsIn(maxBits))))],
  [15, (dice, maxBits) => dice.bits(dice.int(1, maxBits))],
  [12, (dice, maxBits) => dice.bits(maxBits)],
  [10, (dice, maxBits) => near(dice, drawBoundary(dice, maxBits))],
  [10, (dice, maxBits) => near(dice, 1n << BigInt(dice.int(0, maxBits)))],
  [10, (dice, maxBits) => near(dice, bigPowerOfTen(dice.int(0, digitsIn(maxBits))))],
  [8, drawWords],
];

/** 32-bit words that are empty, full or half full, so that carries and borrows run across them. */
function drawWords(dice: Dice, maxBits: number): bigint {
  let value = 0n;
  for (let words = dice.int(1, Math.ceil(maxBits / 32)); words > 0; words--) {
    value =
      (value << 32n) |
      (dice.percent(25) ? dice.bits(32) : dice.pick([0n, 1n, 0x7fff_ffffn, 0x8000_0000n, 0xffff_ffffn]));
  }
  return BigInt.asUintN(maxBits, value);
}
