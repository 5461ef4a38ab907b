import { type Case, isTime } from "../../cases/case.ts";
import { needsClock } from "../../operations/evaluate.ts";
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

const LONE_NUMBER = /^\s*(\d+)\s*$/;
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
    experiments: [
      ...[2029, 2030, 2039, 2050, 2068, 2069, 2099, 1999, 99].map((twoDigitYearMax) =>
        reading(`Years of two digits are read as ${twoDigitYearMax - 99} to ${twoDigitYearMax}`, (trial) => ({
          dates: { ...trial.dates, twoDigitYearMax },
        })),
      ),
      editing(
        "A year below 100 is moved into the window even with leading zeros",
        (text) => text.startsWith("00") && (text < "0050" ? "20" : "19") + text.slice(2),
      ),
    ],
    features: [inText("A year of three digits", /(?<![\d.:])\d{3}(?![\d:])/, "2$&")],
  },
  {
    id: "parse-missing-parts",
    name: "A date that lacks parts",
    words:
      "A time alone is today's, or with `NoCurrentDateDefault` that of 0001-01-01. A month and a day are in this year, and a year and a month are its first day. A number alone is no date.",
    examples: [parsing("1:30", { styles: "NoCurrentDateDefault" }), parsing("March 2024"), parsing("7")],
    concerns: parsesFreely,
    experiments: [
      ...["0001", "1900", "1970", "2000", "2001"].flatMap((year) => [
        completing(`A date without a year is in the year ${Number(year)}`, /^\d{4}/, year),
        completing(`A time without a date is on ${year}-01-01`, /^[\d-]{10}/, `${year}-01-01`),
      ]),
      reading("A number alone is read as a year", replacing("text", LONE_NUMBER, "1/1/$1")),
      reading("A number alone is read as a month of 2001", replacing("text", LONE_NUMBER, "2001-$1-1")),
    ],
    features: [
      {
        name: "A time without a date",
        without: replacing("text", /^(?=\s*\d\d?\s*(:|[ap]m))/i, "1/1/2001 "),
      },
      { name: "A date of two numbers", without: replacing("text", /^\s*\d\d?([/-])\d\d?(?![\d/-])/, "$&$12001") },
    ],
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
      reading(
        "A date with an offset is parsed to kind Utc",
        (trial) => trial.type === "datetime" && plusStyles(trial, "AdjustToUniversal"),
      ),
      withStyles("A date with Z is parsed to kind Utc", "RoundtripKind"),
      withStyles("A date without an offset is parsed to kind Local", "AssumeLocal"),
      withStyles("A date without an offset is taken for UTC", "AssumeUniversal"),
      withStyles("Every date is parsed to kind Utc", "AssumeUniversal, AdjustToUniversal"),
      withStyles("Every date is parsed to kind Utc", "AssumeLocal, AdjustToUniversal"),
      {
        title: "A parsed DateTimeOffset is moved to UTC, and loses its offset",
        run(trial, ask) {
          const parsed = trial.type === "datetimeoffset" && ask(trial);
          return parsed && "ok" in parsed && ask({ op: "toUniversalTime", type: trial.type, value: parsed.ok });
        },
      },
      editing("A parsed date has no kind", (text, { type }) => type === "datetime" && text.slice(0, 27)),
      reading(
        "An offset in the text is ignored",
        replacing("text", /(?<=:\d\d(\.\d+)?) ?(Z|GMT|[+-]\d\d?(:?\d\d)?)\s*$/i, ""),
      ),
      reading("DateTimeStyles are ignored", ({ styles }) => styles !== undefined && { styles: undefined }),
    ],
    features: [{ name: "DateTimeStyles", without: ({ styles }) => styles !== undefined && { styles: undefined } }],
  },
  {
    id: "parse-date",
    name: "Parsing a date in free form",
    words:
      "The text is a date, a time or both, in either order. A date's parts are parted by white space, `/`, `-`, `.`, `,` or the culture's separator, or carry the units 年月日; names of months and weekdays are the culture's or English, in any letter case, and a weekday must be the right one. A time is `h:m`, `h:m:s` with any fraction, or an hour with AM or PM; an offset, `Z` or `GMT` may follow. `yyyy-MM-ddT…` is Gregorian in every culture, and all else is in the culture's calendar. Whatever is left over, or makes no date, is a FormatException.",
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
      reading("A weekday in the text is not checked", replacing("text", /\b(sun|mon|tue|wed|thu|fri|sat)[a-z]*/i, "")),
      reading("AM and PM in the text are ignored", replacing("text", /\s?[ap]m\b/i, "")),
      reading(
        "Digits of a fraction past the seventh are cut off, not rounded",
        replacing("text", /(?<=[.,]\d{7})\d+/, ""),
      ),
      reading("Parsed dates are always in the Gregorian calendar", (trial) => ({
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
      inText("An hour without minutes", /^\s*(\d\d?)(?=\s*[ap]m\s*$)/i, "1/1/2001 $1:00 "),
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
      reading("ParseExact ignores its format", { op: "parse", format: undefined, formats: undefined }),
      reading(
        "Two letters of a format take one digit too",
        replacing("format", /(?<!d)dd(?!d)|(?<!M)MM(?!M)|HH|hh|mm|ss/g, (run) => run.charAt(0)),
      ),
      withStyles("ParseExact allows white space unasked", "AllowWhiteSpaces"),
      reading(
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
      reading(
        "Two numbers in a TimeSpan are read as minutes and seconds",
        replacing("text", /^(\s*-?)(\d+:\d+\s*)$/, "$10:$2"),
      ),
      reading("AssumeNegative is ignored", ({ styles }) => styles !== undefined && { styles: undefined }),
      reading("ParseExact ignores its format", {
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

/** Nearly any change can make .NET refuse a text, so only one that makes it read the subject's value proves anything. */
function reading(title: string, change: Parameters<typeof asking>[1]): Experiment {
  const { run } = asking(title, change);
  return {
    title,
    run(trial, ask, actual) {
      const predicted = run(trial, ask, actual);
      return typeof predicted === "object" && "ok" in predicted && predicted;
    },
  };
}

/** Only a text that lacks the part is read otherwise, and that is one whose answer changes with the clock. */
function completing(title: string, part: RegExp, by: string): Experiment {
  return editing(title, (text, trial) => needsClock(trial) && text.replace(part, by));
}

function withStyles(title: string, added: string): Experiment {
  return reading(title, (trial) => plusStyles(trial, added));
}

function plusStyles({ styles }: Case, added: string): Partial<Case> {
  return { styles: styles ? `${styles}, ${added}` : added };
}
