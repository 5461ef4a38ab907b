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

// biome-ignore format: a table
const KIND_STYLES: Weighted<string> = [[3, "RoundtripKind"], [1, "AdjustToUniversal"], [1, "AssumeUniversal"], [1, "AssumeLocal"], [1, "AssumeUniversal, AdjustToUniversal"], [1, "AssumeLocal, AdjustToUniversal"]];

const PAST_AN_END = ["0", "00", "13", "24", "25", "30", "31", "32", "60", "61", "99"];

// biome-ignore format: a table
const LAST_HOURS: Weighted<string> = [[12, "23:00:00.0000000"], [1, "23:00:00.0000001"], [1, "23:00:00.5000000"], [1, "23:00:01.0000000"], [1, "23:01:00.0000000"]];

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
  return white() + (dice.percent(3) ? withPartAtAnEnd(dice, slipped) : slipped) + white();
}

/** One number of the text gives way to one at or past the end of some part's range. */
function withPartAtAnEnd(dice: Dice, text: string): string {
  const pieces = text.split(/(\d\d?)/);
  if (pieces.length === 1) return text;
  return pieces.with(2 * dice.int(1, pieces.length >> 1) - 1, dice.pick(PAST_AN_END)).join("");
}

/** What `write` makes of a value. Some are of the day's last hour, and get 24 for that hour, which no format prints. */
function written(dice: Dice, type: TimeType, setting: Setting, write: (value: string) => string): string {
  const value = drawTime(dice, type, setting);
  if (type === "timespan" || !dice.percent(4)) return write(value);
  const text = write(value.replace(/\d\d:\d\d:\d\d\.\d+/, dice.weighted(LAST_HOURS)));
  return text.replace(text.includes("23") ? /23(?!.*23)/ : /11(?!.*11)/, "24");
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
  return written(dice, "datetime", setting, (value) =>
    typeAs(shown, { dice, info, date: DateTime.fromJSON(value.slice(0, 27)) }),
  );
}

function typeAs(shown: TimeType, typist: Typist): string {
  const { dice } = typist;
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
  try {
    return written(dice, type, setting, (value) => {
      const own = type === "datetime" && value.length > 28 && format !== "U" ? "datetimeoffset" : type;
      return readTime(own, value).toString(format, { culture: namedCulture(setting) });
    });
  } catch (error) {
    if (!(error instanceof DotNetException)) throw error;
    // A DateOnly or a TimeOnly may be read by a format that it cannot print.
    return type.endsWith("only") && dice.percent(70) ? print(dice, "datetime", format, setting) : undefined;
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
    ? dice.weighted(KIND_STYLES)
    : dice.pick(["AssumeLocal, AssumeUniversal", "RoundtripKind, AssumeLocal", "RoundtripKind, AdjustToUniversal"]);
  const flags = [
    dice.percent(45) && white,
    dice.percent(70) && kind,
    dice.percent(type === "datetime" ? 18 : 2) && "NoCurrentDateDefault",
  ];
  return flags.filter(Boolean).join(", ") || "None";
}
