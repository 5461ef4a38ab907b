import { HALF_FLOAT, powerOfTwo, roundToHalf, stepExponent } from "../../src/digits/narrow-floats.ts";
import type { FloatType } from "../cases/case.ts";
import { halfOfBits } from "../cases/float-bits.ts";
import type { Dice, Weighted } from "./dice.ts";
import { drawDigits } from "./digits.ts";
import { drawBoundary } from "./integers.ts";

export interface FloatShape {
  readonly name: FloatType;
  /** Stored bits of the mantissa, and of the exponent. */
  readonly fractionBits: number;
  readonly exponentBits: number;
  readonly maxDigits: number;
  readonly minPowerOfTen: number;
  readonly maxPowerOfTen: number;
}

export const FLOATS: Readonly<Record<FloatType, FloatShape>> = {
  double: {
    name: "double",
    fractionBits: 52,
    exponentBits: 11,
    maxDigits: 17,
    minPowerOfTen: -323,
    maxPowerOfTen: 308,
  },
  single: { name: "single", fractionBits: 23, exponentBits: 8, maxDigits: 9, minPowerOfTen: -45, maxPowerOfTen: 38 },
  half: { name: "half", fractionBits: 10, exponentBits: 5, maxDigits: 5, minPowerOfTen: -8, maxPowerOfTen: 4 },
};

const view = new DataView(new ArrayBuffer(8));

/** Not negative. A single may have more precision than the type keeps. */
export function drawFloatMagnitude(dice: Dice, shape: FloatShape): number {
  // Most of what is hard for a wider type is past a Half's range.
  if (shape.name === "half" && dice.percent(60))
    return fromFields(shape, dice.int(0, topExponent(shape)), dice.bits(shape.fractionBits));
  return dice.weighted(MAGNITUDES)(dice, shape);
}

/** The magnitude, or one a step or two away. */
export function nearFloat(dice: Dice, shape: FloatShape, magnitude: number): number {
  return step(shape, magnitude, dice.pick([0, 0, 0, 1, -1, 1, -1, 2, -2]));
}

export function step(shape: FloatShape, magnitude: number, steps: number): number {
  if (!Number.isFinite(magnitude) || (magnitude === 0 && steps < 0)) return magnitude;
  if (shape.name === "half") {
    const half = roundToHalf(magnitude);
    return half === Infinity
      ? half
      : roundToHalf(Math.max(half + steps * powerOfTwo(stepExponent(half, HALF_FLOAT)), 0));
  }
  if (shape.name === "single") {
    view.setFloat32(0, magnitude);
    view.setInt32(0, view.getInt32(0) + steps);
  } else {
    view.setFloat64(0, magnitude);
    view.setBigInt64(0, view.getBigInt64(0) + BigInt(steps));
  }
  const stepped = shape.name === "single" ? view.getFloat32(0) : view.getFloat64(0);
  return Number.isNaN(stepped) ? magnitude : stepped;
}

/** An odd number over 2^(`places` + 1): in decimal it ends in a 5 just past that place, exactly. */
export function drawExactTie(dice: Dice, shape: FloatShape, places: number): number {
  const width = dice.pick([
    1,
    1,
    dice.int(2, 4),
    places + dice.int(1, 8),
    places + dice.int(1, 16),
    dice.int(1, 53),
    53,
  ]);
  const odd = dice.bits(Math.min(width, shape.fractionBits + 1)) | 1n;
  return Number(odd) / Number(2n << BigInt(places));
}

function fromFields(shape: FloatShape, biasedExponent: number, fraction: bigint): number {
  if (shape.name === "half") return halfOfBits((biasedExponent << 10) | Number(fraction));
  const bits = (BigInt(biasedExponent) << BigInt(shape.fractionBits)) | fraction;
  view.setBigUint64(0, shape.name === "single" ? bits << 32n : bits);
  return shape.name === "single" ? view.getFloat32(0) : view.getFloat64(0);
}

const topExponent = (shape: FloatShape): number => (1 << shape.exponentBits) - 2;

export function drawPowerOfTwo(dice: Dice, shape: FloatShape): number {
  return fromFields(shape, dice.int(1, topExponent(shape)), 0n);
}

function drawLimit(dice: Dice, shape: FloatShape): number {
  const largest = fromFields(shape, topExponent(shape), (1n << BigInt(shape.fractionBits)) - 1n);
  return nearFloat(dice, shape, dice.pick([largest, fromFields(shape, 1, 0n), fromFields(shape, 0, 1n)]));
}

const MAGNITUDES: Weighted<(dice: Dice, shape: FloatShape) => number> = [
  [5, () => 0],
  [4, (dice) => dice.pick([Number.NaN, Infinity])],
  [4, drawLimit],
  [4, (dice, shape) => fromFields(shape, 0, dice.bits(dice.int(1, shape.fractionBits)))],
  [10, (dice, shape) => fromFields(shape, dice.int(1, topExponent(shape)), dice.bits(shape.fractionBits))],
  // The gap below a power of two is half the gap above it.
  [4, (dice, shape) => nearFloat(dice, shape, drawPowerOfTwo(dice, shape))],
  [3, drawPowerOfTwo],
  [4, (dice, shape) => nearFloat(dice, shape, Number(drawBoundary(dice, 128)))],
  [8, (dice, shape) => nearFloat(dice, shape, Number(`1e${dice.int(-8, 30)}`))],
  [
    4,
    (dice, shape) =>
      nearFloat(
        dice,
        shape,
        Number(`${dice.smallInt(1, 99)}e${dice.int(shape.minPowerOfTen, shape.maxPowerOfTen - 2)}`),
      ),
  ],
  [16, (dice) => Number(`${drawDigits(dice, dice.int(1, 10))}e-${dice.int(0, 5)}`)],
  [14, (dice, shape) => Number(`0.${drawDigits(dice, dice.int(1, shape.maxDigits))}e${dice.int(-10, 24)}`)],
  [14, (dice, shape) => Number(`0.${drawDigits(dice, shape.maxDigits - dice.int(0, 2))}e${dice.int(-6, 19)}`)],
  [6, (dice, shape) => drawExactTie(dice, shape, dice.int(0, 24))],
  // Whole numbers whose spacing is 1 to 256, where short decimals fall exactly between two floats.
  [
    4,
    (dice, shape) =>
      fromFields(shape, topExponent(shape) / 2 + shape.fractionBits + dice.int(-2, 8), dice.bits(shape.fractionBits)),
  ],
  // What arithmetic leaves behind: 0.1 + 0.2.
  [
    4,
    (dice) =>
      dice.percent(50) ? dice.int(1, 9999) / 100 + dice.int(1, 99) / 10 : dice.int(1, 9999) / dice.pick([3, 7, 9, 11]),
  ],
];
