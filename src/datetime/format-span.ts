import { checkResultLength } from "../limits.ts";
import { memoize } from "../memoize.ts";
import type { FormatOptions } from "../options.ts";
import { badDateFormat, compileDateFormat } from "./format-compile.ts";
import { dateFormatOf, modernProfileOf } from "./options.ts";
import { magnitudeOf } from "./span.ts";
import { type Stamp, type TimeOfDay, timeOf } from "./stamp.ts";
import { begin, finish, putFraction, putNumber, putShortFraction, putText, putTwoDigits, putUnit } from "./writer.ts";

/** How often a letter of a custom format may be repeated. There are no others. */
export const MOST_IN_SPAN_FORMAT: Readonly<Record<string, number>> = { d: 8, h: 2, m: 2, s: 2, f: 7, F: 7 };

const MINUS = 45;
const STOP = 46;
const COLON = 58;

export function formatSpan(length: Stamp, format: string, options: FormatOptions | undefined): string {
  modernProfileOf(options);
  const { dayNumber: days, tickOfDay } = magnitudeOf(length);
  const time = timeOf(tickOfDay);
  if (format.length > 1) return layOutCustom(days, time, format);
  const isConstant = format === "" || format === "c" || format === "t" || format === "T";
  const point = isConstant ? "." : (dateFormatOf(options).decimalSeparator ?? ".");
  if (!isConstant && format !== "g" && format !== "G") throw badDateFormat(format, "TimeSpan");
  // `-1.02:03:04.5000000` in `c`, `-1:2:03:04.5` in `g`, and in `G` every part even if it is zero.
  begin();
  if (length.dayNumber < 0) putUnit(MINUS);
  if (days > 0 || format === "G") {
    putNumber(days, 1);
    putUnit(isConstant ? STOP : COLON);
  }
  putNumber(time.hour, format === "g" ? 1 : 2);
  putUnit(COLON);
  putTwoDigits(time.minute);
  putUnit(COLON);
  putTwoDigits(time.second);
  if (time.tickOfSecond > 0 || format === "G") {
    putText(point);
    if (format === "g") putShortFraction(time.tickOfSecond, 7);
    else putFraction(time.tickOfSecond, 7);
  }
  return finish();
}

/** A custom format shows no sign. */
function layOutCustom(days: number, time: TimeOfDay, format: string): string {
  const fields = compileSpanFormat(format);
  begin();
  for (const { symbol, count, literal, isProtected } of fields) {
    if (isProtected) putText(literal);
    else if (symbol === "f") putFraction(time.tickOfSecond, count);
    else if (symbol === "F") putShortFraction(time.tickOfSecond, count);
    else
      putNumber(symbol === "d" ? days : symbol === "h" ? time.hour : symbol === "m" ? time.minute : time.second, count);
  }
  const text = finish();
  checkResultLength(text.length);
  return text;
}

const compileSpanFormat = /* @__PURE__ */ memoize((format) => {
  const fields = compileDateFormat(format);
  if (!fields.every(({ symbol, count, isProtected }) => isProtected || count <= (MOST_IN_SPAN_FORMAT[symbol] ?? -1)))
    throw badDateFormat(format, "TimeSpan");
  return fields;
});
