import { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan, type ZoneOptions } from "../../src/index.ts";
import type { Case, Operand, TimeType, TimeUnit, ValueType } from "../cases/case.ts";
import { isLocal, TIME_CLASSES } from "../cases/time-values.ts";
import { readOperand, valueProblem } from "../cases/values.ts";
import { drawDateParts, drawDateTime, drawTicks, drawUnixMilliseconds } from "../generators/dates.ts";
import type { Draw } from "../generators/dice.ts";
import { drawOperands, drawParts, drawWholeFor } from "../generators/time-operands.ts";
import { int32List, listIn, type Operation } from "./operation.ts";
import { capitalized, csharpValue, dotnetName, typescriptValue } from "./spelling.ts";

// The calls that make a time from numbers, or from a time of another type.

type Spelled = Pick<Operation, "call" | "csharp" | "typescript">;

/** A JavaScript Date holds 10^8 days on either side of 1970. */
const MAX_DATE_MILLISECONDS = 8.64e15;
const SPAN_UNITS: readonly TimeUnit[] = ["days", "hours", "minutes", "seconds", "milliseconds", "microseconds"];

const PARTS: Readonly<Partial<Record<TimeType, readonly string[]>>> = {
  datetime: ["year", "month", "day", "hour", "minute", "second", "millisecond"],
  dateonly: ["year", "month", "day"],
  timeonly: ["hour", "minute", "second", "millisecond", "microsecond"],
  timespan: SPAN_UNITS,
};

const dateTimeIn = (testCase: Case, options: ZoneOptions) => readOperand(testCase, "value", options) as DateTime;
const spanIn = (testCase: Case) => readOperand(testCase, "span") as TimeSpan;
const amountIn = ({ amount }: Case, spell: typeof csharpValue) => spell({ type: "double", value: amount });

export const TIME_FACTORIES: readonly Operation[] = [
  fromText(
    "fromTicks",
    ["datetime", "timeonly", "timespan"],
    (text) => valueProblem("int64", text),
    [2, (dice) => `${drawTicks(dice)}`],
    {
      call: ({ type, text = "" }) => TIME_CLASSES[type as "timespan"].fromTicks(BigInt(text)),
      csharp: ({ type, text }) => `new ${dotnetName(type)}(${text})`,
      typescript: ({ type, text = "" }) => `${dotnetName(type)}.fromTicks(${BigInt(text)}n)`,
    },
  ),
  fromText(
    "fromUnixMilliseconds",
    ["datetime", "datetimeoffset"],
    unixProblem,
    [2, (dice) => `${drawUnixMilliseconds(dice)}`],
    {
      call: ({ type, text }) =>
        type === "datetime"
          ? DateTime.fromDate(new Date(Number(text)))
          : DateTimeOffset.fromUnixTimeMilliseconds(Number(text)),
      csharp: ({ type, text }) =>
        `DateTimeOffset.FromUnixTimeMilliseconds(${text})${type === "datetime" ? ".UtcDateTime" : ""}`,
      typescript: ({ type, text }) =>
        type === "datetime"
          ? `DateTime.fromDate(new Date(${Number(text)}))`
          : `DateTimeOffset.fromUnixTimeMilliseconds(${Number(text)})`,
    },
  ),
  fromText("fromUnixSeconds", ["datetimeoffset"], unixProblem, undefined, {
    call: ({ text }) => DateTimeOffset.fromUnixTimeSeconds(Number(text)),
    csharp: ({ text }) => `DateTimeOffset.FromUnixTimeSeconds(${text})`,
    typescript: ({ text }) => `DateTimeOffset.fromUnixTimeSeconds(${Number(text)})`,
  }),
  fromText("fromDayNumber", ["dateonly"], (text) => valueProblem("int32", text), undefined, {
    call: ({ text }) => DateOnly.fromDayNumber(Number(text)),
    csharp: ({ text }) => `DateOnly.FromDayNumber(${text})`,
    typescript: ({ text }) => `DateOnly.fromDayNumber(${Number(text)})`,
  }),
  ...Object.entries(PARTS).map(([type, names]) => fromParts(type as TimeType, names)),
  {
    ...fromOperands("fromUnits", ["timespan"], ["amount"], "timespan", 24, SPAN_UNITS),
    call: ({ unit, amount }) => TimeSpan[`from${capitalized(unit)}` as "fromDays"](Number(amount)),
    csharp: (testCase) => `TimeSpan.From${capitalized(testCase.unit)}(${amountIn(testCase, csharpValue)})`,
    typescript: (testCase) => `TimeSpan.from${capitalized(testCase.unit)}(${amountIn(testCase, typescriptValue)})`,
  },
  {
    ...fromOperands("fromOADate", ["datetime"], ["amount"], "datetime", 7),
    call: ({ amount }) => DateTime.fromOADate(Number(amount)),
    csharp: (testCase) => `DateTime.FromOADate(${amountIn(testCase, csharpValue)})`,
    typescript: (testCase) => `DateTime.fromOADate(${amountIn(testCase, typescriptValue)})`,
  },
  {
    ...fromOperands("toUnixMilliseconds", ["datetime"], ["value"], "int64", 1),
    draws: {
      datetime: [2, (dice) => ({ type: "datetime", value: drawDateTime(dice) })],
      time: [1, (dice) => drawOperands(dice, { op: "toUnixMilliseconds", type: "datetime", operands: ["value"] })],
    },
    call(testCase, options) {
      const value = dateTimeIn(testCase, options);
      return value.kind === "Local"
        ? DateTimeOffset.fromDateTime(value).toUnixTimeMilliseconds()
        : value.toDate().getTime();
    },
    csharp: ({ value = "" }) =>
      `new DateTimeOffset(${isLocal(value) ? "value" : "value.Ticks, TimeSpan.Zero"}).ToUnixTimeMilliseconds()`,
    typescript: ({ value = "" }) =>
      isLocal(value) ? "DateTimeOffset.fromDateTime(value).toUnixTimeMilliseconds()" : "value.toDate().getTime()",
  },
  {
    ...fromOperands("toDateTimeOffset", ["datetime"], ["value"], "datetimeoffset", 7),
    call: (testCase, options) => DateTimeOffset.fromDateTime(dateTimeIn(testCase, options), options),
    csharp: () => "new DateTimeOffset(value)",
    typescript: (_, options) => `DateTimeOffset.fromDateTime(value${options()})`,
  },
  {
    ...fromOperands("atOffset", ["datetime"], ["value", "span"], "datetimeoffset", 6),
    call: (testCase, options) => DateTimeOffset.fromDateTime(dateTimeIn(testCase, options), spanIn(testCase)),
    csharp: () => "new DateTimeOffset(value, span)",
    typescript: () => "DateTimeOffset.fromDateTime(value, span)",
  },
  {
    ...fromOperands("toDateOnly", ["datetime"], ["value"], "dateonly", 1),
    call: (testCase, options) => DateOnly.fromDateTime(dateTimeIn(testCase, options)),
    csharp: () => "DateOnly.FromDateTime(value)",
    typescript: () => "DateOnly.fromDateTime(value)",
  },
  {
    ...fromOperands("toTimeOnly", ["datetime", "timespan"], ["value"], "timeonly", 3),
    call(testCase, options) {
      const value = readOperand(testCase, "value", options);
      return value instanceof TimeSpan ? TimeOnly.fromTimeSpan(value) : TimeOnly.fromDateTime(value as DateTime);
    },
    csharp: ({ type }) => `TimeOnly.From${dotnetName(type)}(value)`,
    typescript: ({ type }) => `TimeOnly.from${dotnetName(type)}(value)`,
  },
  {
    ...fromOperands("toDateTime", ["dateonly"], ["value", "span"], "datetime", 2),
    call: (testCase) =>
      (readOperand(testCase, "value") as DateOnly).toDateTime(TimeOnly.fromTimeSpan(spanIn(testCase))),
    csharp: () => "value.ToDateTime(TimeOnly.FromTimeSpan(span))",
    typescript: () => "value.toDateTime(TimeOnly.fromTimeSpan(span))",
  },
];

