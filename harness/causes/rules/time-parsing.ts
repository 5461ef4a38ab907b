import { type Case, isTime } from "../../cases/case.ts";
import { asking, type Experiment, editing, type Feature, insteadOf, type Rule, replacing } from "../rule.ts";
import { datesOf } from "./date-tokens.ts";

const parses = ({ op, type }: Case) => op.startsWith("parse") && isTime(type);
const parsesDate = (testCase: Case) => parses(testCase) && testCase.type !== "timespan";
const parsesFreely = (testCase: Case) => parsesDate(testCase) && testCase.op === "parse";
const parsing = (text: string, rest: Partial<Case> = {}): Case => ({ op: "parse", type: "datetime", text, ...rest });
const exactly = (text: string, format: string, rest: Partial<Case> = {}) =>
  parsing(text, { op: "parseExact", format, ...rest });
const inText = (name: string, pattern: RegExp, replacement = ""): Feature => ({
  name,
  without: replacing("text", pattern, replacement),
});

const ORDERS = { "month, day, year": "M/d/yyyy", "day, month, year": "d/M/yyyy", "year, month, day": "yyyy/M/d" };

export const TIME_PARSING_RULES: readonly Rule[] = [
  {
    id: "parse-date-order",
    name: "The order of day and month",
    words:
      "Three short numbers are in the order of the culture's short date pattern, and no other is tried; two are in the order of its month-day pattern. A number of three digits or more is the year. After it come month and day, as in ISO 8601; before it, day and month are in the culture's order. Beside a month's name, two short numbers are the day and the year in the culture's order, or the other way if that makes no date.",
    examples: [
      parsing("3/7/2024", { culture: "en-US" }),
      parsing("3/7/2024", { culture: "en-GB" }),
      parsing("13/7/2024", { culture: "en-US" }),
      parsing("2024/3/7", { culture: "en-GB" }),
    ],
    concerns: parsesFreely,
    experiments: [
      ...Object.entries(ORDERS).map(([order, shortDatePattern]) =>
        asking(`Numbers in a date are read as ${order} in any culture`, (trial) => ({
          dates: { ...trial.dates, shortDatePattern, monthDayPattern: shortDatePattern },
        })),
      ),
      insteadOf("FormatException", "Day and month are swapped where that makes a date", (trial, ask) => {
        const shortDatePattern = /^[^M]*d/.test(datesOf(trial).shortDatePattern) ? "M/d/yyyy" : "d/M/yyyy";
        return ask({ ...trial, dates: { ...trial.dates, shortDatePattern } });
      }),
    ],
  },
  {
    id: "parse-short-year",
    name: "Years of two digits",
    words:
      "A year of one or two digits lies in the hundred years that end at the calendar's TwoDigitYearMax, which for the Gregorian one is 2049. With three digits or more it is taken as written.",
    examples: [parsing("1/1/49"), parsing("1/1/50"), parsing("1/1/050")],
    concerns: parsesDate,
    experiments: [2029, 2030, 2039, 2050, 2068, 2069, 2099, 1999, 99].map((twoDigitYearMax) =>
      asking(`Years of two digits are read as ${twoDigitYearMax - 99} to ${twoDigitYearMax}`, (trial) => ({
        dates: { ...trial.dates, twoDigitYearMax },
      })),
    ),
  },
  {
    id: "parse-kind",
    name: "The kind of a parsed date",
    words:
      "Text without an offset gives an unspecified DateTime; `AssumeLocal` and `AssumeUniversal` supply one. With an offset, `Z` or `GMT`, the result is converted to local time and is of kind Local, unless `AdjustToUniversal` asks for Utc, or `RoundtripKind` keeps a `Z`. A DateTimeOffset keeps the offset, and without one gets the machine's. A DateOnly and a TimeOnly refuse text with an offset.",
    examples: [
      parsing("2024-07-01T12:00:00Z", { timeZone: "Europe/Berlin" }),
      parsing("2024-07-01T12:00:00Z", { styles: "RoundtripKind" }),
      parsing("2024-07-01", { timeZone: "Europe/Berlin" }),
    ],
    concerns: parsesDate,
    experiments: [
      withStyles("A date with an offset is parsed to kind Utc", "AdjustToUniversal"),
      withStyles("A date with Z is parsed to kind Utc", "RoundtripKind"),
      withStyles("A date without an offset is parsed to kind Local", "AssumeLocal"),
      withStyles("A date without an offset is taken for UTC", "AssumeUniversal"),
      withStyles("Every date is parsed to kind Utc", "AssumeUniversal, AdjustToUniversal"),
      withStyles("Every date is parsed to kind Utc", "AssumeLocal, AdjustToUniversal"),
      editing("A parsed date has no kind", (text, { type }) => type === "datetime" && text.slice(0, 27)),
      asking(
        "An offset in the text is ignored",
        replacing("text", /(?<=:\d\d(\.\d+)?) ?(Z|GMT|[+-]\d\d?(:?\d\d)?)\s*$/i, ""),
      ),
      asking("DateTimeStyles are ignored", ({ styles }) => styles !== undefined && { styles: undefined }),
    ],
    features: [{ name: "DateTimeStyles", without: ({ styles }) => styles !== undefined && { styles: undefined } }],
  },
  {
    id: "parse-date",
    name: "Parsing a date in free form",
    words:
      "The text is a date, a time or both, in either order. A date's parts are parted by white space, `/`, `-`, `.`, `,` or the culture's separator, or carry the units 年月日; names of months and weekdays are the culture's or English, in any letter case, and a weekday must be the right one. A time is `h:m`, `h:m:s` with any fraction, or an hour with AM or PM; an offset, `Z` or `GMT` may follow. `yyyy-MM-ddT…` is Gregorian in every culture, and all else is in the culture's calendar. No date is today, no year this year, and no day the first. Whatever is left over, or makes no date, is a FormatException.",
    examples: [
      parsing("7. März 2024 1:30 PM", { culture: "de-DE" }),
      parsing("2024年3月7日"),
      parsing("Mon, 7 Mar 2024"),
      parsing("2/30/2024"),
      parsing("1403/1/1", { culture: "fa-IR" }),
    ],
    isBasic: true,
    concerns: parsesFreely,
    experiments: [
      asking("A weekday in the text is not checked", replacing("text", /\b(sun|mon|tue|wed|thu|fri|sat)[a-z]*/i, "")),
      asking("AM and PM in the text are ignored", replacing("text", /\s?[ap]m\b/i, "")),
      asking(
        "Digits of a fraction past the seventh are cut off, not rounded",
        replacing("text", /(?<=[.,]\d{7})\d+/, ""),
      ),
      asking("Parsed dates are always in the Gregorian calendar", (trial) => ({
        dates: { ...trial.dates, calendar: "GregorianCalendar", twoDigitYearMax: 2049 },
      })),
      insteadOf("FormatException", "A day that the month lacks runs over into the next month", (trial, ask) => {
        const day = /\b(29|3[01])\b/.exec(trial.text ?? "")?.[0];
        const earlier = day && ask({ ...trial, text: trial.text?.replace(day, "28") });
        return (
          earlier &&
          "ok" in earlier &&
          ask({
            op: "addTime",
            type: trial.type,
            value: earlier.ok,
            unit: "days",
            amount: `${Number(day) - 28}`,
            timeZone: trial.timeZone,
          })
        );
      }),
    ],
    features: [
      inText("A number with a unit such as 年", /[年月년월]/g, "/"),
      inText("AM or PM in a date", /\s?[ap]m\b/i),
      inText("An offset in a date", /(?<=:\d\d(\.\d+)?) ?(Z|GMT|[+-]\d\d?(:?\d\d)?)\s*$/i),
      inText("A fraction of a second in a date", /(?<=:\d\d)[.,]\d+/),
      inText("The name of a weekday in a date", /\b(sun|mon|tue|wed|thu|fri|sat)[a-z]*,? ?/i),
    ],
  },
  {
    id: "parse-exact",
    name: "ParseExact",
    words:
      "The text must fit the format to its end, with no white space that the styles do not allow. One letter takes one or two digits, and more letters exactly as many; `F` takes up to as many, and `K` an offset, `Z` or nothing. Names are in any letter case. A part that is given twice must be the same, and AM or PM must fit an hour of `H`. With several formats, the first that fits wins.",
    examples: [
      exactly("21.10.2020", "dd.MM.yyyy"),
      exactly("1.10.2020", "dd.MM.yyyy"),
      exactly("2020-10-21 ", "yyyy-MM-dd", { styles: "AllowTrailingWhite" }),
    ],
    isBasic: true,
    concerns: (testCase) => parsesDate(testCase) && testCase.op !== "parse",
    experiments: [
      asking("ParseExact ignores its format", { op: "parse", format: undefined, formats: undefined }),
      asking(
        "Two letters of a format take one digit too",
        replacing("format", /(?<!d)dd(?!d)|(?<!M)MM(?!M)|HH|hh|mm|ss/g, (run) => run.charAt(0)),
      ),
      withStyles("ParseExact allows white space unasked", "AllowWhiteSpaces"),
      asking(
        "Only the first of several formats is tried",
        ({ formats }) => formats && { formats: formats.slice(0, 1) },
      ),
    ],
    features: [
      {
        name: "ParseExact with several formats",
        without: ({ formats }) => formats && { op: "parse", formats: undefined },
      },
    ],
  },
  {
    id: "parse-span",
    name: "Parsing a TimeSpan",
    words:
      "The text is `[-]d`, or `[-][d.]h:m[:s[.f]]`, or that with `:` after the days and the culture's decimal separator. An hour past 23, a minute or second past 59, or more than seven digits of fraction are an OverflowException; but `24:00:00` is read as days, hours and minutes. ParseExact takes `c`, `g`, `G` and custom formats, which have no sign unless `AssumeNegative` gives one.",
    examples: ["5", "1:30", "24:00", "24:00:00"].map((text) => parsing(text, { type: "timespan" })),
    isBasic: true,
    concerns: (testCase) => parses(testCase) && testCase.type === "timespan",
    experiments: [
      asking(
        "Two numbers in a TimeSpan are read as minutes and seconds",
        replacing("text", /^(\s*-?)(\d+:\d+\s*)$/, "$10:$2"),
      ),
      asking("AssumeNegative is ignored", ({ styles }) => styles !== undefined && { styles: undefined }),
      asking("ParseExact ignores its format", {
        op: "parse",
        format: undefined,
        formats: undefined,
        styles: undefined,
      }),
      {
        title: "The hours of a TimeSpan may be past 23",
        run({ text = "" }, ask) {
          const [, sign, hours, minutes, seconds = "0"] =
            /^(-?)(\d{1,8}):([0-5]?\d)(?::([0-5]?\d))?$/.exec(text.trim()) ?? [];
          const parts = [0, hours, minutes, seconds, 0, 0].map((part) => `${sign}${part}`);
          return hours !== undefined && ask({ op: "fromParts", type: "timespan", text: parts.join() });
        },
      },
    ],
    features: [
      inText("Days in a TimeSpan's text", /\d+[.:](?=\d+:\d+:)/),
      inText("A fraction in a TimeSpan's text", /(?<=:\d*)[.,]\d*$/),
    ],
  },
];

function withStyles(title: string, added: string): Experiment {
  return {
    title,
    run(trial, ask) {
      const outcome = ask({ ...trial, styles: trial.styles ? `${trial.styles}, ${added}` : added });
      return "ok" in outcome && outcome;
    },
  };
}
