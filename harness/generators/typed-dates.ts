import { calendarOf } from "../../src/datetime/culture-calendar.ts";
import { type DateTime, type DateTimeFormat, invariantCulture } from "../../src/index.ts";
import { pad } from "./dates.ts";
import type { Dice, Weighted } from "./dice.ts";
import { randomDigits } from "./digits.ts";
import { drawOffset, offsetText } from "./times.ts";

// Dates and times as people type them.

/** One date and time, with the words that it may be written in. */
export interface Typist {
  readonly dice: Dice;
  readonly info: DateTimeFormat;
  readonly date: DateTime;
}

const ENGLISH = invariantCulture.dateTimeFormat;

export function typeDate(typist: Typist): string {
  const text = typist.dice.weighted(DATES)(typist);
  return typist.dice.percent(12) ? weekday(typist) + typist.dice.pick([" ", ", "]) + text : text;
}

export function typeTime({ dice, info, date }: Typist): string {
  const isShort = dice.percent(40);
  const hour = isShort && dice.percent(92) ? date.hour % 12 || 12 : date.hour;
  const parts = [loosely(dice, hour), ...[date.minute, date.second].map((part) => pad(part, dice.percent(92) ? 2 : 1))];
  const count = dice.pick([isShort ? 1 : 2, 2, 2, 3, 3]);
  const units =
    dice.percent(8) &&
    dice.pick([
      ["時", "分", "秒"],
      ["时", "分", "秒"],
      ["시 ", "분 ", "초"],
      [" h ", " min ", " s"],
    ]);
  const clock = parts
    .slice(0, count)
    .map((part, index) => part + (units ? units[index] : ""))
    .join(units ? "" : dice.percent(70) ? info.timeSeparator : ":");
  const text = clock + (count === 3 && !units && dice.percent(30) ? fraction(dice) : "");
  if (!isShort) return text;
  const own = dice.percent(60) ? info : ENGLISH;
  const mark = cased(dice, date.hour < 12 ? own.amDesignator : own.pmDesignator);
  return dice.percent(85) ? text + dice.pick([" ", " ", "", "\u202f"]) + mark : `${mark} ${text}`;
}

export function typeOffset(dice: Dice): string {
  const offset = offsetText(dice.percent(96) ? drawOffset(dice) : dice.pick([841, -900, 1500]));
  const spelled = dice.pick([
    offset,
    offset,
    offset,
    offset.replace(":", ""),
    offset.slice(0, 3),
    offset.replace(/0(?=\d:)/, ""),
    `GMT${offset}`,
  ]);
  return dice.pick(["", " "]) + (dice.percent(35) ? dice.pick(["Z", "Z", "z", "GMT", "GMT", "gmt", "UTC"]) : spelled);
}

export function typeIso({ dice, date }: Typist): string {
  const text = date.toString(
    dice.pick([
      "s",
      "s",
      "s",
      "yyyy-MM-ddTHH:mm",
      "yyyy-MM-dd HH:mm:ss",
      "yyyy-M-dTHH:mm:ss",
      "yyyy/MM/dd T HH:mm:ss",
      "yyyy-MM-ddTH:mm",
    ]),
  );
  return (
    text + (text.length > 16 && dice.percent(45) ? fraction(dice) : "") + (dice.percent(60) ? typeOffset(dice) : "")
  );
}

export function typeRfc1123({ dice, date }: Typist): string {
  const text = date.toString(
    dice.pick([
      "ddd, dd MMM yyyy HH:mm:ss",
      "ddd, d MMM yy HH:mm",
      "dddd, dd-MMM-yy HH:mm:ss",
      "ddd MMM dd yyyy HH:mm:ss",
      "ddd MMM d HH:mm:ss yyyy",
    ]),
  );
  return cased(dice, text) + (dice.percent(60) ? " GMT" : typeOffset(dice));
}

/** Any pieces in any order, which finds the corners of the grammar. */
export function typeJumble(typist: Typist): string {
  const { dice, info } = typist;
  const between = () =>
    dice.pick([" ", " ", " ", "/", "-", ":", ".", ",", "", "", info.dateSeparator, info.timeSeparator]);
  return dice
    .repeat(dice.int(1, 6), () => dice.weighted(PIECES)(typist) + between())
    .slice(0, dice.percent(75) ? -1 : undefined);
}

export function cased(dice: Dice, text: string): string {
  return dice.percent(80) ? text : dice.percent(50) ? text.toUpperCase() : text.toLowerCase();
}

function ownDate({ info, date }: Typist): { year: number; month: number; day: number } {
  const { dayNumber } = date.moment;
  const { firstDay = 0, lastDay = Infinity } = info.calendarTable ?? {};
  return dayNumber < firstDay || dayNumber > lastDay ? date : calendarOf(info).dateOf(dayNumber);
}

