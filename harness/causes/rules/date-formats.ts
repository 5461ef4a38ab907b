import { INVARIANT_PATTERNS, STANDARD_DATE_FORMATS } from "../../../src/datetime/patterns.ts";
import { invariantCulture } from "../../../src/index.ts";
import type { Case } from "../../cases/case.ts";
import { namedCulture } from "../../cases/provider.ts";
import { asking, editing, formatting, type Rule } from "../rule.ts";
import {
  datesOf,
  field,
  formatsDate,
  naming,
  padding,
  swapping,
  tokensOf,
  withDates,
  withTokens,
} from "./date-tokens.ts";

const INVARIANT = invariantCulture.dateTimeFormat;

const on = (format: string, culture?: string, value = "2009-06-05T00:04:09.0507000") =>
  formatting("datetime", value, format, culture);
const isStandard = (testCase: Case) => formatsDate(testCase) && (testCase.format ?? "").length <= 1;
const hasOwnMonths = (testCase: Case) => namedCulture(testCase).dateTimeFormat.calendarTable !== undefined;

const NUMERIC = /^(dd?|MM?|[hHms]+)$/;

export const DATE_FORMAT_RULES: readonly Rule[] = [
  field("fraction", "Fractions of a second", /^[fF]+$/, {
    words:
      "One to seven `f` print that many digits of the second's fraction, truncated and never rounded; more are a FormatException. `F` does the same without trailing zeros, and if nothing is left it also takes away a `.` just before it.",
    examples: [on("ss.fff"), on("ss.FFFFF"), on("ss.F")],
    experiments: [
      swapping("F keeps its trailing zeros, as f does", /^F+$/, (run) => run.toLowerCase()),
      swapping("f drops its trailing zeros, as F does", /^f+$/, (run) => run.toUpperCase()),
      swapping("A fraction of a second has at most three digits", /^f{4,}$/i, (run) => run.slice(0, 3)),
      asking("A fraction of a second is rounded, not truncated", (trial) => {
        const { value = "" } = trial;
        const unit = 10 ** (7 - (tokensOf(trial).find((token) => /^f+$/i.test(token))?.length ?? 7));
        const ticks = Math.min(Math.round(Number(value.slice(20, 27)) / unit) * unit, 1e7) % 1e7;
        return { value: value.slice(0, 20) + `${ticks}`.padStart(7, "0") + value.slice(27) };
      }),
      {
        title: "F leaves the dot before it when it prints nothing",
        run(trial, ask) {
          const outcome = ask({
            ...trial,
            ...withTokens(trial, (token) => (token.startsWith("F") ? `\ue000${token}` : token)),
          });
          return "ok" in outcome && outcome.ok.replaceAll("\ue000", "");
        },
      },
    ],
  }),
  field("hour", "Hours", /^[hH]+$/, {
    words:
      "`H` is the hour from 0 to 23, and `h` from 1 to 12, with 12 for both midnight and noon. Two or more letters pad to two digits.",
    examples: [on("h hh H HH"), on("h H", undefined, "2009-06-05T13:00:00.0000000")],
    experiments: [
      swapping("h shows the hour from 0 to 23, as H does", /^h+$/, (run) => run.toUpperCase()),
      swapping("H shows the hour from 1 to 12, as h does", /^H+$/, (run) => run.toLowerCase()),
      swapping("h shows twelve o'clock as 0", /^h+$/, (run, { value = "" }) =>
        /T(00|12)/.test(value) ? `'${"0".repeat(Math.min(run.length, 2))}'` : run,
      ),
      swapping("H shows midnight as 24", /^H+$/, (run, { value = "" }) => (value.includes("T00") ? "'24'" : run)),
      ...padding("Hours", /^[hH]+$/),
    ],
  }),
  field("designator", "AM and PM", /^t+$/, {
    words:
      "`tt` prints the culture's amDesignator before noon and its pmDesignator from 12:00 on, as they are. `t` prints only the first character.",
    examples: [on("t tt"), on("tt", "es-ES")],
    experiments: [
      swapping("t prints the whole designator", /^t$/, () => "tt"),
      swapping("tt prints only the first character", /^tt+$/, () => "t"),
      withDates("AM and PM are not the culture's", ["amDesignator", "pmDesignator"], (_, name) => INVARIANT[name]),
      withDates("AM and PM are in lower case", ["amDesignator", "pmDesignator"], (dates, name) =>
        `${dates[name]}`.toLowerCase(),
      ),
      withDates(
        "AM and PM are swapped, at least at twelve o'clock",
        ["amDesignator", "pmDesignator"],
        (dates, name) => dates[name === "amDesignator" ? "pmDesignator" : "amDesignator"],
      ),
    ],
  }),
  field("month-name", "Names of months", /^M{3,}$/, {
    words:
      "`MMM` is the culture's abbreviated name of the month, and `MMMM` or more its full name. Where the nearest run of `d` on either side is a day of the month (`d` or `dd`), the genitive names are used.",
    examples: [on("MMM MMMM"), on("MMMM", "ru-RU"), on("d MMMM", "ru-RU")],
    experiments: [
      withDates(
        "The genitive names of months are never used",
        ["monthGenitiveNames", "abbreviatedMonthGenitiveNames"],
        (dates, name) => dates[name.replace("Genitive", "") as "monthNames"],
      ),
      withDates(
        "The genitive names of months are always used",
        ["monthNames", "abbreviatedMonthNames"],
        (dates, name) => dates[name.replace("Names", "GenitiveNames") as "monthNames"],
      ),
      ...naming("months", "M", [
        "monthNames",
        "monthGenitiveNames",
        "abbreviatedMonthNames",
        "abbreviatedMonthGenitiveNames",
      ]),
    ],
  }),
  field("day-name", "Names of days", /^d{3,}$/, {
    words: "`ddd` is the culture's abbreviated name of the day of the week, and `dddd` or more its full name.",
    examples: [on("ddd dddd", "de-DE")],
    experiments: naming("days", "d", ["dayNames", "abbreviatedDayNames"]),
  }),
  field("year", "Years", /^y+$/, {
    words:
      "`y` and `yy` print the year of the century, `yy` padded to two digits. Three or more print the whole year, padded with zeros to that many. The year is that of the culture's calendar.",
    examples: [on("y yy yyy yyyyy"), on("yyyy", undefined, "0045-01-01T00:00:00.0000000"), on("yyyy", "th-TH")],
    experiments: [
      swapping("A year is not padded with zeros", /^y{3,}$/, (_, { value = "" }) => `'${Number(value.slice(0, 4))}'`),
      swapping("Any three or more y print four digits", /^y{3,}$/, () => "yyyy"),
      swapping("y and yy print the whole year", /^yy?$/, () => "yyyy"),
      swapping("y and yy print the whole year", /^y$/, () => "yyy"),
      ...padding("Years of the century", /^yy?$/),
      asking(
        "The year is always the Gregorian one",
        (trial) => !hasOwnMonths(trial) && { dates: { ...trial.dates, calendar: "GregorianCalendar" } },
      ),
    ],
  }),
  {
    id: "date-calendar",
    name: "The Persian and Um al-Qura calendars",
    words:
      "In a culture with one of these calendars, the year, the month and the day of the month are that calendar's, and `U` alone changes to the culture's Gregorian names and pattern. The Persian calendar begins on 0622-03-22; Um al-Qura runs from 1900-04-30 to 2077-11-16. Outside that range `y`, `M`, `g`, `d` and `dd` are an ArgumentOutOfRangeException, unless a mistake earlier in the format is a FormatException; names of days and times still print. With no format, a time on 0001-01-01 prints as with `s`.",
    examples: [
      on("yyyy-MM-dd", "fa-IR"),
      on("yyyy-MM-dd", "ar-SA"),
      on("yyyy", "ar-SA", "2077-11-17T00:00:00.0000000"),
      on("HH:mm", "ar-SA", "2077-11-17T00:00:00.0000000"),
      on("", "fa-IR", "0001-01-01T10:00:00.0000000"),
    ],
    concerns: (testCase) => formatsDate(testCase) && hasOwnMonths(testCase),
    experiments: [
      withDates("Dates are always in the Gregorian calendar", ["calendar"], () => "GregorianCalendar"),
      asking("Dates are always in the Gregorian calendar", (trial) => ({ dates: datesOf(trial).gregorian })),
      {
        title: "A date outside the calendar's range is refused, even if the format shows nothing of it",
        run(trial, ask) {
          const outcome = ask({ ...trial, format: "yyyy" });
          return "error" in outcome && outcome;
        },
      },
    ],
  },
  field("zone", "The offset and the kind", /^(z+|K)$/, {
    words:
      "`z`, `zz` and `zzz` print the offset from UTC, as `+0`, `+00` and `+00:00`: a DateTimeOffset's own, none for kind Utc, and else the machine's zone's at that time. `K` prints `Z` for kind Utc, the offset for kind Local and for a DateTimeOffset, and nothing for an unspecified kind.",
    examples: [on("z zz zzz"), on("%K", undefined, "2009-06-05T00:00:00.0000000Z")],
    experiments: [
      swapping("K always prints Z", /^K$/, () => "'Z'"),
      swapping("K prints an offset", /^K$/, () => "zzz"),
      swapping("K prints an offset", /^K$/, (run, { value = "" }) => (value.endsWith("Z") ? "zzz" : run)),
      ...["z", "zz", "zzz", "zz'00'"].map((other) =>
        swapping("An offset is written in another form than its letters ask for", /^z+$/, () => other),
      ),
    ],
  }),
  field("separators", "The separators of dates and times", /^[:/]$/, {
    words:
      "`/` prints the culture's dateSeparator, and `:` its timeSeparator. To print the character itself, quote or escape it.",
    examples: [on("dd/MM HH:mm", "fi-FI")],
    experiments: [],
  }),
  field("era", "The era", /^g+$/, {
    words: "Any number of `g` print the culture's name for the era.",
    examples: [on("yyyy g")],
    experiments: [],
  }),
  field("numbers", "Days, months, minutes and seconds", /^(dd?|MM?|m+|s+)$/, {
    words:
      "`d`, `M`, `m` and `s` print the day of the month, the month from 1 to 12, the minute and the second. The day and the month are those of the culture's calendar. Doubled, they are padded to two digits.",
    examples: [on("d dd M MM m mm s ss")],
    experiments: [
      ...[
        ["Days", /^dd?$/],
        ["Months", /^MM?$/],
        ["Minutes", /^m+$/],
        ["Seconds", /^s+$/],
      ].flatMap(([name, pattern]) => padding(name as string, pattern as RegExp)),
      swapping("M and m are mixed up", /^MM?$/, (run) => run.toLowerCase()),
      swapping("M and m are mixed up", /^mm?$/, (run) => run.toUpperCase()),
      swapping(
        "Months are counted from 0",
        /^MM?$/,
        (run, { value = "" }) => `'${`${Number(value.slice(5, 7)) - 1}`.padStart(run.length, "0")}'`,
      ),
    ],
  }),
  {
    id: "date-padding",
    name: "Leading zeros in a date",
    words: "Of `d`, `M`, `h`, `H`, `m` and `s`, one letter prints the number as it is, and two pad it to two digits.",
    examples: [on("d.M. h:m:s"), on("dd.MM. hh:mm:ss")],
    concerns: (testCase) => formatsDate(testCase) && tokensOf(testCase).some((token) => NUMERIC.test(token)),
    experiments: [
      ...padding("Hours, minutes and seconds", /^[hHms]+$/),
      ...padding("Days and months", /^(dd?|MM?)$/),
      ...padding("The numbers of a date", NUMERIC),
    ],
  },
  {
    id: "date-standard",
    name: "Standard date formats",
    words:
      "One letter is a standard format, and none is `G`. `d` and `D` are the culture's short and long date patterns, and `t` and `T` its time patterns. `g` is `d t`, `G` is `d T`, `f` is `D t`, and `F` and `U` are the full pattern, `U` converted to UTC and in the Gregorian calendar. `M` is the month and day, and `Y` the year and month. Four are the same in every culture: `o` is `yyyy-MM-ddTHH:mm:ss.fffffffK`, `s` is `yyyy-MM-ddTHH:mm:ss`, `u` is `yyyy-MM-dd HH:mm:ssZ`, and `r` is `ddd, dd MMM yyyy HH:mm:ss 'GMT'`. Any other letter is a FormatException.",
    examples: [on("G"), on("D", "de-DE"), on("o"), on("r", "de-DE"), on("h")],
    isBasic: true,
    concerns: isStandard,
    experiments: [
      ...[...STANDARD_DATE_FORMATS].flatMap((letter) =>
        [..."dDfFgGMorstTuY"].map((other) =>
          asking(
            `The date format ${letter} is taken for ${other}`,
            ({ format }) => (format || "G") === letter && { format: other },
          ),
        ),
      ),
      asking("A single letter is read as a custom date format", ({ format }) => !!format && { format: `%${format}` }),
      asking(
        "The formats o, r, s and u follow the culture",
        ({ format = "" }) => format in INVARIANT_PATTERNS && { format: INVARIANT_PATTERNS[format] },
      ),
      withDates(
        "Standard date formats use the invariant culture's patterns",
        [
          "shortDatePattern",
          "longDatePattern",
          "shortTimePattern",
          "longTimePattern",
          "fullDateTimePattern",
          "monthDayPattern",
          "yearMonthPattern",
        ],
        (_, name) => INVARIANT[name],
      ),
      editing("Narrow no-break spaces in dates are written as plain ones", (text) => text.replaceAll("\u202f", " ")),
    ],
    features: [...STANDARD_DATE_FORMATS].map((letter) => ({
      name: `The date format ${letter}`,
      without: ({ format }) => format === letter && { format: "MM dd" },
    })),
  },
  {
    id: "date-text",
    name: "Text in a custom date format",
    words:
      "Text between single or double quotes, and the character after a backslash, are printed as they are; a backslash escapes inside quotes too. `%` lets a single letter be a custom format, and prints nothing. Any other character is printed. An unclosed quote, or a `\\` or `%` at the end, is a FormatException.",
    examples: [on("d 'of' MMMM\\h"), on("%d")],
    isBasic: true,
    concerns: (testCase) => formatsDate(testCase) && !isStandard(testCase),
    experiments: [
      swapping("Quotes in a date format are printed, and protect nothing", /^['"]./s, (token) =>
        token.replace(/['"]/g, "\\$&"),
      ),
      swapping(
        "Quoted text in a date format is printed with its quotes",
        /^['"]./s,
        (token) => `\\${token.charAt(0)}${token}\\${token.charAt(0)}`,
      ),
      swapping("A backslash in a date format is printed, and protects nothing", /^\\./s, (token) => `\\${token}`),
      swapping("A % in a date format is printed", /^%$/, () => "\\%"),
    ],
    features: [
      {
        name: "Quoted text in a date format",
        without: (testCase) => withTokens(testCase, (token) => (/^['"]/.test(token) ? "--" : token)),
      },
      {
        name: "The backslash in a date format",
        without: (testCase) => withTokens(testCase, (token) => (token.startsWith("\\") ? "--" : token)),
      },
    ],
  },
];
