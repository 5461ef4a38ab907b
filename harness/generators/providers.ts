import { cultureNames, getCulture } from "../../src/cultures.ts";
import { invariantCulture, type NumberFormat } from "../../src/index.ts";
import type { Case } from "../cases/case.ts";
import { namedCulture } from "../cases/provider.ts";
import type { Dice, Draw } from "./dice.ts";

export type Provider = Pick<Case, "culture" | "numberFormat">;

export const INVARIANT: Provider = {};

/** Those that most ports are used with get half of the draws; every culture gets its share of the rest. */
// biome-ignore format: a table
const COMMON_CULTURES = [
  "en-US", "en-GB", "en-IN", "de-DE", "de-CH", "fr-FR", "fr-CA", "es-ES", "es-MX", "it-IT", "pt-BR", "nl-NL", "sv-SE", "nb-NO", "fi-FI",
  "pl-PL", "cs-CZ", "ru-RU", "uk-UA", "el-GR", "tr-TR", "he-IL", "ar-EG", "hi-IN", "th-TH", "ja-JP", "ko-KR", "zh-CN", "hu-HU", "ca-ES",
];

export function drawCulture(dice: Dice): string | undefined {
  return dice.pick(dice.scope.cultures ?? (dice.percent(50) ? COMMON_CULTURES : cultureNames)) || undefined;
}

/** A named culture, overrides, or both. The overrides lean to the properties whose names begin with `family`. */
export function drawProvider(dice: Dice, family = ""): Provider {
  if (dice.scope.numberFormat === false || dice.percent(55)) return { culture: drawCulture(dice) };
  const numberFormat: Record<string, unknown> = {};
  const [share, inFamily] = family === "" ? [22, 35] : [6, 60];
  for (const { property, ownFamily, draw } of SETTINGS) {
    if (dice.percent(ownFamily === family || ownFamily === "negative" ? inFamily : share))
      numberFormat[property] = draw(dice);
  }
  if (dice.percent(2)) Object.assign(numberFormat, dice.pick(REFUSED));
  return { culture: dice.percent(25) ? drawCulture(dice) : undefined, numberFormat };
}

/** For parsing: now and then with symbols that are hard to tell from each other, or from what surrounds a number. */
export function drawParseProvider(dice: Dice): Provider {
  const provider = drawProvider(dice);
  if (!provider.numberFormat || dice.percent(88)) return provider;
  return { ...provider, numberFormat: { ...provider.numberFormat, ...dice.pick(TANGLED) } };
}

export function numberFormatFor(provider: Provider): NumberFormat {
  const { numberFormat } = namedCulture(provider);
  return provider.numberFormat ? { ...numberFormat, ...provider.numberFormat } : numberFormat;
}

const PATTERN_COUNTS: Partial<Record<keyof NumberFormat, number>> = {
  numberNegativePattern: 5,
  currencyPositivePattern: 4,
  currencyNegativePattern: 17,
  percentPositivePattern: 4,
  percentNegativePattern: 12,
};

const GROUP_SIZES = [[3], [3, 2], [2], [1], [4], [9], [], [0], [3, 0], [1, 2, 3], [2, 3, 0], [3, 3, 1]];

/** Among them, text that a careless template, regular expression or replacement would take for its own. */
// biome-ignore format: a table
const ODD_SYMBOLS = ["~", "ab", "n", "#", "-", "+", "$", "$&", "%", "0", "1", "e", "E", ".", ",", "(", " ", "\\", "*", "\u00a0", "\u2212", "😀"];

const USUAL_SYMBOLS: Readonly<Record<string, readonly string[]>> = {
  Sign: ["", "\u2212", "\u2012", "\u200e-", "--", "neg", "pos", "\u00a0-"],
  DecimalSeparator: [",", ".", "٫", "·", "::", "'"],
  GroupSeparator: ["", ".", ",", " ", "\u00a0", "\u202f", "'", "’", "_"],
  Symbol: ["", "$", "€", "kr.", "R$", "EUR", "∞", "-∞", "n/a", "pct", "Ärger", "Maß", "\u00a0€"],
};

// biome-ignore format: a table
const REFUSED: readonly Partial<NumberFormat>[] = [
  { numberDecimalSeparator: "" }, { currencyDecimalSeparator: "" }, { percentDecimalSeparator: "" },
  { numberDecimalDigits: 100 }, { currencyDecimalDigits: -1 }, { percentDecimalDigits: 100 },
  { numberNegativePattern: 5 }, { currencyPositivePattern: 4 }, { currencyNegativePattern: 17 }, { percentPositivePattern: 4 }, { percentNegativePattern: 12 },
  { numberGroupSizes: [0, 3] }, { currencyGroupSizes: [10] }, { percentGroupSizes: [3, -1] },
];

// biome-ignore format: a table
const TANGLED: readonly Partial<NumberFormat>[] = [
  { negativeSign: "+-" }, { positiveSign: "-+" }, { positiveSign: "-", negativeSign: "\u2212" }, { positiveSign: "~", negativeSign: "~" },
  { negativeSign: "-\0" }, { numberDecimalSeparator: "\0" }, { currencySymbol: "$\0$" },
  { nanSymbol: "NaN ", positiveInfinitySymbol: " ∞" }, { positiveInfinitySymbol: "N", negativeInfinitySymbol: "" },
];

const SETTINGS = Object.keys(invariantCulture.numberFormat).map((property) => ({
  property,
  ownFamily: property.replace(/[A-Z].*/, ""),
  draw: settingOf(property as keyof NumberFormat),
}));

function settingOf(property: keyof NumberFormat): Draw<string | number | number[]> {
  const patterns = PATTERN_COUNTS[property];
  if (patterns) return (dice) => dice.int(0, patterns - 1);
  if (property.endsWith("Digits")) return (dice) => (dice.percent(95) ? dice.int(0, 6) : dice.pick([15, 28, 30, 99]));
  if (property.endsWith("Sizes")) return (dice) => dice.pick(GROUP_SIZES);
  const [, usual = ODD_SYMBOLS] = Object.entries(USUAL_SYMBOLS).find(([ending]) => property.endsWith(ending)) ?? [];
  return (dice) => dice.pick(dice.percent(60) ? usual : ODD_SYMBOLS);
}

/** For a date: often one of the common cultures, and now and then one with a calendar of its own. */
export function drawDateCulture(dice: Dice): string | undefined {
  if (dice.percent(30)) return undefined;
  if (dice.scope.cultures) return drawCulture(dice);
  if (dice.percent(12)) return dice.pick(dice.percent(65) ? ["fa-IR", "ar-SA"] : culturesWithCalendarTable());
  return dice.percent(9) ? "th-TH" : drawCulture(dice);
}

let withCalendarTable: readonly string[] | undefined;

// Not as the module loads: it unpacks every culture.
function culturesWithCalendarTable(): readonly string[] {
  withCalendarTable ??= cultureNames.filter((name) => getCulture(name).dateTimeFormat.calendarTable);
  return withCalendarTable;
}
