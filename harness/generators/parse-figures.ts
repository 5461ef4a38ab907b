import { decompose } from "../../src/digits/float-exact.ts";
import type { NumberTypeName } from "../../src/index.ts";
import { INTEGER_TYPES } from "../../src/integer-types.ts";
import { type FloatType, isFloat } from "../cases/case.ts";
import { DECIMAL_LIMIT, readFloat } from "../cases/values.ts";
import { drawScale, drawScaled } from "./decimals.ts";
import type { Dice } from "./dice.ts";
import { drawDigits, drawDropped, type Figure } from "./digits.ts";
import { drawFloatMagnitude, FLOATS, step } from "./floats.ts";
import { drawMagnitude, near, type WholeTypeName } from "./integers.ts";

/** A magnitude to write out and parse as the type. It need not fit: many lie just past a limit, or between two values. */
export function drawFigureToParse(dice: Dice, type: NumberTypeName): Figure {
  if (dice.percent(7)) return { digits: "0", exponent: dice.percent(55) ? 0 : -dice.smallInt(1, 34) };
  if (isFloat(type)) return drawFloatFigure(dice, type);
  return type === "decimal" ? drawDecimalFigure(dice) : drawIntegerFigure(dice, type);
}

function drawFloatFigure(dice: Dice, type: FloatType): Figure {
  const magnitude = readFloat(type, `${drawFloatMagnitude(dice, FLOATS[type])}`);
  if (!Number.isFinite(magnitude))
    return { digits: drawDigits(dice, dice.int(1, 30)), exponent: dice.pick([-400, -330, -50, 39, 309, 400]) };
  if (dice.percent(30)) return nudge(dice, midpointAbove(type, magnitude));
  const [mantissa = "", exponent] = magnitude.toExponential(dice.percent(60) ? undefined : dice.int(0, 24)).split("e");
  const digits = mantissa.replace(".", "");
  return { digits, exponent: Number(exponent) - digits.length + 1 };
}

/** Exactly between a float and the next, where one more digit far to the right decides the rounding. */
function midpointAbove(type: FloatType, magnitude: number): Figure {
  const above = step(FLOATS[type], magnitude, 1);
  const gap = Number.isFinite(above) ? above - magnitude : magnitude - step(FLOATS[type], magnitude, -1);
  const [low, width] = [decompose(magnitude), decompose(gap)];
  const exponent = Math.min(low.exponent, width.exponent) - 1;
  const mantissa =
    (low.mantissa << BigInt(low.exponent - exponent)) + (width.mantissa << BigInt(width.exponent - exponent - 1));
  const exact = `${exponent >= 0 ? mantissa << BigInt(exponent) : mantissa * 5n ** BigInt(-exponent)}`;
  const digits = exact.replace(/(?<=[^0])0+$/, "");
  return { digits, exponent: Math.min(exponent, 0) + exact.length - digits.length };
}

function nudge(dice: Dice, { digits, exponent }: Figure): Figure {
  const extra = dice.smallInt(1, 30);
  return { digits: `${BigInt(digits + "0".repeat(extra)) + dice.pick([0n, 1n, -1n])}`, exponent: exponent - extra };
}

function drawDecimalFigure(dice: Dice): Figure {
  if (dice.percent(55)) {
    const { coefficient, scale } = drawScaled(dice);
    return { digits: `${coefficient}`, exponent: -scale };
  }
  // More digits or places than a decimal holds.
  const isFull = dice.percent(60);
  const full = dice.percent(30) ? `${near(dice, DECIMAL_LIMIT - 1n)}` : drawDigits(dice, dice.int(28, 29));
  const dropped = drawDropped(dice, dice.int(1, 30));
  const kept = isFull ? full : drawDigits(dice, dice.smallInt(0, 20));
  return { digits: kept + dropped || "0", exponent: -(isFull ? drawScale(dice) : 28) - dropped.length };
}

function drawIntegerFigure(dice: Dice, type: WholeTypeName): Figure {
  const bits = type === "biginteger" ? 200 : INTEGER_TYPES[type].bits;
  const magnitude = dice.percent(20)
    ? near(dice, 1n << BigInt(bits - dice.int(0, 1)))
    : drawMagnitude(dice, dice.percent(90) ? bits : bits + 40);
  const fraction = dice.percent(82) ? "" : "0".repeat(dice.smallInt(0, 24)) + dice.pick("00051");
  return { digits: magnitude + fraction, exponent: -fraction.length };
}
