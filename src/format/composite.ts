import { checkNumber, checkOneOf, checkString, quote, wrongType } from "../arguments.ts";
import { DateTime } from "../datetime/date-time.ts";
import { Decimal } from "../decimal/decimal.ts";
import { FormatException } from "../errors.ts";
import { checkInteger, INTEGER_TYPE_NAMES, INTEGER_TYPES, type IntegerTypeName } from "../integer-types.ts";
import { checkResultLength } from "../limits.ts";
import { type FormatOptions, profileOf } from "../options.ts";
import { formatBigInteger } from "./big-integer.ts";
import { compileComposite } from "./composite-compile.ts";
import { formatDouble, formatSingle } from "./float.ts";
import { formatAs, formatInt32, formatInt64 } from "./integer.ts";

export type FormatArgument = number | bigint | string | boolean | null | Decimal | DateTime | Date | TypedNumber;

/**
 * .NET's `string.Format(provider, format, args)`. A `number` is an Int32 if it is whole and fits, else an Int64
 * if it is a safe integer, else a Double; a `bigint` is a BigInteger; a `Date` is Utc. See {@link typed} for others.
 */
export function stringFormat(format: string, args: readonly FormatArgument[], options?: FormatOptions): string {
  if (!Array.isArray(args)) throw wrongType("args", "an array", args);
  const { items, tail, malformedAt } = compileComposite(checkString("format", format), profileOf(options));
  let text = "";
  for (const { before, index, width, format: itemFormat } of items) {
    if (index >= args.length) throw new FormatException(`The format asks for {${index}}, but args has ${args.length}.`);
    const item = formatArgument(args[index], index, itemFormat, options);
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

/** A number whose .NET type is named, as {@link typed} makes it. */
export class TypedNumber {
  constructor(readonly format: (format: string, options: FormatOptions | undefined) => string) {}
}

/** Names an argument's exact .NET type: `stringFormat("{0:X}", [typed("int16", -1)])` is `FFFF`. */
export function typed(type: IntegerTypeName | "double" | "single" | "biginteger", value: number | bigint): TypedNumber {
  if (type === "double" || type === "single") {
    const float = checkNumber("value", value as number);
    return new TypedNumber((format, options) =>
      (type === "double" ? formatDouble : formatSingle)(float, format, options),
    );
  }
  checkOneOf("type", type, [...INTEGER_TYPE_NAMES, "double", "single", "biginteger"]);
  checkInteger("value", value, type === "biginteger" ? undefined : INTEGER_TYPES[type]);
  const formatInteger = type === "biginteger" ? formatBigInteger : formatAs(type);
  return new TypedNumber((format, options) => formatInteger(value, format, options));
}

const SPACES = /* @__PURE__ */ Array.from({ length: 32 }, (_, count) => " ".repeat(count));

function spaces(count: number): string {
  return count <= 0 ? "" : (SPACES[count] ?? " ".repeat(count));
}

function formatArgument(value: unknown, index: number, format: string, options: FormatOptions | undefined): string {
  if (typeof value === "number") {
    if (!Number.isSafeInteger(value) || Object.is(value, -0)) return formatDouble(value, format, options);
    return (value | 0) === value ? formatInt32(value, format, options) : formatInt64(value, format, options);
  }
  if (typeof value === "string") return value;
  if (typeof value === "bigint") return formatBigInteger(value, format, options);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null) return "";
  if (value instanceof Decimal || value instanceof DateTime) return value.toString(format, options);
  if (value instanceof Date) return DateTime.fromDate(value).toString(format, options);
  if (value instanceof TypedNumber) return value.format(format, options);
  throw wrongType(`args[${index}]`, "a number, bigint, string, boolean, null, Decimal, DateTime or Date", value);
}
