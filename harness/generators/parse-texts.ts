import { groupDigits } from "../../src/format/grouping.ts";
import { type NumberFormat, NumberStyles, type NumberTypeName } from "../../src/index.ts";
import { INTEGER_TYPE_NAMES, INTEGER_TYPES } from "../../src/integer-types.ts";
import { stylesFrom } from "../../src/parse/styles.ts";
import { type Case, isFloat } from "../cases/case.ts";
import type { Dice } from "./dice.ts";
import type { Figure } from "./digits.ts";
import { FLOATS } from "./floats.ts";
import { drawHexFloatText } from "./hex-floats.ts";
import { drawMagnitude } from "./integers.ts";
import { nearMiss } from "./near-miss.ts";
import { drawNumberType } from "./numbers.ts";
import { drawFigureToParse } from "./parse-figures.ts";
import { drawParseProvider, INVARIANT, numberFormatFor } from "./providers.ts";

type Flag = keyof typeof NumberStyles;

/** Whether to use what a flag allows: with the given chance if the styles have it, and rarely if not. */
type Uses = (flag: Flag, chance: number) => boolean;

const FLAGS = Object.keys(NumberStyles).filter((name) => name.startsWith("Allow")) as Flag[];
const STRAYS = [
  ..."0159+-.,eE()$ \t\n\0_xf%",
  "\u00a0",
  "\u202f",
  "\u2212",
  "\u2003",
  "\ufeff",
  "\u0085",
  "٣",
  "１",
  "0x",
];

export function drawParse(
  dice: Dice,
  type: NumberTypeName = dice.percent(22) ? dice.pick(INTEGER_TYPE_NAMES) : drawNumberType(dice),
): Omit<Case, "op"> {
  const provider = dice.percent(45) ? drawParseProvider(dice) : INVARIANT;
  const info = numberFormatFor(provider);
  const styles = drawStyles(dice, type);
  const flags = stylesFrom(
    styles ?? (isFloat(type) ? "Float, AllowThousands" : type === "decimal" ? "Number" : "Integer"),
  );
  const uses: Uses = (flag, chance) => dice.percent(flags & NumberStyles[flag] ? chance : 1.5);

  const white = (flag: Flag) =>
    uses(flag, 14) ? dice.repeat(dice.smallInt(1, 3), () => dice.pick("   \t\n\v\f\r")) : "";
  let text = white("AllowLeadingWhite") + drawBody(dice, type, flags, uses, info) + white("AllowTrailingWhite");
  if (dice.percent(flags > NumberStyles.Any ? 8 : 2)) text += "\0".repeat(dice.smallInt(1, 3));
  if (dice.percent(18))
    text = nearMiss(
      dice,
      text,
      dice.percent(65) ? STRAYS : Object.values(info).filter((symbol) => typeof symbol === "string"),
    );
  return { type, text, styles, ...provider };
}

function drawStyles(dice: Dice, type: NumberTypeName): string | undefined {
  if (dice.percent(28)) return undefined;
  if (dice.percent(isFloat(type) ? 12 : 0.5)) return drawHexFloatStyles(dice);
  if (dice.percent(isFloat(type) || type === "decimal" ? 1.5 : 22)) {
    return dice.pick([
      "HexNumber",
      "HexNumber",
      "HexNumber",
      "AllowHexSpecifier",
      "BinaryNumber",
      "BinaryNumber",
      "AllowBinarySpecifier",
    ]);
  }
  if (dice.percent(62))
    return dice.pick([
      "Any",
      "Any",
      "Any",
      "Currency",
      "Float",
      "Float",
      "Number",
      "Integer",
      "None",
      "Float, AllowThousands",
    ]);
  return FLAGS.filter((flag) => dice.percent(flag.endsWith("Specifier") ? 2 : 62)).join(", ") || "None";
}

function drawHexFloatStyles(dice: Dice): string {
  // Not by its name HexFloat, which a subject written for .NET 10 does not know.
  if (dice.percent(60)) return "Float, AllowHexSpecifier";
  const isKept = (flag: Flag) =>
    flag === "AllowHexSpecifier" || dice.percent(NumberStyles.HexFloat & NumberStyles[flag] ? 75 : 3);
  return FLAGS.filter(isKept).join(", ");
}

