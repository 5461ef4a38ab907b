import type { NumberTypeName } from "../../src/index.ts";
import { type FixedIntegerName, INTEGER_TYPES, type IntegerTypeName } from "../../src/integer-types.ts";
import { type Case, type FloatType, isFloat } from "../cases/case.ts";
import { DECIMAL_LIMIT } from "../cases/values.ts";
import type { Dice, Weighted } from "./dice.ts";
import { drawDropped } from "./digits.ts";
import { FLOATS, nearFloat } from "./floats.ts";
import { confine, near } from "./integers.ts";
import { nearMiss } from "./near-miss.ts";
import { drawNumber, figureText, floatText } from "./numbers.ts";
import { drawBits } from "./parse-texts.ts";

// Between two integer types there is little to get wrong.
// biome-ignore format: a table
const SOURCES: Weighted<NumberTypeName> = [
  [28, "double"], [22, "decimal"], [14, "single"], [9, "biginteger"], [8, "int64"], [6, "uint64"],
  [4, "int32"], [3, "uint32"], [2, "int16"], [1, "uint16"], [2, "sbyte"], [1, "byte"],
];
// biome-ignore format: a table
const TARGETS: Weighted<NumberTypeName> = [
  [17, "decimal"], [15, "int32"], [12, "double"], [11, "single"], [11, "int64"], [7, "uint64"],
  [5, "uint32"], [5, "byte"], [4, "sbyte"], [4, "int16"], [4, "uint16"], [5, "biginteger"],
];

export function drawConversion(dice: Dice, types: readonly NumberTypeName[]): Omit<Case, "op"> {
  const [from, to] = [dice.weighted(SOURCES), dice.weighted(TARGETS)];
  const isWanted = types.includes(from) && types.includes(to) && (from !== to || dice.percent(10));
  return isWanted ? { from, to, value: drawSource(dice, from, to) } : drawConversion(dice, types);
}

export function drawBase(dice: Dice): number {
  return dice.percent(97) ? dice.pick([2, 8, 10, 16]) : dice.pick([0, 1, 3, 36, -2]);
}

export function drawBaseText(dice: Dice, type: IntegerTypeName, base: number): string {
  const prefix = dice.percent(base === 10 || base === 16 ? 45 : 15)
    ? dice.pick(base === 16 ? ["0x", "0x", "0X", "0X", "+", "+0x", "-"] : ["-", "-", "+"])
    : "";
  // A narrow type is read into a wide register first, whose limits then count too.
  const limits = dice.percent(80) ? type : dice.pick(["int32", "uint32", "int64", "uint64"] as const);
  const text = prefix + drawBits(dice, limits, base >= 2 ? base : 10) + (dice.percent(5) ? dice.pick(" x.") : "");
  return dice.percent(15) ? nearMiss(dice, text, [..."0289afgx+- .\0", "0x", "0b", "٣"]) : text;
}

export function drawSource(dice: Dice, from: NumberTypeName, to: NumberTypeName): string {
  if (isFloat(from) && dice.percent(6)) return dice.pick(["NaN", "NaN", "Infinity", "-Infinity", "-0"]);
  if (isFloat(to)) return dice.percent(50) ? drawBetweenFloats(dice, from, to) : drawNumber(dice, from);
  if (to !== "biginteger" && dice.percent(to === "decimal" ? 10 : 45)) return drawNearLimit(dice, from, to);
  if (to !== "decimal") return drawNumber(dice, from, { places: 0 });
  return drawNumber(dice, from, dice.percent(85) ? { significant: from === "single" ? 7 : 15 } : { places: 28 });
}

function drawNearLimit(dice: Dice, from: NumberTypeName, to: FixedIntegerName | "decimal"): string {
  const negative = dice.percent(45);
  const limit =
    to === "decimal" ? DECIMAL_LIMIT : negative ? -BigInt(INTEGER_TYPES[to].min) : BigInt(INTEGER_TYPES[to].max);
  const whole = dice.percent(50) ? limit : near(dice, limit);
  if (isFloat(from) && dice.percent(limit > 2n ** 53n ? 70 : 20))
    return floatText(from, negative, nearFloat(dice, FLOATS[from], Number(whole)));
  if (!isFloat(from) && from !== "decimal") return `${confine(negative ? -whole : whole, from)}`;
  const fraction = drawDropped(dice, dice.pick([1, 5, 9]));
  return figureText(from, negative, { digits: whole + fraction, exponent: -fraction.length });
}

/** On or beside the midpoint of two floats, where truncating or rounding twice gives the other one. */
function drawBetweenFloats(dice: Dice, from: NumberTypeName, to: FloatType): string {
  const width = FLOATS[to].fractionBits + 1;
  const maxBits =
    to === "half" && !isFloat(from)
      ? 21
      : from.endsWith("128")
        ? 128
        : from === "biginteger"
          ? dice.pick([130, 130, 1030])
          : from === "decimal"
            ? 96
            : from === "double"
              ? 130
              : 64;
  const odd = (1n << BigInt(width)) | dice.bits(width) | 1n;
  const shift = dice.percent(55) ? maxBits - width - dice.int(1, 9) : dice.int(0, maxBits - width - 1);
  const midpoint = (odd << BigInt(shift)) + dice.pick([0n, 1n, -1n]);
  const negative = dice.percent(35);
  if (isFloat(from))
    return floatText(
      from,
      negative,
      nearFloat(dice, FLOATS[from], Number(midpoint) / Number(1n << BigInt(dice.smallInt(0, 220)))),
    );
  return from === "decimal"
    ? figureText(from, negative, { digits: `${midpoint}`, exponent: 0 })
    : `${confine(negative ? -midpoint : midpoint, from)}`;
}
