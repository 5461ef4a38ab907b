import { quote } from "../arguments.ts";
import { DateOnly } from "../datetime/date-only.ts";
import { DateTime } from "../datetime/date-time.ts";
import { DateTimeOffset } from "../datetime/date-time-offset.ts";
import type { ZoneOptions } from "../datetime/options.ts";
import { TimeOnly } from "../datetime/time-only.ts";
import { TimeSpan } from "../datetime/time-span.ts";
import { Decimal } from "../decimal/decimal.ts";
import { withoutTrailingZeros } from "../digits/digits.ts";
import { DotNetException } from "../errors.ts";
import { type FixedIntegerName, fits, INTEGER_TYPES, represent } from "../integer-types.ts";
import { checkResultLength } from "../limits.ts";
import { parseHalf, parseSingle } from "../parse/float.ts";
import { NumberStyles } from "../parse/styles.ts";
import { Mistake } from "./exception.ts";
import type { ScalarName } from "./shape.ts";

/** From a number as it is written, or from a string's content. `undefined` if the type has no such value. */
export type FromText = (text: string, options: ZoneOptions) => unknown;

const AS_FLOAT = { styles: NumberStyles.Float };
/** A double holds any whole number of this many characters. */
const SAFE_LENGTH = 15;

export const NUMBERS: Readonly<Partial<Record<ScalarName, FromText>>> = {
  decimal: (text) => Decimal.tryParse(asSerializerReads(withoutOverflowingScale(text), 30, false), AS_FLOAT),
  double: (text) => Number(asSerializerReads(text, 768, true)),
  single: (text) => parseSingle(asSerializerReads(text, 113, true)),
  half: (text) => parseHalf(text),
  biginteger(text) {
    checkResultLength(text.length);
    return isWhole(text) ? BigInt(text) : undefined;
  },
  ...Object.fromEntries(Object.keys(INTEGER_TYPES).map((name) => [name, integerOf(name as FixedIntegerName)])),
};

export const TIMES: Readonly<Partial<Record<ScalarName, FromText>>> = {
  datetime(text, options) {
    const older = readOlderDate(text);
    if (!older) return DateTime.fromJSON(text, options);
    return older.hasOffset && options.timeZone ? older.instant.toLocalDateTime(options) : older.instant.utcDateTime;
  },
  datetimeoffset: (text, options) => readOlderDate(text)?.instant ?? DateTimeOffset.fromJSON(text, options),
  dateonly: (text) => DateOnly.fromJSON(text),
  timeonly: TimeOnly.fromJSON,
  timespan: TimeSpan.fromJSON,
};

export function convert(name: string, fromText: FromText, text: string, options: ZoneOptions): unknown {
  try {
    const value = fromText(text, options);
    if (value !== undefined) return value;
  } catch (error) {
    throw error instanceof DotNetException ? new Mistake(error.message) : error;
  }
  throw new Mistake(`${quote(text)} does not fit the type ${name}.`);
}

/** Whether the text and the double's own shortest text are the same number. */
export function survivesDouble(text: string, double: number): boolean {
  if (text.length <= SAFE_LENGTH && Math.abs(double) > 1e-300 && Math.abs(double) < Infinity) return true;
  return Number.isFinite(double) && significantIn(text) === significantIn(`${double}`);
}

/** The digits tell, since a double that has the same ones cannot be off by a power of ten. */
function significantIn(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\./gi, ""))?.[0] ?? "";
}

/**
 * The serializer breaks two kinds of tie upward that `Parse` rounds to even: in text that fills its buffer of `room`
 * digits, and for a float in a whole number of more than 19 digits with zeros after its point. One more digit does the same.
 */
function asSerializerReads(text: string, room: number, isFloat: boolean): string {
  if (text.length <= 19) return text;
  const [, sign = "", whole = "", fraction = "", exponent = 0] = /^([+-]?)(\d*)\.?(\d*)(?:e(.*))?$/i.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, "");
  const point = digits.length - fraction.length + Number(exponent);
  const hasZerosOnly =
    isFloat && digits.length > Math.max(19, point) && point > 0 && !/[1-9]/.test(digits.slice(point));
  const breaksTie = (hasZerosOnly || withoutTrailingZeros(digits).length >= room) && Math.abs(point) < 1000;
  return breaksTie ? `${sign}0.${digits}${"0".repeat(20)}1e${point}` : text;
}

/** A zero whose places do not fit an Int32 gets none. */
function withoutOverflowingScale(text: string): string {
  const [, sign, zeros = "", exponent] = (text.length > 12 && /^(-?)0(?:\.(0+))?e-(\d+)$/i.exec(text)) || [];
  return zeros.length + Number(exponent) >= 2 ** 31 ? `${sign}0` : text;
}

/** As in .NET, `1.0` and `1e2` are no integers. */
function integerOf(name: FixedIntegerName): FromText {
  const type = INTEGER_TYPES[name];
  return (text) => {
    if (text.length > 41 || !isWhole(text) || (!type.signed && text.startsWith("-"))) return undefined;
    const value = text.length <= SAFE_LENGTH ? Number(text) : BigInt(text);
    return fits(value, type) ? represent(value, type) : undefined;
  };
}

function isWhole(text: string): boolean {
  return /^[+-]?\d+$/.test(text);
}

/** `/Date(1551456000000+0800)/`, from WCF and older ASP.NET: milliseconds since 1970 in UTC, and the sender's offset. */
function readOlderDate(text: string): { instant: DateTimeOffset; hasOffset: boolean } | undefined {
  const match = text.charAt(0) === "/" && /^\/Date\((-?\d{1,15})(?:([+-])(\d\d)([0-5]\d))?\)\/$/.exec(text);
  if (!match) return undefined;
  const [, milliseconds, sign, hours = 0, minutes = 0] = match;
  const offset = TimeSpan.fromMinutes((sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes)));
  return {
    instant: DateTimeOffset.fromUnixTimeMilliseconds(Number(milliseconds)).toOffset(offset),
    hasOffset: sign !== undefined,
  };
}
