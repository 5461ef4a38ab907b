import { checkInt32, checkString } from "../arguments.ts";
import { type FormatOptions, type FormatOrOptions, formatIn, optionsIn, unlessIndex } from "../options.ts";
import { checkClass, finishClass, textUnlessOperand } from "../value-class.ts";
import { addMonths, addYears } from "./add.ts";
import { dateOfDayNumber, dayOfWeek, dayOfYear, MAX_DAY_NUMBER } from "./calendar.ts";
import { noClone } from "./clones.ts";
import { DateTime } from "./date-time.ts";
import { formatDay } from "./format-halves.ts";
import { dayFromJson } from "./json.ts";
import { type DateTimeKind, makeMoment } from "./moment.ts";
import type { ZoneOptions } from "./options.ts";
import { checkParts, DATE_KEYS, type DateParts, dayNumberOfParts } from "./parts.ts";
import { outsideCalendar } from "./stamp.ts";
import type { TimeOnly } from "./time-only.ts";

/** .NET's System.DateOnly: an immutable day of the years 1 to 9999, which no zone can move. */
export class DateOnly {
  static readonly minValue: DateOnly = new DateOnly(0);
  static readonly maxValue: DateOnly = new DateOnly(MAX_DAY_NUMBER);

  /** Days since 0001-01-01. */
  declare readonly dayNumber: number;

  private constructor(dayNumber: number, ...more: never[]) {
    if (more.length > 0) throw new TypeError("Make a DateOnly with DateOnly.fromParts or its kin.");
    if (!(dayNumber >= 0 && dayNumber <= MAX_DAY_NUMBER)) throw outsideCalendar();
    this.dayNumber = dayNumber;
  }

  /** `new DateOnly(year, month, day)` */
  static fromParts(parts: DateParts): DateOnly {
    return new DateOnly(dayNumberOfParts(checkParts(parts, DATE_KEYS)));
  }

  static fromDayNumber(dayNumber: number): DateOnly {
    return new DateOnly(checkInt32("dayNumber", dayNumber));
  }

  static fromDateTime(value: DateTime): DateOnly {
    return new DateOnly(checkClass("value", value, "DateTime").moment.dayNumber);
  }

  /** The day that it is in `timeZone` at that instant. */
  static fromDate(date: Date, options?: ZoneOptions): DateOnly {
    return DateOnly.fromDateTime(DateTime.fromDate(date).toLocalTime(unlessIndex(options)));
  }

  /** What System.Text.Json reads, which is `2009-06-15` and nothing more. */
  static fromJSON(text: string): DateOnly {
    return new DateOnly(dayFromJson(checkString("text", text)));
  }

  /** Revives a `structuredClone`. */
  static from(clone: unknown): DateOnly {
    const dayNumber = (clone as Partial<DateOnly> | null | undefined)?.dayNumber;
    if (!Number.isInteger(dayNumber)) throw noClone(clone, "DateOnly");
    return new DateOnly(dayNumber as number);
  }

  /** Can be passed to `sort`. */
  static compare(a: DateOnly, b: DateOnly): -1 | 0 | 1 {
    return a.compare(b);
  }

  get year(): number {
    return dateOfDayNumber(this.dayNumber).year;
  }

  /** 1 is January. */
  get month(): number {
    return dateOfDayNumber(this.dayNumber).month;
  }

  get day(): number {
    return dateOfDayNumber(this.dayNumber).day;
  }

  /** 0 is Sunday. */
  get dayOfWeek(): number {
    return dayOfWeek(this.dayNumber);
  }

  /** 1 is the first of January. */
  get dayOfYear(): number {
    return dayOfYear(this.dayNumber);
  }

  addYears(years: number): DateOnly {
    return new DateOnly(addYears(this.dayNumber, years));
  }

  addMonths(months: number): DateOnly {
    return new DateOnly(addMonths(this.dayNumber, months));
  }

  addDays(days: number): DateOnly {
    return new DateOnly(this.dayNumber + checkInt32("days", days));
  }

  compare(other: DateOnly): -1 | 0 | 1 {
    return Math.sign(this.dayNumber - checkClass("other", other, "DateOnly").dayNumber) as -1 | 0 | 1;
  }

  equals(other: DateOnly): boolean {
    return this.compare(other) === 0;
  }

  /** Without a time, at midnight. */
  toDateTime(time?: TimeOnly, kind: DateTimeKind = "Unspecified", options?: ZoneOptions): DateTime {
    const tickOfDay = time === undefined ? 0 : checkClass("time", time, "TimeOnly").tickOfDay;
    return new DateTime(makeMoment({ dayNumber: this.dayNumber, tickOfDay }, "Unspecified")).specifyKind(kind, options);
  }

  /** The instant at which the day begins in `timeZone`. */
  toDate(options?: ZoneOptions): Date {
    return this.toDateTime(undefined, "Local", options).toDate();
  }

  toString(format?: FormatOrOptions, options?: FormatOptions): string {
    return formatDay(this.dayNumber, formatIn(format), optionsIn(format, options));
  }

  toShortDateString(options?: FormatOptions): string {
    return this.toString("d", options);
  }

  toLongDateString(options?: FormatOptions): string {
    return this.toString("D", options);
  }

  /** What System.Text.Json writes: `2009-06-15`. */
  toJSON(): string {
    return this.toString("o");
  }

  [Symbol.toPrimitive](hint: string): string {
    return textUnlessOperand(this, hint);
  }
}

finishClass(DateOnly, "DateOnly", (value) => value.toJSON());
