import type { NumberFormat, NumberTypeName } from "../../src/index.ts";
import { isFloat } from "../cases/case.ts";
import type { Dice, Draw, Weighted } from "./dice.ts";
import type { Cut } from "./digits.ts";

/** A format with the place where it rounds, so that a value can be drawn to suit it. */
export interface DrawnFormat {
  readonly format: string | undefined;
  readonly cut?: Cut | undefined;
}

export function drawStandardFormat(dice: Dice, type: NumberTypeName, info: NumberFormat): DrawnFormat {
  if (dice.percent(9)) return { format: dice.percent(85) ? undefined : "" };
  const [letter, precision] = dice.percent(18) ? drawIdiom(dice, type) : drawAnySpecifier(dice, type);
  const digits = precision === undefined ? "" : (dice.percent(4) ? "0".repeat(dice.smallInt(1, 10)) : "") + precision;
  const format = (dice.percent(30) ? letter.toLowerCase() : letter) + digits;
  if (dice.percent(1.2)) return { format: dice.weighted(ODDITIES)(format) };
  return { format, cut: cutOfSpecifier(letter, precision, info) };
}

export function cutOfSpecifier(letter: string, precision: number | undefined, info: NumberFormat): Cut | undefined {
  switch (letter) {
    case "F":
    case "N":
      return { places: precision ?? info.numberDecimalDigits };
    case "C":
      return { places: precision ?? info.currencyDecimalDigits };
    case "P":
      return { places: (precision ?? info.percentDecimalDigits) + 2 };
    case "E":
      return { significant: (precision ?? 6) + 1 };
    default:
      return precision && "GR".includes(letter) ? { significant: precision } : undefined;
  }
}

type Specifier = readonly [letter: string, precision: number | undefined];

function drawAnySpecifier(dice: Dice, type: NumberTypeName): Specifier {
  const letters = isFloat(type) ? FLOAT_LETTERS : type === "decimal" ? FRACTION_LETTERS : INTEGER_LETTERS;
  return [dice.pick(dice.weighted(letters)), dice.oneOf(PRECISIONS)];
}

/** What programs really write for the type, and ports therefore treat apart. */
function drawIdiom(dice: Dice, type: NumberTypeName): Specifier {
  const idiom = dice.pick(IDIOMS[type] ?? INTEGER_IDIOMS);
  return [idiom.charAt(0), idiom.length > 1 ? Number(idiom.slice(1)) : undefined];
}

const INTEGER_IDIOMS = ["X", "X", "X2", "X4", "X8", "D", "D2", "N0", "B", "B8"];
const IDIOMS: Partial<Record<NumberTypeName, readonly string[]>> = {
  double: ["G17", "G17", "G15", "R", "R", "E16", "F0", "F2", "N0", "N2", "P0"],
  single: ["G9", "G9", "G7", "R", "R", "E8", "F2"],
  decimal: ["G29", "G29", "G28", "G0", "F0", "F2", "N2", "C2", "P2"],
  biginteger: ["X", "X", "R", "D", "N0", "E", "B"],
};

const UNUSED_LETTERS = "AHIJKLMOQSTUVWYZ";
const FRACTION_LETTERS: Weighted<string> = [
  [95, "CCEEEFFFGGGGNNNPPR"],
  [3, "BDX"],
  [2, UNUSED_LETTERS],
];
const FLOAT_LETTERS: Weighted<string> = [...FRACTION_LETTERS, [4, "X"]];
const INTEGER_LETTERS: Weighted<string> = [
  [98, "BBCCDDDEEEFGGGNNPPRXXX"],
  [2, UNUSED_LETTERS],
];

const PRECISIONS: Weighted<Draw<number | undefined>> = [
  [200, () => undefined],
  [350, (dice) => dice.int(0, 4)],
  [270, (dice) => dice.int(5, 20)],
  [90, (dice) => dice.pick([7, 9, 14, 15, 16, 17, 17, 28, 29, 29])],
  [70, (dice) => dice.int(21, 34)],
  [25, (dice) => dice.int(35, 98)],
  [12, (dice) => dice.int(99, 102)],
  [3, (dice) => dice.int(103, 1100)],
];

/** A NUL ends a format; a precision past 999,999,999 is refused; a space makes it a custom format. */
const ODDITIES: Weighted<(format: string) => string> = [
  [4, (format) => `${format}\0`],
  [2, (format) => `${format.charAt(0)}\0`],
  [2, (format) => `${format}\0x`],
  [1, (format) => `\0${format}`],
  [1, (format) => `${format.charAt(0)}1000000000`],
  [1, (format) => `${format.charAt(0)}4294967298`],
  [3, (format) => `${format} `],
  [3, (format) => ` ${format}`],
];
