import { type Case, isNumber, TIME_TYPES, TIME_UNITS, type TimeType, type ValueType } from "../../cases/case.ts";
import { capitalized, dotnetName } from "../../operations/spelling.ts";
import { OPERATIONS } from "../../operations/table.ts";
import type { Call, Member, Method } from "./call.ts";
import { type Span, UnreadableError } from "./syntax.ts";
import type { Value } from "./values.ts";

/** Those whose name in C# is not that of their operation. */
const RENAMED: Readonly<Record<string, string>> = {
  toUnixMilliseconds: "ToUnixTimeMilliseconds",
  toUnixSeconds: "ToUnixTimeSeconds",
  negateSpan: "Negate",
};

const PART_COUNTS: Readonly<Partial<Record<TimeType, number>>> = { datetime: 7, dateonly: 3, timeonly: 5, timespan: 6 };

/** Those that take nothing are all found in the table of operations. */
const READINGS = OPERATIONS.filter(
  ({ op, types, fields }) => fields.join() === "type,value,timeZone?" && op !== "toJson" && types.length > 0,
);

export const TIME_MEMBERS: readonly [string, Member][] = [
  ...READINGS.map(({ op }) => member(RENAMED[op] ?? capitalized(op), () => ({ op }))),
  ...TIME_UNITS.map((unit) =>
    member(`Add${capitalized(unit)}`, (call) => ({ op: "addTime", unit, amount: call.take(1)[0].value })),
  ),
  member("ToOffset", (call) => ({ op: "toOffset", span: call.take(1)[0].value })),
  ...Object.entries({ Add: "+", Subtract: "-", Multiply: "*", Divide: "/" }).map(
    ([name, operator]): [string, Member] => [
      name,
      (call, self) => call.ask(timeOperation(call.span, operator, self, call.take(1)[0])),
    ],
  ),
];

export const TIME_FUNCTIONS: readonly [string, Method][] = [
  ...TIME_TYPES.flatMap((type): [string, Method][] => [
    [
      `new ${type}`,
      (call) => (type === "datetimeoffset" ? newOffset(call) : construct(call, type, call.take(7) as Value[])),
    ],
    [`${type}.ParseExact`, (call) => parseExact(call, type)],
  ]),
  ...TIME_UNITS.slice(2, -1).map((unit) =>
    maker(`timespan.From${capitalized(unit)}`, ({ value }) => ({
      op: "fromUnits",
      type: "timespan",
      unit,
      amount: value,
    })),
  ),
  maker("timespan.FromTicks", ({ value }) => ({ op: "fromTicks", type: "timespan", text: value })),
  maker("datetime.FromOADate", ({ value }) => ({ op: "fromOADate", type: "datetime", amount: value })),
  ...["Milliseconds", "Seconds"].map((unit) =>
    maker(`datetimeoffset.FromUnixTime${unit}`, ({ value }) => ({
      op: `fromUnix${unit}`,
      type: "datetimeoffset",
      text: value,
    })),
  ),
  maker("dateonly.FromDateTime", ({ type, value }) => ({ op: "toDateOnly", type: type as ValueType, value })),
  ...["DateTime", "TimeSpan"].map((name) =>
    maker(`timeonly.From${name}`, ({ type, value }) => ({ op: "toTimeOnly", type: type as ValueType, value })),
  ),
];

const TIME_OPERATORS: Readonly<Record<string, readonly [ofTwo: string, withSpan: string, withNumber: string]>> = {
  "+": ["", "addSpan", ""],
  "-": ["difference", "subtractSpan", ""],
  "*": ["", "", "multiplyBy"],
  "/": ["ratio", "", "divideBy"],
};

/** The case for an arithmetic operator whose left operand is a time. */
export function timeOperation(span: Span, operator: string, left: Value, right: Value): Case {
  const [type, other] = [left.type as ValueType, right.type as ValueType];
  const [ofTwo, withSpan, withNumber] = TIME_OPERATORS[operator] ?? [];
  if (other === type && ofTwo) return { op: ofTwo, type, a: left.value, b: right.value };
  if (other === "timespan" && withSpan) return { op: withSpan, type, value: left.value, span: right.value };
  if (isNumber(other) && withNumber) return { op: withNumber, type, value: left.value, amount: right.value };
  throw new UnreadableError(`C# has no ${operator} for a ${dotnetName(type)} and this operand.`, span);
}

function member(name: string, caseOf: (call: Call) => Case): [string, Member] {
  return [name, (call, { type, value }) => call.ask({ ...caseOf(call), type: type as ValueType, value })];
}

function maker(name: string, caseOf: (operand: Value) => Case): [string, Method] {
  return [name, (call) => call.ask(caseOf(call.take(1)[0]))];
}

function construct(call: Call, type: TimeType, operands: readonly Value[]): Value {
  const given = operands.map(({ value }) => value);
  // A TimeSpan of three numbers has no days.
  const parts = [...(type === "timespan" && given.length === 3 ? ["0"] : []), ...given, 0, 0, 0, 0].slice(
    0,
    PART_COUNTS[type],
  );
  const { value } = call.ask(
    given.length === 1 ? { op: "fromTicks", type, text: given[0] } : { op: "fromParts", type, text: parts.join() },
  );
  return { type, value: value + (call.setting("kind") === "Utc" ? "Z" : "") };
}

function newOffset(call: Call): Value {
  const operands = call.take(8) as Value[];
  const offset = operands.at(-1)?.type === "timespan" ? operands.pop() : undefined;
  const { value } = operands[0]?.type === "datetime" ? operands[0] : construct(call, "datetime", operands);
  return call.ask({ op: offset ? "atOffset" : "toDateTimeOffset", type: "datetime", value, span: offset?.value });
}

function parseExact(call: Call, type: TimeType): Value {
  const [text, format = text] = call.take(3);
  return call.ask({
    op: "parseExact",
    type,
    text: call.text(text),
    format: call.text(format),
    styles: call.setting("styles"),
    culture: call.culture,
  });
}