function fromText(
  op: string,
  types: readonly TimeType[],
  textProblem: (text: string) => string | undefined,
  basic: readonly [weight: number, draw: Draw<string>] | undefined,
  spelled: Spelled,
): Operation {
  const others = types.filter((type) => type !== "datetime");
  const draw: Draw<Omit<Case, "op">> = (dice) => {
    const type = dice.pick(others);
    return { type, text: op === "fromParts" ? drawParts(dice, type) : `${drawWholeFor(dice, op, type)}` };
  };
  return {
    op,
    types,
    fields: ["type", "text"],
    textProblem,
    result: ({ type = "datetime" }) => type,
    draws: {
      ...(basic && { datetime: [basic[0], (dice) => ({ type: "datetime", text: basic[1](dice) })] }),
      ...(others.length > 0 && { time: [3, draw] }),
    },
    ...spelled,
  };
}

function fromParts(type: TimeType, names: readonly string[]): Operation {
  const entries = (testCase: Case) => listIn(testCase).map((part, index) => [names[index], part]);
  return fromText("fromParts", [type], int32List(names.length), type === "datetime" ? [3, drawDateParts] : undefined, {
    call: (testCase) => TIME_CLASSES[type].fromParts(Object.fromEntries(entries(testCase))),
    csharp: (testCase) => `new ${dotnetName(type)}(${listIn(testCase).join(", ")})`,
    typescript: (testCase) =>
      `${dotnetName(type)}.fromParts({ ${entries(testCase)
        .map((entry) => entry.join(": "))
        .join(", ")} })`,
  });
}

function fromOperands(
  op: string,
  types: readonly TimeType[],
  operands: readonly Operand[],
  result: ValueType,
  weight: number,
  units?: readonly TimeUnit[],
): Omit<Operation, keyof Spelled> {
  return {
    op,
    types,
    fields: ["type", ...(units ? (["unit"] as const) : []), ...operands, "timeZone?"],
    ...(units && { units }),
    result: () => result,
    draws: { time: [weight, (dice) => drawOperands(dice, { op, type: dice.pick(types), operands, units })] },
  };
}

function unixProblem(text: string): string | undefined {
  return /^-?\d+$/.test(text) && Math.abs(Number(text)) <= MAX_DATE_MILLISECONDS
    ? undefined
    : "a whole number up to 8.64e15";
}
