import {
  type Case,
  type Operand,
  TIME_TYPES,
  type TimeType,
  type TimeUnit,
  typeOfOperand,
  type ValueType,
} from "../cases/case.ts";
import { readOperand } from "../cases/values.ts";
import { drawAddition, drawDatePair, drawDateTime } from "../generators/dates.ts";
import type { Draw } from "../generators/dice.ts";
import { drawOperands } from "../generators/time-operands.ts";
import type { Operation } from "./operation.ts";
import { capitalized, csharpValue, typescriptValue } from "./spelling.ts";

/** A property or a method of some of the five types. The library's name for it is .NET's in camelCase. */
interface Member {
  readonly op: string;
  readonly types: readonly TimeType[];
  /** The first is what it is a member of. Default: `value` alone. */
  readonly operands?: readonly Operand[];
  /** Default: the type itself. */
  readonly result?: ValueType;
  /** Default: the op. With units, each unit's name follows it. */
  readonly name?: string;
  readonly units?: readonly TimeUnit[];
  readonly isProperty?: boolean;
  /** Whether the library's method takes options. */
  readonly hasOptions?: (testCase: Case) => boolean;
  readonly csharp?: (testCase: Case) => string;
  /** In the suite `time`. Default: 1 for each type. */
  readonly weight?: number;
  /** In the suite `datetime`, which has neither zones nor the other types. */
  readonly basic?: readonly [weight: number, draw: Draw<Omit<Case, "op">>];
}

const BOTH: readonly TimeType[] = ["datetime", "datetimeoffset"];
const DATES: readonly TimeType[] = [...BOTH, "dateonly"];
const CLOCKS: readonly TimeType[] = [...BOTH, "timeonly"];
const PAIR: readonly Operand[] = ["a", "b"];
const WITH_SPAN: readonly Operand[] = ["value", "span"];
const WITH_AMOUNT: readonly Operand[] = ["value", "amount"];
const SPAN_UNITS = ["days", "hours", "minutes", "seconds", "milliseconds", "microseconds", "nanoseconds"];

const always = () => true;
const ofFractions = (testCase: Case) => typeOfOperand(testCase, "amount") === "double";
const basic = (weight: number): NonNullable<Member["basic"]> => [
  weight,
  (dice) => ({ type: "datetime", value: drawDateTime(dice) }),
];
const basicPair: Member["basic"] = [2, (dice) => ({ type: "datetime", ...drawDatePair(dice) })];
const property = (op: string, types: readonly TimeType[], result: ValueType, more?: Partial<Member>): Member => ({
  op,
  types,
  result,
  isProperty: true,
  ...more,
});
const adding = (types: readonly TimeType[], units: readonly TimeUnit[], more?: Partial<Member>): Member => ({
  op: "addTime",
  types,
  operands: WITH_AMOUNT,
  name: "add",
  units,
  hasOptions: ofFractions,
  weight: 4,
  ...more,
});

