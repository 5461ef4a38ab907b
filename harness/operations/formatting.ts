import { NUMBER_TYPES } from "../../src/convert/number-types.ts";
import * as library from "../../src/index.ts";
import { type Argument, type Case, isNumber, TIME_TYPES } from "../cases/case.ts";
import { readValue } from "../cases/values.ts";
import { drawComposite } from "../generators/composites.ts";
import { drawDateFormat } from "../generators/date-formats.ts";
import { drawDateTimeIn } from "../generators/dates.ts";
import { drawExtendedComposite, drawExtendedFormat } from "../generators/extended.ts";
import { drawFormattedNumber, drawLocalizedNumber } from "../generators/number-formats.ts";
import { drawDateCulture, INVARIANT } from "../generators/providers.ts";
import { drawAllFormats, drawFormattedTime, drawTimeComposite } from "../generators/time-formats.ts";
import type { Operation } from "./operation.ts";
import { csharpName, csharpValue, dotnetName, literal, typescriptValue } from "./spelling.ts";

type FormatFunction = (value: never, format: string | undefined, options: library.FormatOptions) => string;

const FORMAT_FUNCTIONS: Readonly<Record<string, FormatFunction>> = {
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
  half: library.formatHalf,
  int128: library.formatInt128,
  uint128: library.formatUInt128,
};

const formatOwn: FormatFunction = (value: library.DateTime, format, options) => value.toString(format, options);

const format: Operation = {
  op: "format",
  types: [...NUMBER_TYPES, ...TIME_TYPES, "enum"],
  fields: ["type", "value", "format?", "culture?", "numberFormat?", "timeZone?"],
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
    time: [230, drawFormattedTime],
    extended: [50, drawExtendedFormat],
  },
  call: ({ type = "double", value, format }, options) =>
    (FORMAT_FUNCTIONS[type] ?? formatOwn)(readValue(type, value, options) as never, format, options),
  csharp({ type, format }) {
    if (type === "enum") return `value.ToString(${format === undefined ? "" : literal(format)})`;
    const none = type === "timespan" ? "null, " : "";
    return `value.ToString(${format === undefined ? none : `${literal(format)}, `}culture)`;
  },
  typescript({ type = "double", format }, options) {
    const rest = (format === undefined ? "" : `, ${literal(format)}`) + (type === "enum" ? "" : options());
    return !FORMAT_FUNCTIONS[type] ? `value.toString(${rest.slice(2)})` : `format${dotnetName(type)}(value${rest})`;
  },
};

const composite: Operation = {
  op: "composite",
  types: [],
  fields: ["format", "args", "culture?", "numberFormat?", "timeZone?"],
  result: () => "string",
  draws: { composite: [1, drawComposite], time: [20, drawTimeComposite], extended: [4, drawExtendedComposite] },
  call: ({ format = "", args = [] }, options) =>
    library.stringFormat(
      format,
      args.map((argument) => toFormatArgument(argument, options)),
      options,
    ),
  csharp: (testCase) => spellStringFormat(testCase, "culture"),
  typescript: ({ format, args = [] }: Case, options) =>
    `stringFormat(${literal(format)}, [${args.map(spellFormatArgument).join(", ")}]${options()})`,
};

/** With a custom formatter that shows the format of each item whose argument is of `type`, and declines the others. */
const customComposite: Operation = {
  ...composite,
  op: "customComposite",
  types: ["decimal", "string", "boolean", "null", "datetime"],
  fields: ["type", ...composite.fields],
  draws: { extended: [5, (dice) => ({ type: dice.pick(customComposite.types), ...drawComposite(dice) })] },
  call({ type, format = "", args = [] }, options) {
    const values = args.map((argument) => toFormatArgument(argument, options));
    const taken = values.filter((_, index) => args[index]?.type === type);
    return library.stringFormat(format, values, {
      ...options,
      formatter: (own, value) => (taken.includes(value) ? `<${own ?? "none"}>` : undefined),
    });
  },
  csharp: (testCase) =>
    spellStringFormat(
      testCase,
      `new Echo(culture, item => item is ${testCase.type === "null" ? "null" : csharpName(testCase.type)})`,
    ),
  typescript(testCase, options) {
    const { type } = testCase;
    const test =
      type === "null"
        ? "=== null"
        : type === "string" || type === "boolean"
          ? undefined
          : `instanceof ${dotnetName(type)}`;
    const isTaken = test ? `item ${test}` : `typeof item === "${type}"`;
    return composite.typescript(testCase, () =>
      options(`formatter: (own, item) => (${isTaken} ? "<" + (own ?? "none") + ">" : undefined)`),
    );
  },
};

const dateTimeFormats: Operation = {
  op: "dateTimeFormats",
  types: ["datetime"],
  fields: ["type", "value", "format?", "culture?", "timeZone?"],
  formatProblem: (letter) => (letter.length === 1 ? undefined : "one letter"),
  result: () => "string",
  draws: { time: [8, drawAllFormats] },
  call: ({ value, format }, options) =>
    (readValue("datetime", value, options) as library.DateTime).getDateTimeFormats(format, options).join("\n"),
  csharp: ({ format }) =>
    `string.Join("\\n", value.GetDateTimeFormats(${format === undefined ? "" : `${literal(format)}[0], `}culture))`,
  typescript: ({ format }, options) =>
    `value.getDateTimeFormats(${((format === undefined ? "" : `, ${literal(format)}`) + options()).slice(2)}).join("\\n")`,
};

export const FORMATTING: readonly Operation[] = [format, composite, customComposite, dateTimeFormats];

function spellStringFormat({ format, args = [] }: Case, provider: string): string {
  return `string.Format(${provider}, ${literal(format)}, new object[] { ${args.map((argument, index) => csharpValue(argument, index)).join(", ")} })`;
}

function toFormatArgument({ type, value }: Argument, options: library.ZoneOptions): library.FormatArgument {
  const read = readValue(type, value, options);
  const plain = type === "int32" ? Number(read) : read;
  return needsTypeName(type) ? library.typed(type, plain as number | bigint) : plain;
}

function spellFormatArgument(argument: Argument): string {
  return needsTypeName(argument.type)
    ? `typed("${argument.type}", ${typescriptValue(argument)})`
    : typescriptValue(argument);
}

function needsTypeName(type: string): type is Exclude<library.NumberTypeName, "decimal"> {
  return isNumber(type) && type !== "decimal" && type !== "int32" && type !== "biginteger";
}
