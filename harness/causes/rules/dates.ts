import { type Case, isTime, TIME_UNITS } from "../../cases/case.ts";
import { asking, type Experiment, editing, type Rule, replacing } from "../rule.ts";

const NOON = "2024-01-31T12:00:00.0000000";
const PARTS = [
  "year",
  "month",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
  "dayOfWeek",
  "dayOfYear",
  "date",
  "fromParts",
];
const EPOCHS = [
  "ticks",
  "fromTicks",
  "toOADate",
  "fromOADate",
  "toFileTimeUtc",
  "toFileTime",
  "toUnixMilliseconds",
  "fromUnixMilliseconds",
  "toUnixSeconds",
  "fromUnixSeconds",
  "dayNumber",
  "fromDayNumber",
];
const OLE_EPOCH_MS = Date.UTC(1899, 11, 30);

const reading = (op: string, value: string): Case => ({ op, type: "datetime", value });
const adding = (unit: Case["unit"], amount: string): Case => ({
  op: "addTime",
  type: "datetime",
  value: NOON,
  unit,
  amount,
});
const isAmong =
  (ops: readonly string[]) =>
  ({ op, type }: Case) =>
    isTime(type) && type !== "timespan" && ops.includes(op);
const toMilliseconds = (text: string | undefined) => text?.replace(/(?<=\.\d{3})\d{4}/, "0000");

export const DATE_RULES: readonly Rule[] = [
  {
    id: "date-ticks",
    name: "Ticks and kinds",
    words:
      "A DateTime counts ticks of 100 ns from 0001-01-01, so a second has seven digits of fraction, as it has in the other time types. Its kind, Utc, Local or unspecified, is kept by arithmetic, and ignored by comparison.",
    examples: [
      reading("ticks", "0001-01-01T00:00:01.0000001"),
      { op: "equals", type: "datetime", a: NOON, b: `${NOON}Z` },
    ],
    concerns: ({ type }) => isTime(type),
    experiments: [
      asking("A time keeps only milliseconds", ({ value, a, b, span }) => ({
        span: toMilliseconds(span),
        value: toMilliseconds(value),
        a: toMilliseconds(a),
        b: toMilliseconds(b),
      })),
      editing("A time keeps only milliseconds", (text, { op }) => op !== "format" && toMilliseconds(text)),
      asking("A DateTime loses its kind", replacing("value", /Z$/, "")),
      asking(
        "Every DateTime is of kind Utc",
        (trial) => trial.type === "datetime" && replacing("value", /(?<=\.\d{7})$/, "Z")(trial),
      ),
      {
        title: "Dates of different kinds are unequal",
        run: ({ op, type, a, b }) => op === "equals" && type === "datetime" && `${a === b}`,
      },
    ],
  },
  {
    id: "date-add",
    name: "Adding to a date",
    words:
      "AddMonths and AddYears keep the day of the month, or take the last day of a month that lacks it. AddDays down to AddMilliseconds take fractions, and truncate them to ticks. All of these, and adding or subtracting a TimeSpan, move the wall time and know nothing of summer time. A result outside the years 1 to 9999 is an ArgumentOutOfRangeException.",
    examples: [adding("months", "1"), adding("seconds", "0.00000019")],
    isBasic: true,
    concerns: isAmong(["addTime", "addSpan", "subtractSpan", "difference"]),
    experiments: [
      {
        title: "A day that the new month lacks runs over into the next month",
        run(trial, ask) {
          const { value = "", unit } = trial;
          const first =
            (unit === "months" || unit === "years") &&
            ask({ ...trial, value: `${value.slice(0, 8)}01${value.slice(10)}` });
          return (
            first &&
            "ok" in first &&
            ask({ ...trial, value: first.ok, unit: "days", amount: `${Number(value.slice(8, 10)) - 1}` })
          );
        },
      },
      ...[Math.trunc, Math.round, Math.floor].map((toWhole) =>
        asking(
          "The fraction of an amount of time is lost",
          ({ amount, unit }) => unit !== undefined && unit !== "ticks" && { amount: `${toWhole(Number(amount))}` },
        ),
      ),
      asking(
        "A month is taken for 30 days",
        ({ unit, amount }) => unit === "months" && { unit: "days", amount: `${30 * Number(amount)}` },
      ),
      asking(
        "A year is taken for 365 days",
        ({ unit, amount }) => unit === "years" && { unit: "days", amount: `${365 * Number(amount)}` },
      ),
    ],
    features: TIME_UNITS.map((unit) => ({
      name: `Adding ${unit}`,
      without: (testCase) => testCase.unit === unit && { unit: unit === "days" ? "hours" : "days", amount: "1" },
    })),
  },
  {
    id: "date-parts",
    name: "The parts of a date",
    words:
      "Month and DayOfYear count from 1. DayOfWeek is 0 for Sunday and 6 for Saturday. Millisecond is truncated. In any culture, the calendar of these parts is the Gregorian one, back to the year 1: a century is a leap year only if 400 divides it. Parts that make no date are an ArgumentOutOfRangeException.",
    examples: [
      reading("dayOfWeek", "2024-03-03T00:00:00.0000000"),
      reading("dayOfYear", "1900-03-01T00:00:00.0000000"),
    ],
    isBasic: true,
    concerns: isAmong([...PARTS, "microsecond", "nanosecond", "timeOfDay", "compare", "equals"]),
    experiments: [
      part("DayOfWeek counts from Monday", "dayOfWeek", (day) => (day + 6) % 7),
      part("DayOfWeek is 7 for Sunday", "dayOfWeek", (day) => day || 7),
      ...PARTS.slice(0, -2).flatMap((op) =>
        [1, -1].map((by) => part(`The ${op} is one too ${by > 0 ? "high" : "low"}`, op, (value) => value + by)),
      ),
    ],
  },
  {
    id: "date-epochs",
    name: "Other counts of time",
    words:
      "An OLE Automation date counts days from 1899-12-30, to the millisecond; before that day the whole days count down while the fraction still counts up, and before the year 100 it is an OverflowException. A file time counts ticks from 1601. Unix time counts from 1970, rounded down, and a day number from 0001-01-01. FromOADate rounds to the millisecond.",
    examples: [
      reading("toOADate", "1899-12-29T06:00:00.0000000"),
      reading("toUnixMilliseconds", "1969-12-31T23:59:59.9999999"),
    ],
    isBasic: true,
    concerns: isAmong(EPOCHS),
    experiments: [
      {
        title: "OLE dates run straight on before 1899-12-30",
        run: ({ op, value = "" }) =>
          op === "toOADate" && `${(Date.parse(`${value.slice(0, 23)}Z`) - OLE_EPOCH_MS) / 864e5}`,
      },
      part("Unix time is rounded up, or toward 1970", "toUnixMilliseconds", (milliseconds) => milliseconds + 1),
      part("Unix time is rounded up, or toward 1970", "toUnixSeconds", (seconds) => seconds + 1),
      editing("Ticks go through a double", (text) => /^\d+$/.test(text) && `${BigInt(Number(text))}`),
    ],
  },
];

function part(title: string, op: string, change: (value: number) => number): Experiment {
  return editing(title, (text, trial) => trial.op === op && `${change(Number(text))}`);
}
