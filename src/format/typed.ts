import { checkNumber, checkOneOf } from "../arguments.ts";
import type { NumberTypeName } from "../convert/number-types.ts";
import { checkInteger, type FixedIntegerName, INTEGER_TYPES } from "../integer-types.ts";
import type { FormatOptions, FormatOrOptions } from "../options.ts";
import { formatBigInteger } from "./big-integer.ts";
import { formatDouble, formatHalf, formatSingle } from "./float.ts";
import { formatAs } from "./integer.ts";

type TypeName = Exclude<NumberTypeName, "decimal">;
type Format = (value: never, format?: FormatOrOptions, options?: FormatOptions) => string;

const FLOATS = { double: formatDouble, single: formatSingle, half: formatHalf };

const FORMATS: Readonly<Record<string, Format>> = {
  ...FLOATS,
  .../* @__PURE__ */ Object.fromEntries(
    Object.keys(INTEGER_TYPES).map((name) => [name, formatAs(name as FixedIntegerName)]),
  ),
  biginteger: formatBigInteger,
};

/** A number whose .NET type is named, as {@link typed} makes it. */
export class TypedNumber {
  constructor(
    readonly type: TypeName,
    readonly value: number | bigint,
  ) {}

  format(format?: FormatOrOptions, options?: FormatOptions): string {
    return (FORMATS[this.type] as Format)(this.value as never, format, options);
  }
}

/** Names an argument's exact .NET type: `stringFormat("{0:X}", [typed("int16", -1)])` is `FFFF`. */
export function typed(type: TypeName, value: number | bigint): TypedNumber {
  if (!Object.hasOwn(FORMATS, type)) checkOneOf("type", type, Object.keys(FORMATS));
  if (Object.hasOwn(FLOATS, type)) checkNumber("value", value as number);
  else checkInteger("value", value, INTEGER_TYPES[type as FixedIntegerName]);
  return new TypedNumber(type, value);
}
