import type { DateTimeFormat } from "../culture/culture.ts";
import { checkResultLength } from "../limits.ts";
import { memoize } from "../memoize.ts";
import { type CalendarDate, dayOfWeek } from "./calendar.ts";
import { calendarOf } from "./culture-calendar.ts";
import { badDateFormat, compileDateFormat, type DateField, MALFORMED } from "./format-compile.ts";
import { kindMarkOf, putKindMark } from "./layout-fixed.ts";
import { type Moment, type OffsetMoment, offsetOf } from "./moment.ts";
import { nowOf, type TimeOptions, zoneOf } from "./options.ts";
import { type TimeOfDay, timeOf } from "./stamp.ts";
import {
  begin,
  dropTrailingStop,
  finish,
  putFraction,
  putNumber,
  putOffset,
  putShortFraction,
  putText,
} from "./writer.ts";
import { offsetOfInstant, UTC } from "./zone.ts";

type Shown = Moment | OffsetMoment;

const compile = /* @__PURE__ */ memoize((pattern) => {
  const fields = compileDateFormat(pattern);
  const has = (wanted: string) => fields.some(({ symbol }) => symbol === wanted);
  return { fields, showsOffset: has("z"), showsKind: has("K") };
});

export function layOutPattern(
  moment: Shown,
  pattern: string,
  info: DateTimeFormat,
  options: TimeOptions | undefined,
): string {
  const calendar = calendarOf(info);
  const { fields, showsOffset, showsKind } = compile(pattern);
  // First, since a zone or a clock may be the user's own.
  const offset = showsOffset ? shownOffset(moment, options) : 0;
  const earlyOffset =
    moment.dayNumber === 0 && fields.some(({ isBeforeDate }) => isBeforeDate)
      ? offsetOfTimeAlone(moment, options)
      : offset;
  const mark = showsKind ? kindMarkOf(moment) : undefined;
  const { dayNumber } = moment;
  const time = timeOf(moment.tickOfDay);
  // Outside the calendar's range, a pattern fails only if it shows something of the calendar.
  let date: CalendarDate | undefined;
  begin();
  for (const field of fields) {
    const { symbol, count } = field;
    if (symbol === "") putText(field.literal);
    else if (symbol === "d" && count > 2)
      putText((count === 3 ? info.abbreviatedDayNames : info.dayNames)[dayOfWeek(dayNumber)] ?? "");
    else if (symbol === "d" || symbol === "M" || symbol === "y" || symbol === "g") {
      date ??= calendar.dateOf(dayNumber);
      putDateField(field, date, info);
    } else if (symbol === "z") putOffset(field.isBeforeDate ? earlyOffset : offset, count);
    else if (symbol === "K") putKindMark(mark);
    else if (symbol === MALFORMED) throw badDateFormat(pattern);
    else putTimeField(field, time, info);
  }
  const text = finish();
  checkResultLength(text.length);
  return text;
}

function putDateField({ symbol, count, genitive }: DateField, date: CalendarDate, info: DateTimeFormat): void {
  if (symbol === "d") putNumber(date.day, count);
  else if (symbol === "y") putNumber(count <= 2 ? date.year % 100 : date.year, count);
  else if (symbol === "g") putText(info.eraName);
  else if (count <= 2) putNumber(date.month, count);
  else putText(monthNamesOf(count, genitive, info)[date.month - 1] ?? "");
}

function monthNamesOf(count: number, genitive: boolean, info: DateTimeFormat): readonly string[] {
  if (count === 3) return genitive ? info.abbreviatedMonthGenitiveNames : info.abbreviatedMonthNames;
  return genitive ? info.monthGenitiveNames : info.monthNames;
}

function putTimeField({ symbol, count }: DateField, time: TimeOfDay, info: DateTimeFormat): void {
  if (symbol === ":" || symbol === "/") putText(symbol === ":" ? info.timeSeparator : info.dateSeparator);
  else if (symbol === "f") putFraction(time.tickOfSecond, count);
  else if (symbol === "F") {
    // An `F` with nothing to show takes away the dot before it, whatever printed that dot.
    if (!putShortFraction(time.tickOfSecond, count)) dropTrailingStop();
  } else if (symbol === "t") {
    const designator = time.hour < 12 ? info.amDesignator : info.pmDesignator;
    putText(count === 1 ? designator.charAt(0) : designator);
  } else {
    const hour = symbol === "h" ? time.hour % 12 || 12 : time.hour;
    putNumber(symbol === "m" ? time.minute : symbol === "s" ? time.second : hour, Math.min(count, 2));
  }
}

function shownOffset(moment: Shown, options: TimeOptions | undefined): number {
  return "offset" in moment ? moment.offset : offsetOf(moment, zoneOf(options));
}

/** Until a pattern has shown some of the date, .NET takes 0001-01-01 of any kind for a time alone, and shows today's offset. */
function offsetOfTimeAlone(moment: Shown, options: TimeOptions | undefined): number {
  if ("offset" in moment) return moment.offset;
  const zone = moment.local?.zone ?? zoneOf(options);
  return zone === UTC ? 0 : offsetOfInstant(zone, nowOf(options));
}