function drawBody(dice: Dice, type: NumberTypeName, flags: number, uses: Uses, info: NumberFormat): string {
  if (isFloat(type) && flags & NumberStyles.AllowHexSpecifier) {
    if (dice.percent(5)) return drawSymbol(dice, info);
    const sign = uses("AllowLeadingSign", 38) ? drawSign(dice, info) : "";
    return sign + drawHexFloatText(dice, FLOATS[type], uses("AllowDecimalPoint", 75), info);
  }
  if (flags & NumberStyles.AllowHexSpecifier) return drawBits(dice, type, 16);
  if (flags & NumberStyles.AllowBinarySpecifier) return drawBits(dice, type, 2);
  if (dice.percent(isFloat(type) ? 7 : 0.3)) return drawSymbol(dice, info);
  const isCurrency = uses("AllowCurrencySymbol", 40);
  let text = writeFigure(dice, drawFigureToParse(dice, type), uses, isCurrency && dice.percent(80), info);
  const attach = (affix: string, before: boolean) => {
    const gap = dice.percent(14) ? " " : "";
    text = before ? affix + gap + text : text + gap + affix;
  };
  const signFirst = dice.percent(50);
  if (isCurrency && !signFirst) attach(info.currencySymbol, dice.percent(50));
  if (uses("AllowLeadingSign", 38)) attach(drawSign(dice, info), true);
  else if (uses("AllowTrailingSign", 25)) attach(drawSign(dice, info), false);
  else if (uses("AllowParentheses", 30)) text = `(${text})`;
  if (isCurrency && signFirst) attach(info.currencySymbol, dice.percent(50));
  return text;
}

function writeFigure(
  dice: Dice,
  { digits, exponent }: Figure,
  uses: Uses,
  isCurrency: boolean,
  info: NumberFormat,
): string {
  const hasExponent = uses("AllowExponent", Math.abs(exponent + digits.length) > 40 ? 92 : 30);
  const point = hasExponent
    ? dice.pick([1, 1, digits.length, dice.int(-3, digits.length + 3)])
    : digits.length + exponent;
  let whole = point <= 0 ? dice.pick(["0", "0", "0", ""]) : digits.slice(0, point).padEnd(point, "0");
  const fraction = "0".repeat(Math.max(-point, 0)) + digits.slice(Math.max(point, 0));
  if (dice.percent(6)) whole = "0".repeat(dice.smallInt(1, 40)) + whole;
  if (uses("AllowThousands", 35)) {
    const separator = isCurrency ? info.currencyGroupSeparator : info.numberGroupSeparator;
    whole = groupDigits(
      whole,
      [dice.percent(80) ? 3 : dice.int(1, 4)],
      dice.percent(75) ? separator : withOtherSpace(dice, separator),
    );
  }
  const separator = isCurrency ? info.currencyDecimalSeparator : info.numberDecimalSeparator;
  const mantissa = fraction !== "" || uses("AllowDecimalPoint", 4) ? whole + separator + fraction : whole;
  return hasExponent ? mantissa + writeExponent(dice, digits.length + exponent - point, info) : mantissa;
}

function writeExponent(dice: Dice, exponent: number, info: NumberFormat): string {
  const letter = dice.pick("eE");
  if (dice.percent(3))
    return (
      letter +
      dice.pick(["", info.negativeSign]) +
      dice.pick(["999", "1001", "2147483647", "2147483648", "4294967297", "9".repeat(20)])
    );
  const sign = exponent < 0 ? info.negativeSign : dice.pick(["", info.positiveSign]);
  return letter + sign + `${Math.abs(exponent)}`.padStart(dice.pick([1, 1, 2, 3, 12]), "0");
}

function withOtherSpace(dice: Dice, symbol: string): string {
  return symbol.replace(/\s/, () => dice.pick("  \u00a0\u202f"));
}

function drawSign(dice: Dice, info: NumberFormat): string {
  const sign = dice.pick([
    info.negativeSign,
    info.negativeSign,
    info.negativeSign,
    info.negativeSign,
    info.positiveSign,
    "-",
  ]);
  return dice.percent(70) ? sign : withOtherSpace(dice, sign);
}

function drawSymbol(dice: Dice, info: NumberFormat): string {
  const own = [info.nanSymbol, info.positiveInfinitySymbol, info.negativeInfinitySymbol];
  const symbol = dice.pick(dice.percent(85) ? own : ["NaN", "Infinity", "∞", "inf"]);
  const sign = dice.percent(35) ? dice.pick([info.positiveSign, info.negativeSign, "-"]) : "";
  return (
    dice.pick(["", "", "", "\u00a0"]) + sign + dice.pick([symbol, symbol, symbol.toLowerCase(), symbol.toUpperCase()])
  );
}

/** Digits in a base, often filling the type exactly or by one digit too many. */
export function drawBits(dice: Dice, type: NumberTypeName, base: number): string {
  const bits = Object.hasOwn(INTEGER_TYPES, type) ? INTEGER_TYPES[type as keyof typeof INTEGER_TYPES].bits : 140;
  const width = dice.percent(85) ? bits : bits + dice.pick([1, 4, 40]);
  const digits = (drawMagnitude(dice, width) | (dice.percent(30) ? 1n << BigInt(width - 1) : 0n)).toString(base);
  return (
    (dice.percent(22) ? dice.pick(["0", "0", "0", (base - 1).toString(base)]).repeat(dice.smallInt(1, 20)) : "") +
    (dice.percent(50) ? digits.toUpperCase() : digits)
  );
}
