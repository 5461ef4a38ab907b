import type { Dice, Draw, Weighted } from "./dice.ts";
import type { Cut } from "./digits.ts";
import type { DrawnFormat } from "./standard-formats.ts";

interface DrawnSection {
  readonly format: string;
  readonly cut?: Cut | undefined;
}

/** Mostly from the grammar, as people write them; sometimes its tokens in any order. */
export function drawCustomFormat(dice: Dice): DrawnFormat {
  if (dice.percent(14)) return { format: dice.repeat(dice.smallInt(1, 12), drawAnyToken) };
  const sections = [drawSection(dice)];
  for (let more = dice.weighted(MORE_SECTIONS); more > 0; more--) sections.push(dice.oneOf(LATER_SECTIONS));
  if (sections.length > 1 && dice.percent(4)) sections[0] = { format: "" };
  const rounding = sections[dice.percent(70) ? 0 : 1] ?? sections[0];
  // A float is cut to 15 digits, or 7, before the format rounds it.
  const cut = dice.percent(8) ? { significant: dice.pick([7, 15]) } : rounding?.cut;
  return { format: sections.map(({ format }) => format).join(";"), cut };
}

function drawSection(dice: Dice): DrawnSection {
  const whole = dice.oneOf(WHOLE_PARTS);
  const fraction = dice.percent(68) ? dice.oneOf(FRACTIONS) : undefined;
  const commas = whole !== "" && dice.percent(10) ? dice.smallInt(1, 4) : 0;
  const exponent = dice.percent(15) ? drawExponent(dice) : "";
  const symbols = dice.percent(15) ? dice.pick(["%", "%", "%", " %", "‰", "‰", "%%", "%‰"]) : "";
  let body = whole + ",".repeat(commas) + (fraction === undefined ? "" : `.${fraction}`) + exponent;
  if (dice.percent(12)) body = insert(dice, body, dice.percent(75) ? drawLiteral(dice) : dice.pick(",."));
  body = dice.percent(80) ? body + symbols : symbols + body;

  const places = fraction?.length ?? 0;
  const shift = 2 * count(symbols, "%") + 3 * count(symbols, "‰") - 3 * commas;
  const cut = exponent ? { significant: whole.length - count(whole, ",") + places } : { places: places + shift };
  return {
    format: (dice.percent(22) ? drawLiteral(dice) : "") + body + (dice.percent(22) ? drawLiteral(dice) : ""),
    cut,
  };
}

function drawExponent(dice: Dice): string {
  return (
    dice.pick("EEe") + dice.pick(["", "+", "+", "-"]) + "0".repeat(dice.percent(95) ? dice.int(1, 4) : dice.int(9, 12))
  );
}

function drawLiteral(dice: Dice): string {
  return dice.oneOf(LITERALS);
}

function drawAnyToken(dice: Dice): string {
  return dice.percent(75)
    ? dice.pick("0000####..,,;;%‰Ee+-'\"\\")
    : dice.percent(40)
      ? drawExponent(dice)
      : drawLiteral(dice);
}

function insert(dice: Dice, text: string, inserted: string): string {
  const position = dice.int(0, text.length);
  return text.slice(0, position) + inserted + text.slice(position);
}

const count = (text: string, mark: string): number => text.split(mark).length - 1;
const mixed = (dice: Dice, length: number): string => dice.repeat(length, () => dice.pick("0#"));
const quotable = (dice: Dice): string => dice.repeat(dice.smallInt(0, 4), () => dice.pick("0#.,;%‰E\\ ax-"));

const WHOLE_PARTS: Weighted<Draw<string>> = [
  [26, () => "0"],
  [10, () => "#"],
  [5, () => ""],
  [20, (dice) => dice.pick(["#,##0", "#,##0", "#,###", "#,#", "0,0", "#,0", "0,000", "##,##,##0", "000,000"])],
  [20, (dice) => "#".repeat(dice.smallInt(0, 5)) + "0".repeat(dice.smallInt(0, 8))],
  [8, (dice) => mixed(dice, dice.int(2, 7))],
  [8, (dice) => `${mixed(dice, dice.int(1, 4))},${mixed(dice, dice.int(1, 5))}`],
  [3, (dice) => dice.pick("0#").repeat(dice.int(9, 34))],
];

const FRACTIONS: Weighted<Draw<string>> = [
  [40, (dice) => "0".repeat(dice.int(1, 4))],
  [18, (dice) => "#".repeat(dice.int(1, 6))],
  [18, (dice) => "0".repeat(dice.smallInt(1, 5)) + "#".repeat(dice.smallInt(1, 8))],
  [10, (dice) => mixed(dice, dice.int(2, 8))],
  [11, (dice) => dice.pick("0#").repeat(dice.int(6, 32))],
  [3, () => ""],
];

const LITERALS: Weighted<Draw<string>> = [
  [48, (dice) => dice.pick([" ", "-", "+", "$", "(", ")", "€", " kg", "x", "/", ":", "1", "9", "¤", "_", "*"])],
  [5, (dice) => dice.pick(["E", "e", "E+", "e-", "E#", "E+#"])],
  [14, (dice) => `'${quotable(dice)}${dice.percent(10) ? '"' : ""}'`],
  [10, (dice) => `"${quotable(dice)}${dice.percent(10) ? "'" : ""}"`],
  [17, (dice) => `\\${dice.pick("0#.,;%‰E\\'\"n")}`],
  [3, (dice) => dice.pick("'\"\\")],
  [3, (dice) => dice.pick(["\0", "\u00a0", "\t", "\n", "😀", "\ud83d", "٣", "{", "}", "$&"])],
];

// biome-ignore format: a table
const MORE_SECTIONS: Weighted<number> = [[70, 0], [16, 1], [13, 2], [1, 3]];

const LATER_SECTIONS: Weighted<Draw<DrawnSection>> = [
  [50, drawSection],
  [20, (dice) => wrap(drawSection(dice), dice.pick(["()", "-"]))],
  [15, () => ({ format: "" })],
  [15, (dice) => ({ format: dice.pick(["-", "zero", "'nil'", "n/a", "''"]) })],
];

function wrap({ format, cut }: DrawnSection, marks: string): DrawnSection {
  return { format: marks.charAt(0) + format + marks.charAt(1), cut };
}
