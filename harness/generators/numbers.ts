import type { NumberTypeName } from "../../src/index.ts";
import { INTEGER_TYPES } from "../../src/integer-types.ts";
import { type FloatType, isFloat } from "../cases/case.ts";
import { nearestOfType, readFloat, writeFloat } from "../cases/values.ts";
import { decimalText, drawScaled } from "./decimals.ts";
import type { Dice, Weighted } from "./dice.ts";
import { type Cut, drawDigits, drawFigureAt, type Figure } from "./digits.ts";
import { drawExactTie, drawFloatMagnitude, drawPowerOfTwo, FLOATS, nearFloat, step } from "./floats.ts";
import { confine, drawInteger } from "./integers.ts";

// The narrow types are drawn less, having few values.
// biome-ignore format: a table
const TYPES: Weighted<NumberTypeName> = [
  [29, "double"], [24, "decimal"], [13, "single"], [10, "biginteger"], [7, "int32"], [6, "int64"],
  [3, "uint64"], [2, "uint32"], [2, "int16"], [2, "uint16"], [1, "sbyte"], [1, "byte"],
];

const MAX_DIGITS: Readonly<Record<NumberTypeName, number>> = {
  double: 17,
  single: 9,
  decimal: 28,
  biginteger: 60,
  sbyte: 2,
  byte: 2,
  int16: 4,
  uint16: 4,
  int32: 9,
  uint32: 9,
  int64: 18,
  uint64: 19,
  half: 5,
  int128: 38,
  uint128: 38,
};

export function drawNumberType(dice: Dice): NumberTypeName {
  return dice.weighted(TYPES);
}

/** The text of a value. Given a cut, about half of them are hard to round there. */
export function drawNumber(dice: Dice, type: NumberTypeName, cut?: Cut): string {
  if (cut && dice.percent(55) && canRoundAt(type, cut)) return drawHardNumber(dice, type, cut);
  if (isFloat(type)) return floatText(type, dice.percent(35), drawFloatMagnitude(dice, FLOATS[type]));
  return type === "decimal" ? decimalText(drawScaled(dice)) : `${drawInteger(dice, type)}`;
}

/** For `G` and its kin: a value whose point lies where the notation changes, or whose digits are hard to find or to trim. */
export function drawGeneralNumber(dice: Dice, type: NumberTypeName, precision: number | undefined): string {
  const negative = dice.percent(30);
  if (isFloat(type) && dice.percent(15)) return floatText(type, negative, drawPowerOfTwo(dice, FLOATS[type]));
  const length = dice.percent(50) ? dice.int(1, 3) : dice.int(1, MAX_DIGITS[type]);
  const digits = drawDigits(dice, length) + "0".repeat(type === "decimal" ? dice.smallInt(0, 4) : 0);
  const limit = precision || dice.pick(type === "single" ? [7, 9] : type === "half" ? [3, 5] : [15, 17, 21]);
  const point = dice.pick([-4, -3, -5, limit, limit + 1, limit + 1, limit - 1, dice.int(0, 4)]);
  return figureText(type, negative, { digits, exponent: Math.min(point, 400) - digits.length });
}

/** The text of the value of that type that is nearest to the figure, or else made from it. */
export function figureText(type: NumberTypeName, negative: boolean, { digits, exponent }: Figure): string {
  if (isFloat(type)) return floatText(type, negative, Number(`0${digits}e${exponent}`));
  if (type === "decimal") return decimalText({ negative, coefficient: BigInt(digits), scale: -Math.min(exponent, 29) });
  // An integer has no fraction: a tie there moves up to its last digits.
  const room = Math.max(MAX_DIGITS[type] - digits.length, 0);
  const magnitude = BigInt(digits + "0".repeat(Math.min(Math.max(exponent, 0), room)));
  return `${confine(negative && (type === "biginteger" || INTEGER_TYPES[type].signed) ? -magnitude : magnitude, type)}`;
}

export function floatText(type: FloatType, negative: boolean, magnitude: number): string {
  return writeFloat(type, nearestOfType(type, negative ? -magnitude : magnitude));
}

function canRoundAt(type: NumberTypeName, cut: Cut): boolean {
  return isFloat(type) || type === "decimal" || "significant" in cut || cut.places < 0;
}

function drawHardNumber(dice: Dice, type: NumberTypeName, cut: Cut): string {
  const negative = dice.percent(35);
  if (!isFloat(type)) return figureText(type, negative, drawFigureAt(dice, cut, MAX_DIGITS[type]));
  const shape = FLOATS[type];
  if ("places" in cut && cut.places >= 0 && dice.percent(cut.places === 0 ? 50 : 30)) {
    const tie = drawExactTie(dice, shape, cut.places);
    return floatText(type, negative, step(shape, tie, dice.pick([0, 0, 0, -1, -1, 1])));
  }
  const magnitude = readFloat(type, figureText(type, false, drawFigureAt(dice, cut, shape.maxDigits - dice.int(0, 2))));
  return floatText(type, negative, dice.percent(30) ? nearFloat(dice, shape, magnitude) : magnitude);
}
