import type { Case } from "../../cases/case.ts";
import { capitalized } from "../../operations/spelling.ts";
import { type Ask, asking, editing, formatting, insteadOf, type Rule, replacing, type Trial } from "../rule.ts";

const BERLIN = "2009-06-15T13:45:30.0000000+02:00";
const SPAN = "-1.02:03:04.0050000";
const SPAN_TOKEN = /'[^']*'|"[^"]*"|\\.|%?([hms])\1?/gs;
const SPAN_UNITS = ["days", "hours", "minutes", "seconds", "milliseconds"];
const CONVERSIONS = [
  "toOffset",
  "atOffset",
  "toDateTimeOffset",
  "offset",
  "dateTime",
  "utcDateTime",
  "utcTicks",
  "equalsExact",
];

const formatsSpan = ({ op, type }: Case) => op === "format" && type === "timespan";
const isCustom = ({ format = "" }: Case) => format.length > 1;
const withoutOffset = (text: string | undefined) => text && `${text.slice(0, 27)}+00:00`;

export const TIME_TYPE_RULES: readonly Rule[] = [
  {
    id: "span-standard",
    name: "Standard TimeSpan formats",
    words:
      "No format, `c`, `t` and `T` print `[-][d.]hh:mm:ss[.fffffff]` in any culture. `g` prints `[-][d:]h:mm:ss[.FFFFFFF]`, and `G` `[-]d:hh:mm:ss.fffffff`, both with the culture's decimal separator. What is in brackets is left out where it is zero. Any other letter is a FormatException.",
    examples: ["c", "g", "G"].map((format) => formatting("timespan", SPAN, format, "de-DE")),
    isBasic: true,
    concerns: (testCase) => formatsSpan(testCase) && !isCustom(testCase),
    experiments: [
      ...[..."cgG"].map((other) => asking(`Another TimeSpan format is taken for ${other}`, { format: other })),
      asking("A TimeSpan's g and G ignore the culture", { culture: undefined }),
      editing("A TimeSpan's fraction has three digits", (text) => text.replace(/(?<=:\d\d\D\d{3})\d+$/, "")),
      editing("A TimeSpan's fraction loses its trailing zeros", (text) => text.replace(/(?<=:\d\d\D\d+?)0+$/, "")),
      editing("A negative TimeSpan loses its sign", (text) => text.replace(/^-/, "")),
      editing("A TimeSpan's days are left out", (text) => text.replace(/\d+[.:](?=\d+:\d\d:)/, "")),
      editing("A TimeSpan's days are counted among its hours", (text) =>
        text.replace(/(\d+)[.:](\d+)(?=:\d\d:\d\d)/, (_, days, hours) => `${24 * Number(days) + Number(hours)}`),
      ),
      editing("A TimeSpan always shows its fraction", (text) => text.replace(/:\d\d$/, "$&.0000000")),
      editing("g pads a TimeSpan's hours", (text) => text.replace(/\b\d(?=:\d\d:\d\d(?!:))/, "0$&")),
    ],
    features: [..."gG"].map((letter) => ({
      name: `The TimeSpan format ${letter}`,
      without: ({ format }) => format === letter && { format: "c" },
    })),
  },
  {
    id: "span-custom",
    name: "Custom TimeSpan formats",
    words:
      "Up to eight `d` print the whole days, and one or two `h`, `m` or `s` that part, each padded to as many digits. Up to seven `f` or `F` print the fraction, as in a date. No sign is ever printed. Any other character, even `:` or a space, must be quoted or escaped, or it is a FormatException.",
    examples: [formatting("timespan", SPAN, "d\\.hh\\:mm"), formatting("timespan", SPAN, "hh:mm")],
    isBasic: true,
    concerns: (testCase) => formatsSpan(testCase) && isCustom(testCase),
    experiments: [
      editing(
        "A custom TimeSpan format prints the sign",
        (text, { value = "" }) => value.startsWith("-") && `-${text}`,
      ),
      asking(
        "A custom TimeSpan format prints unquoted characters",
        replacing("format", /('[^']*'|"[^"]*"|\\.|[dhmsfF%])|./gs, (all, kept) => kept ?? `\\${all}`),
      ),
      ...(["Hours", "Minutes", "Seconds"] as const).map((unit) => ({
        title: `${unit} in a custom TimeSpan format are the total, not what the larger units leave`,
        run(trial: Trial, ask: Ask) {
          const total = `${Math.trunc(Math.abs(Number(answerOf(ask, { ...trial, op: `total${unit}` }))))}`;
          const format = trial.format?.replace(SPAN_TOKEN, (token) =>
            token.replace("%", "").startsWith(unit.charAt(0).toLowerCase())
              ? `'${total.padStart(token.replace("%", "").length, "0")}'`
              : token,
          );
          return answerOf(ask, { ...trial, format });
        },
      })),
      asking("A TimeSpan's F keeps its trailing zeros", replacing("format", /F/g, "f")),
    ],
    features: [{ name: "A custom TimeSpan format", without: () => ({ format: "c" }) }],
  },
  {
    id: "span-arithmetic",
    name: "TimeSpan arithmetic",
    words:
      "A TimeSpan is an Int64 of ticks. `FromDays` and its kin multiply their double by the unit's ticks in floating point, and truncate. `Multiply` and `Divide` work on the ticks as a double, and round a tie to even. NaN is an ArgumentException, and a result that does not fit an OverflowException. `Days` to `Nanoseconds` are truncated parts, with the span's sign; the totals are doubles.",
    examples: [
      { op: "fromUnits", type: "timespan", unit: "seconds", amount: "0.00000019" },
      { op: "multiplyBy", type: "timespan", value: "00:00:00.0000005", amount: "0.5" },
      { op: "hours", type: "timespan", value: SPAN },
    ],
    isBasic: true,
    concerns: ({ op, type }) => type === "timespan" && !/format|parse|json/i.test(op),
    experiments: [
      ...[1, 10_000].map((unit) => ({
        title: `A TimeSpan is rounded to the nearest ${unit === 1 ? "tick" : "millisecond"}`,
        run(trial: Trial, ask: Ask) {
          const ticks = ticksMeant(trial, ask);
          const rounded = Math.sign(ticks) * Math.round(Math.abs(ticks) / unit) * unit;
          return (
            Math.abs(rounded) < 2 ** 63 &&
            answerOf(ask, { op: "fromTicks", type: "timespan", text: `${BigInt(rounded)}` })
          );
        },
      })),
      editing(
        "The parts of a negative TimeSpan have no sign",
        (text, { op }) => SPAN_UNITS.includes(op) && text.replace("-", ""),
      ),
      {
        title: "A part of a TimeSpan is its whole total",
        run: (trial, ask) =>
          SPAN_UNITS.includes(trial.op) &&
          `${Math.trunc(Number(answerOf(ask, { ...trial, op: `total${capitalized(trial.op)}` })))}`,
      },
      editing(
        "A TimeSpan's totals are whole numbers",
        (text, { op }) => op.startsWith("total") && `${Math.trunc(Number(text))}`,
      ),
    ],
  },
  {
    id: "offsets",
    name: "DateTimeOffset",
    words:
      "A DateTimeOffset is a wall time with an offset of whole minutes, at most 14 hours. Its parts and formats are the wall time's, except that `r` and `u` convert to UTC, `U` is a FormatException, and no format is `G` followed by ` zzz`. Comparing and subtracting go by the instant, and only `EqualsExact` looks at the offset. A DateTime of kind Utc or Local converts only at its own offset.",
    examples: [
      formatting("datetimeoffset", BERLIN),
      formatting("datetimeoffset", BERLIN, "u"),
      { op: "equals", type: "datetimeoffset", a: BERLIN, b: "2009-06-15T11:45:30.0000000+00:00" },
    ],
    isBasic: true,
    concerns: ({ op, type }) => (type === "datetimeoffset" && !/parse|fromJson/.test(op)) || CONVERSIONS.includes(op),
    experiments: [
      asking(
        "A DateTimeOffset's offset is ignored",
        ({ type, value, a, b }) =>
          type === "datetimeoffset" && { value: withoutOffset(value), a: withoutOffset(a), b: withoutOffset(b) },
      ),
      {
        title: "A DateTimeOffset is kept as UTC, without its offset",
        run(trial, ask) {
          const value =
            trial.type === "datetimeoffset" &&
            trial.value &&
            answerOf(ask, { op: "toUniversalTime", type: trial.type, value: trial.value });
          return value && ask({ ...trial, value });
        },
      },
      asking(
        "Without a format, a DateTimeOffset is printed without its offset",
        ({ op, format }) => op === "format" && !format && { format: "G" },
      ),
      asking("DateTimeOffsets are equal only at the same offset", ({ op }) => op === "equals" && { op: "equalsExact" }),
      editing("The minutes of an offset are lost", (text) => text.replace(/(?<=[+-]\d\d:)\d\d/, "00")),
      editing("The sign of an offset is reversed", (text) =>
        text.replace(/[+-](?=\d\d:\d\d$)/, (sign) => (sign === "+" ? "-" : "+")),
      ),
    ],
  },
  {
    id: "halves",
    name: "DateOnly and TimeOnly",
    words:
      "They are formatted as a DateTime is. A DateOnly takes `d` (the default), `D`, `M`, `Y`, `o` and `r`, and a TimeOnly `t` (the default), `T`, `o` and `r`; `o` and `r` show only that half. A custom format with an unquoted letter of the other half is a FormatException. A TimeOnly's arithmetic goes round the clock, so a difference is never negative. `IsBetween` includes its start and not its end, which may be on the next day.",
    examples: [
      formatting("dateonly", "2009-06-15", "r"),
      formatting("timeonly", "13:45:30.0000000"),
      formatting("dateonly", "2009-06-15", "yyyy HH"),
      { op: "difference", type: "timeonly", a: "01:00:00.0000000", b: "23:00:00.0000000" },
    ],
    isBasic: true,
    concerns: ({ op, type }) => (/only$/.test(type ?? "") && !/parse|json/i.test(op)) || op.endsWith("Only"),
    experiments: [
      insteadOf("FormatException", "A DateOnly or a TimeOnly takes any format of a DateTime", (trial, ask) =>
        ask(asDateTime(trial)),
      ),
      {
        title: "A DateOnly or a TimeOnly has a DateTime's standard formats",
        run: (trial, ask) => !isCustom(trial) && ask(asDateTime(trial)),
      },
      asking(
        "Without a format, a TimeOnly shows its seconds",
        ({ op, type, format }) => op === "format" && type === "timeonly" && !format && { format: "T" },
      ),
      asking(
        "The difference of two TimeOnlys may be negative",
        ({ op }) => op === "difference" && { type: "timespan" },
      ),
      { title: "IsBetween includes its end", run: ({ op, value, b }) => op === "isBetween" && value === b && "true" },
      {
        title: "IsBetween does not go past midnight",
        run: ({ op, a = "", b = "" }) => op === "isBetween" && a > b && "false",
      },
    ],
  },
  {
    id: "date-all-formats",
    name: "GetDateTimeFormats",
    words:
      "It prints the value in each pattern that the culture has for a standard format, the usual one first. For `f`, `F`, `g`, `G` and `U`, that is each date pattern with each time pattern. Without a letter it does so for all of `dDfFgGmMoOrRstTuUyY`.",
    examples: [{ op: "dateTimeFormats", type: "datetime", value: "2009-06-15T13:45:30.0000000", format: "t" }],
    isBasic: true,
    concerns: ({ op }) => op === "dateTimeFormats",
    experiments: [editing("GetDateTimeFormats gives only the usual pattern", (text) => text.split("\n")[0])],
  },
];

function answerOf(ask: Ask, trial: Trial): string | undefined {
  const outcome = ask(trial);
  return "ok" in outcome ? outcome.ok : undefined;
}

/** Before it is rounded; NaN for a call that does not round. */
function ticksMeant({ op, unit, amount, value }: Trial, ask: Ask): number {
  const span = op === "fromUnits" ? answerOf(ask, { op, type: "timespan", unit, amount: "1" }) : value;
  const ticks = Number(
    amount !== undefined && span !== undefined
      ? answerOf(ask, { op: "ticks", type: "timespan", value: span })
      : undefined,
  );
  return op === "divideBy" ? ticks / Number(amount) : ticks * Number(amount);
}

function asDateTime(trial: Trial): Trial {
  if (trial.op !== "format") return trial;
  return {
    ...trial,
    type: "datetime",
    value: trial.type === "dateonly" ? `${trial.value}T00:00:00.0000000` : `0001-01-01T${trial.value}`,
  };
}
