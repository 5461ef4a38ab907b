import type { NumberFormat } from "../../src/index.ts";
import type { FloatType } from "../cases/case.ts";
import type { Dice } from "./dice.ts";
import { FLOATS, type FloatShape } from "./floats.ts";
import { floatText } from "./numbers.ts";

/** A value whose bits past `places` hexadecimal places are a tie or beside one, often with a carry above them. */
export function drawHexTie(dice: Dice, type: FloatType, places: number): string {
  const shape = FLOATS[type];
  const kept = Math.min(4 * places + 1, shape.fractionBits);
  const significand = Number(drawBesideTie(dice, kept, shape.fractionBits + 1 - kept)) / powerOfTwo(shape.fractionBits);
  return floatText(type, dice.percent(35), significand * powerOfTwo(drawLeadingExponent(dice, shape)));
}

/** Such as `0x1.8p+1`, without a sign: often between two floats or at an end of the range, and now and then incomplete. */
export function drawHexFloatText(dice: Dice, shape: FloatShape, hasPoint: boolean, info: NumberFormat): string {
  const leading = drawLeadingExponent(dice, shape);
  const mantissa = drawMantissa(dice, shape, leading);
  const zeros = () => "0".repeat(dice.percent(85) ? 0 : dice.smallInt(1, dice.percent(95) ? 24 : 300));
  const [digits, trailing] = [mantissa.toString(16), zeros()];
  const all = zeros() + (dice.percent(30) ? digits.toUpperCase() : digits) + trailing;
  const point = hasPoint ? dice.pick([1, 1, dice.int(0, all.length)]) : all.length;
  const exponent = leading - (mantissa.toString(2).length - 1) + 4 * (all.length - point - trailing.length);
  return (
    (dice.percent(97) ? dice.pick(["0x", "0x", "0X"]) : "") +
    all.slice(0, point) +
    (hasPoint ? info.numberDecimalSeparator + all.slice(point) : "") +
    (dice.percent(97) ? dice.pick("ppP") + writeExponent(dice, exponent, info) : "")
  );
}

function drawMantissa(dice: Dice, shape: FloatShape, leadingExponent: number): bigint {
  if (dice.percent(45)) return dice.bits(dice.pick([1, 4, 8, shape.fractionBits + 1, dice.int(1, 140)]));
  // A subnormal keeps fewer bits.
  const kept = shape.fractionBits + 1 - Math.max(1 - mostExponent(shape) - leadingExponent, 0);
  return drawBesideTie(dice, Math.max(kept, 0), dice.smallInt(1, 120));
}

/** `kept` bits, the first of them set, and then `dropped` bits that are a half or just beside it. */
function drawBesideTie(dice: Dice, kept: number, dropped: number): bigint {
  const ones = (1n << BigInt(kept)) - 1n;
  const head = dice.percent(25) ? ones : dice.bits(kept) | (ones - (ones >> 1n));
  return ((2n * head + 1n) << BigInt(dropped - 1)) + dice.pick([0n, 0n, 1n, -1n]);
}

function drawLeadingExponent(dice: Dice, shape: FloatShape): number {
  const most = mostExponent(shape);
  const least = 1 - most - shape.fractionBits;
  return dice.pick([
    dice.int(-12, 12),
    dice.int(-12, 12),
    dice.int(least, most),
    dice.int(least, 1 - most),
    dice.pick([least, 1 - most, most]) + dice.int(-2, 1),
  ]);
}

function writeExponent(dice: Dice, exponent: number, info: NumberFormat): string {
  const sign =
    exponent < 0 ? dice.pick([info.negativeSign, info.negativeSign, "-"]) : dice.pick(["", info.positiveSign]);
  if (dice.percent(4)) return sign + dice.pick(["99999", "2147483647", "2147483648", "4294967297", "9".repeat(20)]);
  return sign + `${Math.abs(exponent)}`.padStart(dice.pick([1, 1, 1, 4, 12]), "0");
}

function mostExponent({ exponentBits }: FloatShape): number {
  return (1 << (exponentBits - 1)) - 1;
}

/** Exact on any machine, which `**` need not be. In halves, since 2^1074 is too large to divide by. */
function powerOfTwo(exponent: number): number {
  const half = Math.trunc(exponent / 2);
  const power = (part: number) => (part < 0 ? 1 / Number(1n << BigInt(-part)) : Number(1n << BigInt(part)));
  return power(half) * power(exponent - half);
}