function loosely(dice: Dice, value: number): string {
  return pad(value, dice.int(1, 2));
}

function fraction(dice: Dice): string {
  return (
    (dice.percent(94) ? "." : ",") +
    (dice.percent(85)
      ? randomDigits(dice, dice.int(1, 7))
      : dice.pick([randomDigits(dice, 7), "9999999", "0000000"]) + dice.pick(["5", "49", "500", randomDigits(dice, 9)]))
  );
}

function year(typist: Typist): string {
  // The ends of the windows that .NET and others put such a year in.
  if (typist.dice.percent(4)) return typist.dice.pick(["00", "29", "30", "49", "50", "68", "69", "99"]);
  const { year: own } = ownDate(typist);
  return typist.dice.percent(25)
    ? pad(own % 100, typist.dice.pick([1, 2, 2, 2]))
    : pad(own, typist.dice.pick([3, 4, 4, 4]));
}

function monthName(typist: Typist): string {
  const { dice, info } = typist;
  const own = dice.percent(75) ? info : ENGLISH;
  const names = dice.pick([
    own.monthNames,
    own.abbreviatedMonthNames,
    own.monthGenitiveNames,
    own.abbreviatedMonthGenitiveNames,
  ]);
  const name = cased(dice, names[ownDate(typist).month - 1] ?? "");
  return dice.percent(92) ? name : name.replace(/\.$/, "").replace(" ", "  ");
}

function weekday({ dice, info, date }: Typist): string {
  const own = dice.percent(75) ? info : ENGLISH;
  return cased(
    dice,
    dice.pick([own.dayNames, own.abbreviatedDayNames])[dice.percent(90) ? date.dayOfWeek : dice.int(0, 6)] ?? "",
  );
}

/** Mostly in the order of the culture's short date. */
function inOrder(typist: Typist, month: string): string[] {
  const { dice, info } = typist;
  const own = (info.shortDatePattern.match(/y+|M+|d+/g) ?? []).map((run) => run.charAt(0)).join("");
  const order = dice.percent(62)
    ? own
    : dice.pick(["yMd", "yMd", "dMy", "Mdy", "ydM", "Myd", "dyM", "Md", "dM", "My", "yM"]);
  return [...order].map((letter) =>
    letter === "y" ? year(typist) : letter === "M" ? month : loosely(dice, ownDate(typist).day),
  );
}

const DATES: Weighted<(typist: Typist) => string> = [
  [
    52,
    (typist) => {
      const { dice, info } = typist;
      const separator = dice.percent(45) ? info.dateSeparator : dice.pick(["/", "-", "-", ".", " ", ", ", ". ", " / "]);
      return inOrder(typist, loosely(dice, ownDate(typist).month)).join(separator) + (dice.percent(4) ? "." : "");
    },
  ],
  [
    40,
    (typist) =>
      inOrder(typist, monthName(typist)).reduce(
        (text, part) => text + typist.dice.pick([" ", " ", " ", ", ", "-", "/", ". ", ""]) + part,
      ),
  ],
  [
    8,
    (typist) => {
      const { dice } = typist;
      const { month, day } = ownDate(typist);
      const units = dice.pick([
        ["年", "月", "日"],
        ["年", "月", "日"],
        ["년 ", "월 ", "일"],
        ["年", "月", ""],
        [" ", "月", "日"],
        ["年", "/", ""],
      ]);
      return [year(typist), month, day]
        .map((part, index) => `${part}${units[index]}`)
        .slice(dice.pick([0, 0, 0, 1]), dice.pick([3, 3, 3, 2]))
        .join("");
    },
  ],
];

const PIECES: Weighted<(typist: Typist) => string> = [
  [50, ({ dice }) => loosely(dice, dice.percent(80) ? dice.int(1, 12) : dice.int(0, 60))],
  [11, ({ dice }) => dice.pick(["2024", "1999", "1403", "2567", "012", "0003"])],
  [10, monthName],
  [3, weekday],
  [6, ({ dice, info }) => dice.pick(["AM", "pm", info.amDesignator, info.pmDesignator])],
  [11, ({ dice }) => dice.pick(["3", "11", "2024"]) + dice.pick("年月月日日時分秒년시h")],
  [3, ({ dice }) => typeOffset(dice)],
  [
    6,
    ({ dice, info }) =>
      dice.pick([
        "T",
        "T",
        "#",
        "\0",
        "AD",
        "A.D.",
        info.eraName,
        info.abbreviatedEraName ?? "",
        ...(info.longDatePattern.match(/(?<=')[^']+(?=')/g) ?? []),
      ]),
  ],
];
