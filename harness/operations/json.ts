import { ArgumentException, type Decimal, FormatException, typed } from "../../src/index.ts";
import { JsonException, parseJson, stringifyJson } from "../../src/json.ts";
import { type Case, isFloat, isTime, TIME_TYPES, type TimeType, type ValueType } from "../cases/case.ts";
import { TIME_CLASSES, type TimeValue } from "../cases/time-values.ts";
import { readOperand } from "../cases/values.ts";
import { drawDateTime, drawIsoText } from "../generators/dates.ts";
import { drawJsonText, drawJsonValue } from "../generators/json-texts.ts";
import type { Operation } from "./operation.ts";
import { csharpName, dotnetName, literal } from "./spelling.ts";

const NUMBERS = ["decimal", "double", "single", "int64", "uint64"] as const;
const OTHER_TIMES = TIME_TYPES.filter((type) => type !== "datetime");

type JsonNumber = (typeof NUMBERS)[number];

export const JSON_OPERATIONS: readonly Operation[] = [
  writing(["datetime"], { datetime: [2, (dice) => ({ type: "datetime", value: drawDateTime(dice) })] }),
  writing([...OTHER_TIMES, ...NUMBERS], {}),
  reading(["datetime"], { datetime: [4, (dice) => ({ type: "datetime", text: drawIsoText(dice) })] }),
  reading([...OTHER_TIMES, ...NUMBERS], {}),
];

function writing(types: readonly ValueType[], basic: Operation["draws"]): Operation {
  return {
    op: "toJson",
    types,
    fields: ["type", "value", "timeZone?"],
    result: () => "string",
    draws: { ...basic, json: [types.length, (dice) => drawJsonValue(dice, dice.pick(types))] },
    call(testCase, options) {
      const { type } = testCase;
      const value = readOperand(testCase, "value", options);
      if (isTime(type)) return (value as TimeValue).toJSON();
      return refusingAs(ArgumentException, () =>
        stringifyJson(isFloat(type) ? typed(type, value as number) : (value as Decimal), options),
      );
    },
    csharp: ({ type }) => `JsonSerializer.Serialize(value)${isTime(type) ? ".Trim('\"')" : ""}`,
    typescript: ({ type }, options) =>
      isTime(type)
        ? "value.toJSON()"
        : `stringifyJson(${isFloat(type) ? `typed("${type}", value)` : "value"}${options()})`,
  };
}

function reading(types: readonly ValueType[], basic: Operation["draws"]): Operation {
  return {
    op: "fromJson",
    types,
    fields: ["type", "text", "timeZone?"],
    result: ({ type = "datetime" }) => type,
    draws: { ...basic, json: [2 * types.length, (dice) => drawJsonText(dice, dice.pick(types))] },
    call({ type, text = "" }, { profile, timeZone }) {
      if (isTime(type)) return TIME_CLASSES[type as TimeType].fromJSON(text, { profile, timeZone });
      // The library reads numbers from strings too, as ASP.NET Core does. The serializer's own defaults do not.
      if (/^[\s\ufeff]*"|^\ufeff/.test(text)) throw new FormatException("A number is not read from a string.");
      return refusingAs(FormatException, () => parseJson(text, type as JsonNumber, { profile }));
    },
    csharp: spellReading,
    typescript: ({ type, text }, options) =>
      isTime(type)
        ? `${dotnetName(type)}.fromJSON(${literal(text)}${type === "dateonly" ? "" : options()})`
        : `parseJson(${literal(text)}, "${type}"${options()})`,
  };
}

function spellReading({ type, text = "", timeZone }: Case): string {
  const read = `JsonSerializer.Deserialize<${csharpName(type)}>(${literal(isTime(type) ? JSON.stringify(text) : text)})`;
  return type === "datetime" && timeZone === undefined && /[+-]\d\d(:\d\d)?$/.test(text.slice(10))
    ? `${read}.ToUniversalTime()`
    : read;
}

/** Cases name the exception that .NET wraps. */
function refusingAs<Result>(Exception: new (message: string) => Error, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof JsonException ? new Exception(error.message) : error;
  }
}