const MEMBERS: readonly Member[] = [
  property("ticks", [...CLOCKS, "timespan"], "int64", { basic: basic(2) }),
  ...["year", "month", "day"].map((op) => property(op, DATES, "int32", { basic: basic(1) })),
  ...["hour", "minute", "second", "millisecond"].map((op) => property(op, CLOCKS, "int32", { basic: basic(1) })),
  ...["microsecond", "nanosecond"].map((op) => property(op, CLOCKS, "int32")),
  property("dayOfWeek", DATES, "int32", { basic: basic(2), csharp: () => "(int)value.DayOfWeek" }),
  property("dayOfYear", DATES, "int32", { basic: basic(2) }),
  property("date", BOTH, "datetime", { basic: basic(1) }),
  property("timeOfDay", BOTH, "timespan"),
  property("dayNumber", ["dateonly"], "int32"),
  property("offset", ["datetimeoffset"], "timespan"),
  property("utcTicks", ["datetimeoffset"], "int64"),
  ...["dateTime", "utcDateTime"].map((op) => property(op, ["datetimeoffset"], "datetime")),
  ...SPAN_UNITS.map((unit) => property(unit, ["timespan"], "int32")),
  ...SPAN_UNITS.map((unit) => property(`total${capitalized(unit)}`, ["timespan"], "double", { weight: 2 })),

  { op: "toOADate", types: ["datetime"], result: "double", basic: basic(6) },
  { op: "toFileTimeUtc", types: ["datetime"], result: "int64", basic: basic(3) },
  { op: "toFileTime", types: BOTH, result: "int64", hasOptions: ({ type }) => type === "datetime", weight: 3 },
  { op: "toUnixMilliseconds", types: ["datetimeoffset"], result: "int64", name: "toUnixTimeMilliseconds" },
  { op: "toUnixSeconds", types: ["datetimeoffset"], result: "int64", name: "toUnixTimeSeconds" },
  { op: "toLocalTime", types: BOTH, hasOptions: always, weight: 12 },
  { op: "toUniversalTime", types: BOTH, hasOptions: ({ type }) => type === "datetime", weight: 9 },
  {
    op: "localDateTime",
    types: ["datetimeoffset"],
    result: "datetime",
    name: "toLocalDateTime",
    hasOptions: always,
    csharp: () => "value.LocalDateTime",
    weight: 4,
  },
  { op: "toOffset", types: ["datetimeoffset"], operands: WITH_SPAN, weight: 4 },
  { op: "toTimeSpan", types: ["timeonly"], result: "timespan" },

  {
    op: "compare",
    types: TIME_TYPES,
    operands: PAIR,
    result: "int32",
    basic: basicPair,
    csharp: () => "Math.Sign(a.CompareTo(b))",
  },
  { op: "equals", types: TIME_TYPES, operands: PAIR, result: "boolean", basic: basicPair, csharp: () => "a == b" },
  { op: "equalsExact", types: ["datetimeoffset"], operands: PAIR, result: "boolean" },
  { op: "isBetween", types: ["timeonly"], operands: ["value", ...PAIR], result: "boolean", weight: 4 },

  adding(BOTH, ["years", "months", "days", "hours", "minutes", "seconds", "milliseconds", "ticks"], {
    basic: [46, drawAddition],
    weight: 8,
  }),
  adding(["dateonly"], ["years", "months", "days"]),
  adding(["timeonly"], ["hours", "minutes"]),
  // A subject that offers `add` or `multiply` means decimals, so these have names of their own.
  { op: "addSpan", types: [...CLOCKS, "timespan"], operands: WITH_SPAN, name: "add", weight: 4 },
  { op: "subtractSpan", types: BOTH, operands: WITH_SPAN, name: "subtract", weight: 3 },
  {
    op: "difference",
    types: [...CLOCKS, "timespan"],
    operands: PAIR,
    result: "timespan",
    name: "subtract",
    csharp: () => "a - b",
    weight: 4,
  },
  { op: "ratio", types: ["timespan"], operands: PAIR, result: "double", name: "divide", weight: 3 },
  { op: "multiplyBy", types: ["timespan"], operands: WITH_AMOUNT, name: "multiply", weight: 10 },
  { op: "divideBy", types: ["timespan"], operands: WITH_AMOUNT, name: "divide", weight: 7 },
  { op: "negateSpan", types: ["timespan"], name: "negate" },
  { op: "duration", types: ["timespan"] },
];

export const TIME_MEMBERS: readonly Operation[] = MEMBERS.map(toOperation);

function toOperation(member: Member): Operation {
  const { op, types, operands = ["value"], result, name = op, units, isProperty, hasOptions, weight = 1 } = member;
  const [receiver = "value", ...others] = operands;
  const nameFor = ({ unit }: Case) => (unit ? name + capitalized(unit) : name);
  const spell = (testCase: Case, own: string, spellValue: typeof csharpValue, last = "") => {
    const args = others.map((operand) =>
      operand === "amount" ? spellValue({ type: typeOfOperand(testCase, operand), value: testCase.amount }) : operand,
    );
    return `${receiver}.${own}${isProperty ? "" : `(${(args.join(", ") + last).replace(/^, /, "")})`}`;
  };
  return {
    op,
    types,
    fields: ["type", receiver, ...(units ? (["unit"] as const) : []), ...others, "timeZone?"],
    ...(units && { units }),
    result: ({ type = "datetime" }) => result ?? type,
    draws: {
      ...(member.basic && { datetime: member.basic }),
      time: [weight * types.length, (dice) => drawOperands(dice, { op, type: dice.pick(types), operands, units })],
    },
    call(testCase, options) {
      const target = readOperand(testCase, receiver, options) as object;
      const found: unknown = Reflect.get(target, nameFor(testCase));
      if (isProperty) return found;
      const args = others.map((operand) =>
        typeOfOperand(testCase, operand) === "int32"
          ? Number(testCase[operand])
          : readOperand(testCase, operand, options),
      );
      return Reflect.apply(found as () => unknown, target, hasOptions?.(testCase) ? [...args, options] : args);
    },
    csharp: member.csharp ?? ((testCase) => spell(testCase, capitalized(nameFor(testCase)), csharpValue)),
    typescript: (testCase, options) =>
      spell(testCase, nameFor(testCase), typescriptValue, hasOptions?.(testCase) ? options() : ""),
  };
}
