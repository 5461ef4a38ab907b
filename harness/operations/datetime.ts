import { DateTime, type FormatOptions } from "../../src/index.ts";
import { amountType, type Case, TIME_UNITS, type TimeUnit, type ValueType } from "../cases/case.ts";
import { valueProblem } from "../cases/values.ts";
import {
  drawAmount,
  drawDatePair,
  drawDateParts,
  drawDateTime,
  drawIsoText,
  drawLateInMonth,
  drawTicks,
  drawUnixMilliseconds,
} from "../generators/dates.ts";
import type { Dice, Draw } from "../generators/dice.ts";
import { int32List, listIn, type Operation } from "./operation.ts";
import { capitalized, csharpValue, literal, typescriptValue } from "./spelling.ts";

type Property =
  | "ticks"
  | "year"
  | "month"
  | "day"
  | "hour"
  | "minute"
  | "second"
  | "millisecond"
  | "dayOfWeek"
  | "dayOfYear"
  | "date";

/** A JavaScript Date holds 10^8 days on either side of 1970. */
const MAX_DATE_MILLISECONDS = 8.64e15;

export const DATE_TIME: readonly Operation[] = [
  property("ticks", "int64"),
  property("year"),
  property("month"),
  property("day"),
  property("hour"),
  property("minute"),
  property("second"),
  property("millisecond"),
  { ...property("dayOfWeek"), csharp: () => "(int)value.DayOfWeek" },
  property("dayOfYear"),
  property("date", "datetime"),
  reading("toOADate", "double", 6, (date) => date.toOADate(), "value.ToOADate()", "value.toOADate()"),
  reading(
    "toFileTimeUtc",
    "int64",
    3,
    (date) => date.toFileTimeUtc(),
    "value.ToFileTimeUtc()",
    "value.toFileTimeUtc()",
  ),
  reading(
    "toJson",
    "string",
    2,
    (date) => date.toJSON(),
    "JsonSerializer.Serialize(value).Trim('\"')",
    "value.toJSON()",
  ),
  reading(
    "toUnixMilliseconds",
    "int64",
    2,
    (date) => date.toDate().getTime(),
    "new DateTimeOffset(value.Ticks, TimeSpan.Zero).ToUnixTimeMilliseconds()",
    "value.toDate().getTime()",
  ),
  comparison("compare", "int32", "Math.Sign(DateTime.Compare(a, b))"),
  comparison("equals", "boolean", "a == b"),
  {
    op: "addTime",
    types: ["datetime"],
    fields: ["type", "value", "unit", "amount"],
    result: () => "datetime",
    draws: { datetime: [46, drawAddition] },
    call: ({ value = "", unit = "days", amount = "" }, options) => add(DateTime.fromJSON(value), unit, amount, options),
    csharp: (testCase) =>
      `value.Add${capitalized(testCase.unit)}(${csharpValue({ type: amountType(testCase), value: testCase.amount })})`,
    typescript(testCase, options) {
      const type = amountType(testCase);
      return `value.add${capitalized(testCase.unit)}(${typescriptValue({ type, value: testCase.amount })}${type === "double" ? options() : ""})`;
    },
  },
  {
    ...making("fromTicks", 2, (dice) => `${drawTicks(dice)}`),
    textProblem: (text) => valueProblem("int64", text),
    call: ({ text = "" }) => DateTime.fromTicks(BigInt(text)),
    csharp: ({ text }) => `new DateTime(${text})`,
    typescript: ({ text = "" }) => `DateTime.fromTicks(${BigInt(text)}n)`,
  },
  {
    ...making("fromUnixMilliseconds", 2, (dice) => `${drawUnixMilliseconds(dice)}`),
    textProblem: (text) =>
      /^-?\d+$/.test(text) && Math.abs(Number(text)) <= MAX_DATE_MILLISECONDS
        ? undefined
        : "a whole number up to 8.64e15",
    call: ({ text }) => DateTime.fromDate(new Date(Number(text))),
    csharp: ({ text }) => `DateTimeOffset.FromUnixTimeMilliseconds(${text}).UtcDateTime`,
    typescript: ({ text }) => `DateTime.fromDate(new Date(${Number(text)}))`,
  },
  {
    ...making("fromParts", 3, drawDateParts),
    textProblem: int32List(7),
    call: (testCase) => DateTime.fromParts(partsIn(testCase)),
    csharp: (testCase) => `new DateTime(${listIn(testCase).join(", ")})`,
    typescript: (testCase) =>
      `DateTime.fromParts({ ${Object.entries(partsIn(testCase))
        .map((entry) => entry.join(": "))
        .join(", ")} })`,
  },
  {
    ...making("fromJson", 4, drawIsoText),
    textProblem: (text) => (/^[ !#-[\]-~]*$/.test(text) ? undefined : "printable ASCII without quotes or backslashes"),
    call: ({ text = "" }, options) => DateTime.fromJSON(text, options),
    csharp: ({ text }) =>
      `JsonDocument.Parse(${literal(`"${text}"`)}).RootElement.GetDateTime() is var read && read.Kind == DateTimeKind.Local ? read.ToUniversalTime() : read`,
    typescript: ({ text }, options) => `DateTime.fromJSON(${literal(text)}${options()})`,
  },
];

function property(op: Property, result: ValueType = "int32"): Operation {
  return reading(
    op,
    result,
    op === "ticks" || op.startsWith("dayOf") ? 2 : 1,
    (date) => date[op],
    `value.${capitalized(op)}`,
    `value.${op}`,
  );
}

function reading(
  op: string,
  result: ValueType,
  weight: number,
  read: (date: DateTime) => unknown,
  csharp: string,
  typescript: string,
): Operation {
  return {
    op,
    types: ["datetime"],
    fields: ["type", "value"],
    result: () => result,
    draws: { datetime: [weight, (dice) => ({ type: "datetime", value: drawDateTime(dice) })] },
    call: ({ value = "" }) => read(DateTime.fromJSON(value)),
    csharp: () => csharp,
    typescript: () => typescript,
  };
}

function comparison(op: "compare" | "equals", result: ValueType, csharp: string): Operation {
  return {
    op,
    types: ["datetime"],
    fields: ["type", "a", "b"],
    result: () => result,
    draws: { datetime: [2, (dice) => ({ type: "datetime", ...drawDatePair(dice) })] },
    call: ({ a = "", b = "" }) => DateTime.fromJSON(a)[op](DateTime.fromJSON(b)),
    csharp: () => csharp,
    typescript: () => `a.${op}(b)`,
  };
}

function making(op: string, weight: number, drawText: Draw<string>): Omit<Operation, "call" | "csharp" | "typescript"> {
  return {
    op,
    types: ["datetime"],
    fields: ["type", "text"],
    result: () => "datetime",
    draws: { datetime: [weight, (dice) => ({ type: "datetime", text: drawText(dice) })] },
  };
}

function drawAddition(dice: Dice): Omit<Case, "op"> {
  const unit = dice.percent(25) ? dice.pick(["years", "months"] as const) : dice.pick(TIME_UNITS);
  const value = unit === "years" || unit === "months" ? drawLateInMonth(dice) : drawDateTime(dice);
  return { type: "datetime", value, unit, amount: drawAmount(dice, value, unit) };
}

function add(date: DateTime, unit: TimeUnit, amount: string, options: FormatOptions): DateTime {
  if (unit === "ticks") return date.addTicks(BigInt(amount));
  return date[`add${capitalized(unit)}` as `add${Capitalize<typeof unit>}`](Number(amount), options);
}

function partsIn(
  testCase: Case,
): Record<"year" | "month" | "day" | "hour" | "minute" | "second" | "millisecond", number> {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, millisecond = 0] = listIn(testCase);
  return { year, month, day, hour, minute, second, millisecond };
}
