import type { DateTimeFormat } from "../culture/culture.ts";
import { checkResultLength } from "../limits.ts";
import { type CalendarDate, dateOfDayNumber, dayOfWeek } from "./calendar.ts";
import { calendarOf } from "./culture-calendar.ts";
import { badDateFormat, compileDateFormat, type DateField, MALFORMED } from "./format-compile.ts";
import { type Moment, type OffsetMoment, offsetOf } from "./moment.ts";
import { fraction, offsetText, pad, shortFraction } from "./numerals.ts";
import { nowOf, type TimeOptions, zoneOf } from "./options.ts";
import { type TimeOfDay, timeOf } from "./stamp.ts";
import { offsetOfInstant, UTC } from "./zone.ts";

type Shown = Moment | OffsetMoment;

/** `2009-06-15T13:45:30.5000000+02:00`, or in JSON `2009-06-15T13:45:30.5+02:00` */
export function layOutIso(moment: Shown, dropsZeros: boolean): string {
  const { year, month, day } = dateOfDayNumber(moment.dayNumber);
  const { hour, minute, second, tickOfSecond } = timeOf(moment.tickOfDay);
  const century = (year / 100) | 0;
  // biome-ignore format: a row for the date, and one for the time
  const text = String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), 45, tens(month), ones(month), 45, tens(day), ones(day),
    84, tens(hour), ones(hour), 58, tens(minute), ones(minute), 58, tens(second), ones(second),
  );
  if (dropsZeros && tickOfSecond === 0) return text + kindMark(moment);
  return `${text}.${(dropsZeros ? shortFraction : fraction)(tickOfSecond, 7)}${kindMark(moment)}`;
}

const tens = (value: number): number => 48 + ((value / 10) | 0);
const ones = (value: number): number => 48 + (value % 10);

export function layOutPattern(
  moment: Shown,
  pattern: string,
  info: DateTimeFormat,
  options: TimeOptions | undefined,
): string {
  const calendar = calendarOf(info);
  const time = timeOf(moment.tickOfDay);
  // Outside the calendar's range, a pattern fails only if it shows something of the calendar.
  let date: CalendarDate | undefined;
  const pieces: string[] = [];
  for (const field of compileDateFormat(pattern)) {
    const { symbol, count } = field;
    let piece: string;
    if (symbol === "") piece = field.literal;
    else if (symbol === "d" && count > 2)
      piece = (count === 3 ? info.abbreviatedDayNames : info.dayNames)[dayOfWeek(moment.dayNumber)] ?? "";
    else if (symbol === "d" || symbol === "M" || symbol === "y" || symbol === "g") {
      date ??= calendar.dateOf(moment.dayNumber);
      piece = dateField(field, date, info);
    } else if (symbol === "z") piece = offsetText(shownOffset(moment, options), count);
    else if (symbol === "K") piece = kindMark(moment);
    else if (symbol === MALFORMED) throw badDateFormat(pattern);
    else piece = timeField(field, time, info);
    if (piece !== "") pieces.push(piece);
    else if (symbol === "F") dropTrailingDot(pieces);
  }
  let text = "";
  for (const piece of pieces) text += piece;
  checkResultLength(text.length);
  return text;
}

function dateField({ symbol, count, genitive }: DateField, date: CalendarDate, info: DateTimeFormat): string {
  if (symbol === "d") return pad(date.day, count);
  if (symbol === "y") return pad(count <= 2 ? date.year % 100 : date.year, count);
  if (symbol === "g") return info.eraName;
  if (count <= 2) return pad(date.month, count);
  if (count === 3)
    return (genitive ? info.abbreviatedMonthGenitiveNames : info.abbreviatedMonthNames)[date.month - 1] ?? "";
  return (genitive ? info.monthGenitiveNames : info.monthNames)[date.month - 1] ?? "";
}

function timeField({ symbol, count }: DateField, time: TimeOfDay, info: DateTimeFormat): string {
  const width = Math.min(count, 2);
  switch (symbol) {
    case "h":
      return pad(time.hour % 12 || 12, width);
    case "H":
      return pad(time.hour, width);
    case "m":
      return pad(time.minute, width);
    case "s":
      return pad(time.second, width);
    case "f":
      return fraction(time.tickOfSecond, count);
    case "F":
      return shortFraction(time.tickOfSecond, count);
    case "t": {
      const designator = time.hour < 12 ? info.amDesignator : info.pmDesignator;
      return count === 1 ? designator.charAt(0) : designator;
    }
    default:
      return symbol === ":" ? info.timeSeparator : info.dateSeparator;
  }
}

function kindMark(moment: Shown): string {
  if ("offset" in moment) return offsetText(moment.offset, 3);
  return moment.local ? offsetText(offsetOf(moment, UTC), 3) : moment.kind === "Utc" ? "Z" : "";
}

function shownOffset(moment: Shown, options: TimeOptions | undefined): number {
  if ("offset" in moment) return moment.offset;
  const zone = moment.local?.zone ?? zoneOf(options);
  // On 0001-01-01 .NET takes a value of any kind for a time alone, and shows today's offset.
  return moment.dayNumber === 0 && zone !== UTC ? offsetOfInstant(zone, nowOf(options)) : offsetOf(moment, zone);
}

/** An `F` with nothing to show takes away the dot before it, whatever printed that dot. */
function dropTrailingDot(pieces: string[]): void {
  const last = pieces.pop() ?? "";
  const rest = last.endsWith(".") ? last.slice(0, -1) : last;
  if (rest) pieces.push(rest);
}
