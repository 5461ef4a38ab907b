import { NUMBER_TYPES } from "../../src/convert/number-types.ts";
import * as library from "../../src/index.ts";
import type { Argument, Case } from "../cases/case.ts";
import { readValue } from "../cases/values.ts";
import { drawComposite } from "../generators/composites.ts";
import { drawDateFormat } from "../generators/date-formats.ts";
import { drawDateTimeIn } from "../generators/dates.ts";
import { drawFormattedNumber, drawLocalizedNumber } from "../generators/number-formats.ts";
import { drawDateCulture, INVARIANT } from "../generators/providers.ts";
import type { Operation } from "./operation.ts";
import { csharpValue, dotnetName, literal, typescriptValue } from "./spelling.ts";

type FormatFunction = (value: never, format: string | undefined, options: library.FormatOptions) => string;

const FORMAT_FUNCTIONS: Readonly<Record<string, FormatFunction>> = {
  decimal: (value: library.Decimal, format, options) => value.toString(format, options),
  datetime: (value: library.DateTime, format, options) => value.toString(format, options),
  double: library.formatDouble,
  single: library.formatSingle,
  sbyte: library.formatSByte,
  byte: library.formatByte,
  int16: library.formatInt16,
  uint16: library.formatUInt16,
  int32: library.formatInt32,
  uint32: library.formatUInt32,
  int64: library.formatInt64,
  uint64: library.formatUInt64,
  biginteger: library.formatBigInteger,
};

const format: Operation = {
  op: "format",
  types: [...NUMBER_TYPES, "datetime"],
  fields: ["type", "value", "format?", "culture?", "numberFormat?"],
  result: () => "string",
  draws: {
    standard: [1, (dice) => drawFormattedNumber(dice, "standard", INVARIANT)],
    custom: [1, (dice) => drawFormattedNumber(dice, "custom", INVARIANT)],
    cultures: [1, drawLocalizedNumber],
    datetime: [
      130,
      (dice) => {
        const culture = drawDateCulture(dice);
        return { type: "datetime", value: drawDateTimeIn(dice, culture), format: drawDateFormat(dice), culture };
      },
    ],
  },
  call: ({ type = "double", value, format }, options) =>
    FORMAT_FUNCTIONS[type]?.(readValue(type, value) as never, format, options),
  csharp: ({ format }) => `value.ToString(${format === undefined ? "" : `${literal(format)}, `}culture)`,
  typescript({ type, format }, options) {
    const rest = (format === undefined ? "" : `, ${literal(format)}`) + options();
    return type === "decimal" || type === "datetime"
      ? `value.toString(${rest.slice(2)})`
      : `format${dotnetName(type)}(value${rest})`;
  },
};

const composite: Operation = {
  op: "composite",
  types: [],
  fields: ["format", "args", "culture?", "numberFormat?"],
  result: () => "string",
  draws: { composite: [1, drawComposite] },
  call: ({ format = "", args = [] }, options) => library.stringFormat(format, args.map(toFormatArgument), options),
  csharp: ({ format, args = [] }) =>
    `string.Format(culture, ${literal(format)}, new object[] { ${args.map(csharpValue).join(", ")} })`,
  typescript: ({ format, args = [] }: Case, options) =>
    `stringFormat(${literal(format)}, [${args.map(spellFormatArgument).join(", ")}]${options()})`,
};

export const FORMATTING: readonly Operation[] = [format, composite];

function toFormatArgument({ type, value }: Argument): library.FormatArgument {
  const read = readValue(type, value);
  const plain = type === "int32" ? Number(read) : read;
  return needsTypeName(type) ? library.typed(type, plain as number | bigint) : plain;
}

function spellFormatArgument(argument: Argument): string {
  return needsTypeName(argument.type)
    ? `typed("${argument.type}", ${typescriptValue(argument)})`
    : typescriptValue(argument);
}

function needsTypeName(type: string): type is Exclude<library.NumberTypeName, "decimal"> {
  return (
    type !== "decimal" &&
    type !== "int32" &&
    type !== "biginteger" &&
    NUMBER_TYPES.includes(type as library.NumberTypeName)
  );
}
