import { allPatternsOf } from "../../src/datetime/patterns.ts";
import { DateTime, DotNetException } from "../../src/index.ts";
import type { Case, TimeType } from "../cases/case.ts";
import { namedCulture } from "../cases/provider.ts";
import { readTime } from "../cases/time-values.ts";
import type { Dice, Weighted } from "./dice.ts";
import { nearMiss } from "./near-miss.ts";
import { drawDateCulture } from "./providers.ts";
import { drawSpanText } from "./span-texts.ts";
import { drawTimeFormat } from "./time-formats.ts";
import { drawTime, type Setting } from "./times.ts";
import { cased, type Typist, typeDate, typeIso, typeJumble, typeOffset, typeRfc1123, typeTime } from "./typed-dates.ts";
import { drawZone } from "./zones.ts";

// biome-ignore format: a table
const TYPES: Weighted<TimeType> = [[44, "datetime"], [20, "datetimeoffset"], [9, "dateonly"], [9, "timeonly"], [18, "timespan"]];

const STRAYS = [..."0159  -+/:.,TZzaAP#'\t\0", "\u00a0", "\u202f", "\u200f", "٣", "年", "PM", "GMT"];

// biome-ignore format: a table
const USUAL_FORMATS = {
  dates: ["yyyy-MM-dd", "dd.MM.yyyy", "MM/dd/yyyy", "d/M/yy", "M/d/y", "yyyyMMdd", "yyMMdd", "dd MMM yyyy", "d MMMM yyyy", "dddd, MMMM d, yyyy", "ddd dd-MMM-yy", "yyyy-MM", "MM-dd", "yyyy g", "yyy/MM/dd"],
  times: ["HH:mm", "HH:mm:ss", "H:m:s", "hh:mm tt", "h:mm:ss t", "htt", "HHmmss", "HH:mm:ss.fff", "HH:mm:ss.FFFFFFF", "HH.mm", "hh:mm", "HH:mm tt", "ss.FF"],
  zones: ["", "", "", "", "K", "K", "zzz", " zzz", "zz", "z", "Z", "'Z'", " GMT", " 'GMT'"],
};

export function drawTimeParse(dice: Dice): Omit<Case, "op"> {
  const { type, setting } = drawSetting(dice);
  const text = type === "timespan" ? drawSpan(dice, setting) : drawFreeForm(dice, type, setting);
  return {
    type,
    text: withSlips(dice, text, 12),
    styles: type === "timespan" ? undefined : drawStyles(dice, type, 30),
    ...setting,
  };
}

export function drawExactParse(dice: Dice): Omit<Case, "op"> {
  const { type, setting } = drawSetting(dice);
  const format = drawExactFormat(dice, type);
  const styles = drawStyles(dice, type, 45);
  const printed = print(dice, type, dice.percent(96) ? format : drawExactFormat(dice, type), setting);
  const isTyped = printed === undefined || (type === "timespan" && format.length === 1 && dice.percent(45));
  const text = isTyped
    ? type === "timespan"
      ? drawSpan(dice, setting)
      : drawFreeForm(dice, type, setting)
    : cased(dice, printed);
  const spaced = dice.percent(styles?.includes("Inner") || styles?.includes("Spaces") ? 40 : 3)
    ? text.replace(/ |\b/g, (gap) => (dice.percent(30) ? dice.pick(["", "  ", "\t"]) : gap))
    : text;
  const padded = dice.percent(94)
    ? format
    : dice.pick([` ${format}`, `${format} `, `' '${format}`, `${format}' '`, `${format}'x '`]);
  return {
    type,
    text: withSlips(dice, spaced, styles?.includes("White") ? 45 : 3),
    format: padded,
    styles,
    ...setting,
  };
}

export function drawExactParseOfAny(dice: Dice): Omit<Case, "op"> {
  const { format = "", ...drawn } = drawExactParse(dice);
  const others = Array.from({ length: dice.int(0, 3) }, () =>
    dice.percent(5) ? "" : drawExactFormat(dice, drawn.type as TimeType),
  );
  return { ...drawn, formats: dice.percent(8) ? others : others.toSpliced(dice.int(0, others.length), 0, format) };
}

function drawSetting(dice: Dice): { type: TimeType; setting: Setting } {
  const type = dice.weighted(TYPES);
  return {
    type,
    setting: { culture: drawDateCulture(dice), timeZone: drawZone(dice, type.startsWith("datetime") ? 35 : 2) },
  };
}

function withSlips(dice: Dice, text: string, whiteChance: number): string {
  const white = () => (dice.percent(whiteChance) ? dice.pick([" ", " ", "  ", "\t", "\r\n", "\u00a0"]) : "");
  const slipped = dice.percent(14)
    ? nearMiss(dice, text, STRAYS)
    : dice.percent(1)
      ? dice.pick([`#${text}#`, `${text}\0\0`])
      : text;
  return white() + slipped + white();
}

