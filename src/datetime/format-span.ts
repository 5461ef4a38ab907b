import { checkResultLength } from "../limits.ts";
import type { FormatOptions } from "../options.ts";
import { badDateFormat, compileDateFormat, type DateField } from "./format-compile.ts";
import { fraction, pad, shortFraction } from "./numerals.ts";
import { dateFormatOf, modernProfileOf } from "./options.ts";
import { magnitudeOf } from "./span.ts";
import { type Stamp, type TimeOfDay, timeOf } from "./stamp.ts";

/** How often a letter of a custom format may be repeated. There are no others. */
export const MOST_IN_SPAN_FORMAT: Readonly<Record<string, number>> = { d: 8, h: 2, m: 2, s: 2, f: 7, F: 7 };

export function formatSpan(length: Stamp, format: string, options: FormatOptions | undefined): string {
  modernProfileOf(options);
  const { dayNumber: days, tickOfDay } = magnitudeOf(length);
  const time = timeOf(tickOfDay);
  if (format.length > 1) return layOutCustom(days, time, format);
  const { hour, minute, second, tickOfSecond } = time;
  const sign = length.dayNumber < 0 ? "-" : "";
  const rest = `:${pad(minute, 2)}:${pad(second, 2)}`;
  if (format === "" || format === "c" || format === "t" || format === "T")
    return (
      sign + (days ? `${days}.` : "") + pad(hour, 2) + rest + (tickOfSecond ? `.${fraction(tickOfSecond, 7)}` : "")
    );
  const point = dateFormatOf(options).decimalSeparator ?? ".";
  if (format === "G") return `${sign}${days}:${pad(hour, 2)}${rest}${point}${fraction(tickOfSecond, 7)}`;
  if (format !== "g") throw badDateFormat(format, "TimeSpan");
  return sign + (days ? `${days}:` : "") + hour + rest + (tickOfSecond ? point + shortFraction(tickOfSecond, 7) : "");
}

/** A custom format shows no sign. */
function layOutCustom(days: number, time: TimeOfDay, format: string): string {
  let text = "";
  for (const field of compileDateFormat(format)) {
    if (!field.isProtected && !(field.count <= (MOST_IN_SPAN_FORMAT[field.symbol] ?? -1)))
      throw badDateFormat(format, "TimeSpan");
    text += field.isProtected ? field.literal : fieldText(field, days, time);
  }
  checkResultLength(text.length);
  return text;
}

function fieldText(
  { symbol, count }: DateField,
  days: number,
  { hour, minute, second, tickOfSecond }: TimeOfDay,
): string {
  if (symbol === "f") return fraction(tickOfSecond, count);
  if (symbol === "F") return shortFraction(tickOfSecond, count);
  return pad(symbol === "d" ? days : symbol === "h" ? hour : symbol === "m" ? minute : second, count);
}
