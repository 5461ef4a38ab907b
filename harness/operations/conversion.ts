import type { BaseTypeName } from "../../src/convert/base.ts";
import { CONVERTIBLE_TYPES, type ConvertibleTypeName, NUMBER_TYPES } from "../../src/convert/number-types.ts";
import { ROUNDING_MODES } from "../../src/convert/rounding-mode.ts";
import { cast, convert, Decimal, fromBase, roundDouble, roundSingle, toBase } from "../../src/index.ts";
import { INTEGER_TYPE_NAMES, type IntegerTypeName } from "../../src/integer-types.ts";
import type { Case } from "../cases/case.ts";
import { readValue } from "../cases/values.ts";
import { drawBase, drawBaseText, drawConversion } from "../generators/conversions.ts";
import type { Dice } from "../generators/dice.ts";
import { drawExtendedCast } from "../generators/extended.ts";
import { drawNumber } from "../generators/numbers.ts";
import type { Operation } from "./operation.ts";
import { csharpName, dotnetName, literal } from "./spelling.ts";

const BASE_TYPES: readonly BaseTypeName[] = ["byte", "int16", "int32", "int64"];

export const CONVERSION: readonly Operation[] = [
  {
    op: "round",
    types: ["decimal", "double", "single"],
    fields: ["type", "value", "digits?", "mode?"],
    result: ({ type = "double" }) => type,
    draws: { round: [1, drawRounding] },
    call({ type, value = "", digits, mode }, options) {
      if (type === "decimal") return Decimal.parse(value).round(digits, mode, options);
      return (type === "single" ? roundSingle : roundDouble)(Number(value), digits, mode, options);
    },
    csharp: ({ type, digits, mode }) =>
      `${type === "single" ? "MathF" : "Math"}.Round(value${digits === undefined ? "" : `, ${digits}`}${mode ? `, MidpointRounding.${mode}` : ""})`,
    typescript({ type, digits = 0, mode = "ToEven" }, options) {
      const rest = `${digits}, "${mode}"${options()}`;
      return type === "decimal" ? `value.round(${rest})` : `round${dotnetName(type)}(value, ${rest})`;
    },
  },
  {
    op: "convert",
    types: CONVERTIBLE_TYPES,
    fields: ["from", "to", "value"],
    result: ({ to = "double" }) => to,
    draws: { convert: [38, (dice) => drawConversion(dice, CONVERTIBLE_TYPES)] },
    call: ({ from = "double", to, value }, options) =>
      convert(readValue(from, value) as number, from as ConvertibleTypeName, to as ConvertibleTypeName, options),
    csharp: ({ to }) => `Convert.To${dotnetName(to)}(value)`,
    typescript: ({ from, to }, options) => `convert(value, "${from}", "${to}"${options()})`,
  },
  {
    op: "cast",
    types: NUMBER_TYPES,
    fields: ["from", "to", "value"],
    result: ({ to = "double" }) => to,
    draws: { convert: [42, (dice) => drawConversion(dice, NUMBER_TYPES)], extended: [21, drawExtendedCast] },
    call: ({ from = "double", to = "double", value }, options) =>
      cast(readValue(from, value) as number, from, to, options),
    csharp: ({ to }) => `unchecked((${csharpName(to)})value)`,
    typescript: ({ from, to }, options) => `cast(value, "${from}", "${to}"${options()})`,
  },
  {
    op: "toBase",
    types: BASE_TYPES,
    fields: ["type", "value", "base"],
    result: () => "string",
    draws: { convert: [6, drawToBase] },
    call: ({ type, value = "", base = 10 }) => toBase(BigInt(value), type as BaseTypeName, base),
    csharp: ({ base }) => `Convert.ToString(value, ${base})`,
    typescript: ({ type, base }) => `toBase(value, "${type}", ${base})`,
  },
  {
    op: "fromBase",
    types: INTEGER_TYPE_NAMES,
    fields: ["type", "text", "base"],
    result: ({ type = "int32" }) => type,
    draws: { convert: [14, drawFromBase] },
    call: ({ type, text = "", base = 10 }) => fromBase(text, type as IntegerTypeName, base),
    csharp: ({ type, text, base }) => `Convert.To${dotnetName(type)}(${literal(text)}, ${base})`,
    typescript: ({ type, text, base }) => `fromBase(${literal(text)}, "${type}", ${base})`,
  },
];

function drawRounding(dice: Dice): Omit<Case, "op"> {
  const [type, most] = dice.pick([
    ["decimal", 28],
    ["decimal", 28],
    ["double", 15],
    ["double", 15],
    ["single", 6],
  ] as const);
  const usual = dice.percent(60) ? dice.smallInt(0, 4) : dice.int(0, most);
  const digits = dice.percent(18)
    ? undefined
    : dice.percent(type === "decimal" ? 95 : 88)
      ? usual
      : drawRareDigits(dice, most);
  const value = drawNumber(dice, type, { places: Math.min(Math.max(digits ?? 0, 0), 400) });
  return {
    type,
    value,
    digits,
    mode: dice.percent(18) ? undefined : dice.pick([...ROUNDING_MODES, "AwayFromZero"] as const),
  };
}

/** Around the limit, and past it as far as the smallest floats have places: .NET 11 takes any number for a float. */
function drawRareDigits(dice: Dice, most: number): number {
  if (dice.percent(45)) return dice.pick([-1, most, most + 1, 29]);
  return dice.pick([
    most + dice.int(1, 12),
    dice.int(most, 50),
    dice.int(300, 330),
    dice.pick([149, 1074, 2 ** 31 - 1]),
  ]);
}

function drawToBase(dice: Dice): Omit<Case, "op"> {
  const type = dice.pick([...BASE_TYPES, "int32", "int64"] as const);
  return { type, value: drawNumber(dice, type), base: drawBase(dice) };
}

function drawFromBase(dice: Dice): Omit<Case, "op"> {
  const type = dice.pick(INTEGER_TYPE_NAMES);
  const base = drawBase(dice);
  return { type, text: drawBaseText(dice, type, base), base };
}