function drawSpan(dice: Dice, setting: Setting): string {
  if (dice.percent(35)) return print(dice, "timespan", dice.pick("cgG"), setting) ?? "";
  return drawSpanText(dice, namedCulture(setting).dateTimeFormat.decimalSeparator ?? ".");
}

function drawFreeForm(dice: Dice, type: TimeType, setting: Setting): string {
  const info = namedCulture(setting).dateTimeFormat;
  // Now and then a DateOnly is given a time, and a TimeOnly a date.
  const shown = dice.percent(88) ? type : "datetime";
  if (dice.percent(30)) {
    const letter = dice.pick(shown === "dateonly" ? "ddDDMY" : shown === "timeonly" ? "tT" : "dDfFgGGGMorstTuUY");
    const format = dice.percent(60) ? letter : dice.pick(allPatternsOf(letter, info));
    const printed = print(dice, shown === "datetimeoffset" ? "datetime" : shown, format, setting);
    if (printed !== undefined)
      return printed + (shown === "datetimeoffset" && dice.percent(50) ? typeOffset(dice) : "");
  }
  const typist: Typist = { dice, info, date: DateTime.fromJSON(drawTime(dice, "datetime", setting).slice(0, 27)) };
  if (dice.percent(12)) return typeJumble(typist);
  if (shown === "dateonly" || shown === "timeonly") return shown === "dateonly" ? typeDate(typist) : typeTime(typist);
  return dice.weighted(WHOLE_DATES)(typist);
}

const maybeOffset = (dice: Dice) => (dice.percent(30) ? typeOffset(dice) : "");

const WHOLE_DATES: Weighted<(typist: Typist) => string> = [
  [22, typeDate],
  [
    36,
    (typist) =>
      typeDate(typist) + typist.dice.pick([" ", " ", " ", ", ", "  "]) + typeTime(typist) + maybeOffset(typist.dice),
  ],
  [5, (typist) => `${typeTime(typist)}${maybeOffset(typist.dice)} ${typeDate(typist)}`],
  [8, (typist) => typeTime(typist) + maybeOffset(typist.dice)],
  [21, typeIso],
  [8, typeRfc1123],
];

function drawExactFormat(dice: Dice, type: TimeType): string {
  if (type === "timespan" || dice.percent(45))
    return drawTimeFormat(dice, type) ?? (type === "timespan" ? "c" : dice.pick("oOrRsuG"));
  const { dates, times, zones } = USUAL_FORMATS;
  if (dice.percent(type.endsWith("only") ? 90 : 25))
    return dice.pick(type === "timeonly" || dice.percent(type === "dateonly" ? 0 : 30) ? times : dates);
  return dice.pick(dates) + dice.pick([" ", " ", "T", "'T'", "\\T", ", "]) + dice.pick(times) + dice.pick(zones);
}

/**
 * A value as the format prints it, if it does. A local time is shown at its own offset, so that the text does not depend
 * on the machine's zone data.
 */
function print(dice: Dice, type: TimeType, format: string, setting: Setting): string | undefined {
  const text = drawTime(dice, type, setting);
  const own = type === "datetime" && text.length > 28 && format !== "U" ? "datetimeoffset" : type;
  try {
    return readTime(own, text).toString(format, { culture: namedCulture(setting) });
  } catch (error) {
    if (error instanceof DotNetException) return undefined;
    throw error;
  }
}

function drawStyles(dice: Dice, type: TimeType, chance: number): string | undefined {
  if (!dice.percent(chance)) return undefined;
  if (type === "timespan") return dice.pick(["AssumeNegative", "AssumeNegative", "None"]);
  const white = dice.pick([
    "AllowWhiteSpaces",
    "AllowWhiteSpaces",
    "AllowLeadingWhite",
    "AllowTrailingWhite",
    "AllowInnerWhite",
    "AllowLeadingWhite, AllowTrailingWhite",
    "None",
  ]);
  if (type.endsWith("only") && dice.percent(94)) return white;
  const kind = dice.percent(96)
    ? dice.pick([
        "RoundtripKind",
        "AdjustToUniversal",
        "AssumeUniversal",
        "AssumeLocal",
        "AssumeUniversal, AdjustToUniversal",
        "AssumeLocal, AdjustToUniversal",
      ])
    : dice.pick(["AssumeLocal, AssumeUniversal", "RoundtripKind, AssumeLocal", "RoundtripKind, AdjustToUniversal"]);
  const flags = [
    dice.percent(45) && white,
    dice.percent(70) && kind,
    dice.percent(type === "datetime" ? 18 : 2) && "NoCurrentDateDefault",
  ];
  return flags.filter(Boolean).join(", ") || "None";
}
