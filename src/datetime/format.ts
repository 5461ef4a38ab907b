import type { DateTimeFormat } from "../culture/culture.ts";
import { INVARIANT_DATE_TIME_FORMAT } from "../culture/invariant.ts";
import { withoutTrailingZeros } from "../digits/digits.ts";
import { checkResultLength } from "../limits.ts";
import { type CalendarDate, dayOfWeek } from "./calendar.ts";
import { calendarOf } from "./culture-calendar.ts";
import { badDateFormat, compileDateFormat, type DateField, MALFORMED } from "./format-compile.ts";
import { type Moment, type TimeOfDay, timeOf } from "./moment.ts";

/** These four look the same in every culture. */
export const INVARIANT_PATTERNS: Readonly<Record<string, string>> = {
  o: "yyyy-MM-ddTHH:mm:ss.fffffffK",
  O: "yyyy-MM-ddTHH:mm:ss.fffffffK",
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  R: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-ddTHH:mm:ss",
  u: "yyyy-MM-dd HH:mm:ssZ",
};

export function formatMoment(moment: Moment, format: string, info: DateTimeFormat): string {
  if (format.length > 1) return layOut(moment, format, info);
  // With no format, .NET takes 0001-01-01 for a time alone, and spares it a calendar that begins later.
  if (format === "" && moment.dayNumber === 0 && info.calendarTable?.name === info.calendar)
    return formatMoment(moment, "s", info);
  const invariantPattern = INVARIANT_PATTERNS[format];
  if (invariantPattern) return layOut(moment, invariantPattern, INVARIANT_DATE_TIME_FORMAT);
  const shownIn = format === "U" ? (info.gregorian ?? info) : info;
  return layOut(moment, patternOf(format, shownIn), shownIn);
}

export function patternOf(letter: string, info: DateTimeFormat): string {
  switch (letter) {
    case "d":
      return info.shortDatePattern;
    case "D":
      return info.longDatePattern;
    case "t":
      return info.shortTimePattern;
    case "T":
      return info.longTimePattern;
    case "f":
      return `${info.longDatePattern} ${info.shortTimePattern}`;
    case "F":
    case "U":
      return info.fullDateTimePattern;
    case "g":
      return `${info.shortDatePattern} ${info.shortTimePattern}`;
    case "G":
    case "":
      return `${info.shortDatePattern} ${info.longTimePattern}`;
    case "m":
    case "M":
      return info.monthDayPattern;
    case "y":
    case "Y":
      return info.yearMonthPattern;
    default:
      throw badDateFormat(letter);
  }
}

function layOut(moment: Moment, pattern: string, info: DateTimeFormat): string {
  const dateOf = calendarOf(info);
  let known: CalendarDate | undefined;
  // Outside the calendar's range, a pattern fails only if it shows something of the calendar.
  const date = () => (known ??= dateOf(moment.dayNumber));
  const time = timeOf(moment);
  const pieces: string[] = [];
  for (const field of compileDateFormat(pattern)) {
    if (field.symbol === MALFORMED) throw badDateFormat(pattern);
    const piece = field.literal || dateField(field, date, moment, info) || timeField(field, time, moment, info);
    if (piece !== "") pieces.push(piece);
    else if (field.symbol === "F") dropTrailingDot(pieces);
  }
  const text = pieces.join("");
  checkResultLength(text.length);
  return text;
}

function dateField(
  { symbol, count, genitive }: DateField,
  date: () => CalendarDate,
  moment: Moment,
  info: DateTimeFormat,
): string | undefined {
  switch (symbol) {
    case "d":
      return count <= 2
        ? pad(date().day, count)
        : (count === 3 ? info.abbreviatedDayNames : info.dayNames)[dayOfWeek(moment.dayNumber)];
    case "M":
      if (count <= 2) return pad(date().month, count);
      if (count === 3)
        return (genitive ? info.abbreviatedMonthGenitiveNames : info.abbreviatedMonthNames)[date().month - 1];
      return (genitive ? info.monthGenitiveNames : info.monthNames)[date().month - 1];
    case "y":
      return pad(count <= 2 ? date().year % 100 : date().year, count);
    case "g":
      // There is one era, but a date outside the calendar is not in it.
      date();
      return info.eraName;
    case "/":
      return info.dateSeparator;
    default:
      return undefined;
  }
}

function timeField({ symbol, count }: DateField, time: TimeOfDay, moment: Moment, info: DateTimeFormat): string {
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
      return pad(time.tickOfSecond, 7).slice(0, count);
    case "F":
      return withoutTrailingZeros(pad(time.tickOfSecond, 7).slice(0, count));
    case "t":
      return (time.hour < 12 ? info.amDesignator : info.pmDesignator).slice(0, count === 1 ? 1 : undefined);
    // The local time zone is taken to be UTC.
    case "z":
      return count <= 2 ? `+${pad(0, count)}` : "+00:00";
    case "K":
      return moment.kind === "Utc" ? "Z" : "";
    case ":":
      return info.timeSeparator;
    default:
      return "";
  }
}

/** An `F` with nothing to show takes away the dot before it, whatever printed that dot. */
function dropTrailingDot(pieces: string[]): void {
  const rest = pieces.pop()?.replace(/\.$/, "");
  if (rest) pieces.push(rest);
}

function pad(value: number, width: number): string {
  return `${value}`.padStart(width, "0");
}
