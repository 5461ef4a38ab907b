import { checkString, quote, wrongType } from "../arguments.ts";
import type { DateOnly } from "../datetime/date-only.ts";
import type { DateTime } from "../datetime/date-time.ts";
import type { DateTimeOffset } from "../datetime/date-time-offset.ts";
import { formatMoment } from "../datetime/format.ts";
import { makeMoment } from "../datetime/moment.ts";
import { stampOfDate, type TimeOptions } from "../datetime/options.ts";
import type { TimeOnly } from "../datetime/time-only.ts";
import type { TimeSpan } from "../datetime/time-span.ts";
import type { Decimal } from "../decimal/decimal.ts";
import { FormatException } from "../errors.ts";
import { checkResultLength } from "../limits.ts";
import { entryFor } from "../options.ts";
import { classNameOf } from "../value-class.ts";
import { formatBigInteger } from "./big-integer.ts";
import { compileComposite } from "./composite-compile.ts";
import type { EnumValue } from "./enum.ts";
import { formatDouble } from "./float.ts";
import { formatInt32, formatInt64 } from "./integer.ts";
import { FORMAT_PROFILES } from "./profile.ts";
import { TypedNumber } from "./typed.ts";

type Formattable = Decimal | DateTime | DateTimeOffset | DateOnly | TimeOnly | TimeSpan | EnumValue;
export type FormatArgument = number | bigint | string | boolean | null | Date | TypedNumber | Formattable;

/** .NET's `ICustomFormatter.Format`. `format` is `undefined` for an item without one. Without a text, the item is printed as usual. */
export type CustomFormatter<Argument = FormatArgument> = (
  format: string | undefined,
  value: Argument,
) => string | null | undefined;

export interface CompositeOptions<Argument = FormatArgument> extends TimeOptions {
  /** It is asked about every item first, so an argument may be of any type that it prints. */
  readonly formatter?: CustomFormatter<Argument> | undefined;
}

/**
 * .NET's `string.Format(provider, format, args)`. A `number` is an Int32 if it is whole and fits, else an Int64
 * if it is a safe integer, else a Double; a `bigint` is a BigInteger; a `Date` is Utc. See `typed` for others.
 */
export function stringFormat(format: string, args: readonly FormatArgument[], options?: CompositeOptions): string;
export function stringFormat<Argument>(
  format: string,
  args: readonly Argument[],
  options: CompositeOptions<Argument> & { formatter: unknown },
): string;
export function stringFormat(format: string, args: readonly unknown[], options?: CompositeOptions<never>): string {
  if (!Array.isArray(args)) throw wrongType("args", "an array", args);
  const { items, tail, malformedAt } = compileComposite(
    checkString("format", format),
    entryFor(options, FORMAT_PROFILES),
  );
  let text = "";
  for (const { before, index, width, format: itemFormat } of items) {
    if (index >= args.length) throw new FormatException(`The format asks for {${index}}, but args has ${args.length}.`);
    const item =
      customText(options, itemFormat, args[index]) ?? formatArgument(args[index], index, itemFormat, options);
    checkResultLength(text.length + Math.max(Math.abs(width), item.length));
    const padding = spaces(Math.abs(width) - item.length);
    text += width < 0 ? before + item + padding : before + padding + item;
  }
  if (malformedAt >= 0)
    throw new FormatException(
      `The format ${quote(format)} has a stray brace or a malformed item at offset ${malformedAt}.`,
    );
  checkResultLength(text.length + tail.length);
  return text + tail;
}

function customText(options: CompositeOptions<never> | undefined, format: string, value: unknown): string | undefined {
  const formatter = options?.formatter;
  if (formatter === undefined) return undefined;
  if (typeof formatter !== "function") throw wrongType("formatter", "a function", formatter);
  const text = formatter(format || undefined, value as never) ?? undefined;
  return text === undefined ? text : checkString("The formatter's result", text);
}

const SPACES = /* @__PURE__ */ Array.from({ length: 32 }, (_, count) => " ".repeat(count));

function spaces(count: number): string {
  return count <= 0 ? "" : (SPACES[count] ?? " ".repeat(count));
}

function formatArgument(value: unknown, index: number, format: string, options: TimeOptions | undefined): string {
  if (typeof value === "number") {
    if (!Number.isSafeInteger(value) || Object.is(value, -0)) return formatDouble(value, format, options);
    return (value | 0) === value ? formatInt32(value, format, options) : formatInt64(value, format, options);
  }
  if (typeof value === "string") return value;
  if (typeof value === "bigint") return formatBigInteger(value, format, options);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null) return "";
  if (classNameOf(value)) return (value as DateTime).toString(format, options);
  if (value instanceof Date) return formatMoment(makeMoment(stampOfDate(value), "Utc"), format, options);
  if (value instanceof TypedNumber) return value.format(format, options);
  throw wrongType(
    `args[${index}]`,
    "a number, bigint, string, boolean, null, Date or one of the library's values",
    value,
  );
}
