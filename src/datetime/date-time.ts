import { checkInt32, checkOneOf, checkString, outOfRange, quote, wrongType } from "../arguments.ts";
import { INVARIANT_DATE_TIME_FORMAT } from "../culture/invariant.ts";
import { ArgumentOutOfRangeException } from "../errors.ts";
import { checkInteger, INTEGER_TYPES } from "../integer-types.ts";
import {
  cultureOf,
  type FormatOptions,
  type FormatOrOptions,
  formatIn,
  optionsIn,
  type ProfileOptions,
  profileOf,
  unlessIndex,
} from "../options.ts";
import { finishClass } from "../value-class.ts";
import { addMonths, addTicks, addUnits } from "./add.ts";
import { dateOfDayNumber, dayNumberOf, dayOfWeek, isCalendarDate } from "./calendar.ts";
import { fromUnixMilliseconds, toFileTime, toOADate, toUnixMilliseconds } from "./epochs.ts";
import { formatMoment } from "./format.ts";
import { parseIso } from "./iso.ts";
import {
  type DateTimeKind,
  MAX_TICKS,
  type Moment,
  momentOfTicks,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  tickOfDayAt,
  ticksOf,
  timeOf,
} from "./moment.ts";

/** Months and days count from 1. The time defaults to midnight, and the kind to Unspecified. */
export interface DateTimeParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour?: number | undefined;
  readonly minute?: number | undefined;
  readonly second?: number | undefined;
  readonly millisecond?: number | undefined;
  readonly kind?: DateTimeKind | undefined;
}

/** .NET's System.DateTime: immutable, in ticks of 100 ns from the year 1 to 9999. No result depends on a time zone. */
export class DateTime {
  static readonly minValue: DateTime = new DateTime(momentOfTicks(0n, "Unspecified"));
  static readonly maxValue: DateTime = new DateTime(momentOfTicks(MAX_TICKS, "Unspecified"));

  private constructor(private readonly moment: Moment) {
    if (typeof moment?.tickOfDay !== "number")
      throw new TypeError("Make a DateTime with DateTime.fromParts or its kin.");
  }

  /** `new DateTime(year, month, day, hour, minute, second, millisecond, kind)` */
  static fromParts(parts: DateTimeParts): DateTime {
    if (typeof parts !== "object" || parts === null)
      throw wrongType("parts", "an object such as { year, month, day }", parts);
    const {
      year,
      month,
      day,
      hour = 0,
      minute = 0,
      second = 0,
      millisecond = 0,
      kind = "Unspecified",
      ...others
    } = parts;
    const [stray] = Object.keys(others);
    if (stray !== undefined) throw new TypeError(`parts has the unknown key ${quote(stray)}.`);
    for (const [name, value] of Object.entries({ year, month, day, hour, minute, second, millisecond }))
      checkInt32(name, value);
    const tickOfDay = tickOfDayAt(hour, minute, second);
    if (!isCalendarDate(year, month, day) || tickOfDay === undefined || millisecond < 0 || millisecond > 999) {
      throw new ArgumentOutOfRangeException(
        `${year}-${month}-${day} ${hour}:${minute}:${second}.${millisecond} is no DateTime.`,
      );
    }
    const dayNumber = dayNumberOf(year, month, day);
    return new DateTime({
      dayNumber,
      tickOfDay: tickOfDay + millisecond * TICKS_PER_MILLISECOND,
      kind: checkKind(kind),
    });
  }

  /** `new DateTime(ticks, kind)` */
  static fromTicks(ticks: bigint | number, kind: DateTimeKind = "Unspecified"): DateTime {
    return new DateTime(momentOfTicks(checkTicks(ticks), checkKind(kind)));
  }

  /** The same instant, of kind Utc. */
  static fromDate(date: Date): DateTime {
    if (!(date instanceof Date)) throw wrongType("date", "a Date", date);
    if (Number.isNaN(date.getTime())) throw outOfRange("date", "a valid Date", String(date));
    return new DateTime(fromUnixMilliseconds(BigInt(date.getTime())));
  }

  /** The ISO 8601 text that System.Text.Json reads. With `Z` or an offset, the result is that instant in Utc. */
  static fromJSON(text: string, options: ProfileOptions | undefined): DateTime;
  static fromJSON(text: string): DateTime;
  static fromJSON(text: string, options?: ProfileOptions): DateTime {
    return new DateTime(parseIso(checkString("text", text), profileOf(unlessIndex(options))));
  }

  get kind(): DateTimeKind {
    return this.moment.kind;
  }

  get ticks(): bigint {
    return ticksOf(this.moment);
  }

  get year(): number {
    return dateOfDayNumber(this.moment.dayNumber).year;
  }

  /** 1 is January. */
  get month(): number {
    return dateOfDayNumber(this.moment.dayNumber).month;
  }

  get day(): number {
    return dateOfDayNumber(this.moment.dayNumber).day;
  }

  get hour(): number {
    return timeOf(this.moment).hour;
  }

  get minute(): number {
    return timeOf(this.moment).minute;
  }

  get second(): number {
    return timeOf(this.moment).second;
  }

  get millisecond(): number {
    return Math.floor(timeOf(this.moment).tickOfSecond / TICKS_PER_MILLISECOND);
  }

  /** 0 is Sunday. */
  get dayOfWeek(): number {
    return dayOfWeek(this.moment.dayNumber);
  }

  /** 1 is the first of January. */
  get dayOfYear(): number {
    return this.moment.dayNumber - dayNumberOf(this.year, 1, 1) + 1;
  }

  /** The same day at midnight. */
  get date(): DateTime {
    return new DateTime({ ...this.moment, tickOfDay: 0 });
  }

  addYears(years: number): DateTime {
    return new DateTime(addMonths(this.moment, checkInt32("years", years) * 12));
  }

  addMonths(months: number): DateTime {
    return new DateTime(addMonths(this.moment, checkInt32("months", months)));
  }

  addDays(amount: number, options?: ProfileOptions): DateTime {
    return new DateTime(addUnits(this.moment, amount, TICKS_PER_DAY, profileOf(options)));
  }

  addHours(amount: number, options?: ProfileOptions): DateTime {
    return new DateTime(addUnits(this.moment, amount, TICKS_PER_HOUR, profileOf(options)));
  }

  addMinutes(amount: number, options?: ProfileOptions): DateTime {
    return new DateTime(addUnits(this.moment, amount, TICKS_PER_MINUTE, profileOf(options)));
  }

  addSeconds(amount: number, options?: ProfileOptions): DateTime {
    return new DateTime(addUnits(this.moment, amount, TICKS_PER_SECOND, profileOf(options)));
  }

  addMilliseconds(amount: number, options?: ProfileOptions): DateTime {
    return new DateTime(addUnits(this.moment, amount, TICKS_PER_MILLISECOND, profileOf(options)));
  }

  addTicks(ticks: bigint | number): DateTime {
    return new DateTime(addTicks(this.moment, checkTicks(ticks)));
  }

  /** -1, 0 or 1. As in .NET, the kind does not count. */
  compare(other: DateTime): -1 | 0 | 1 {
    if (!(other instanceof DateTime)) throw wrongType("other", "a DateTime", other);
    const difference = this.moment.dayNumber - other.moment.dayNumber || this.moment.tickOfDay - other.moment.tickOfDay;
    return difference < 0 ? -1 : difference > 0 ? 1 : 0;
  }

  equals(other: DateTime): boolean {
    return this.compare(other) === 0;
  }

  toOADate(): number {
    return toOADate(this.moment);
  }

  toFileTimeUtc(): bigint {
    return toFileTime(this.moment);
  }

  /** Reads the value as UTC whatever its kind, and drops what is below a millisecond. */
  toDate(): Date {
    return new Date(toUnixMilliseconds(this.moment));
  }

  toString(format?: FormatOrOptions, options?: FormatOptions): string {
    const info = cultureOf(optionsIn(format, options))?.dateTimeFormat ?? INVARIANT_DATE_TIME_FORMAT;
    return formatMoment(this.moment, formatIn(format), info);
  }

  /** What System.Text.Json writes: `2009-06-15T13:45:30.5Z`. */
  toJSON(): string {
    return this.toString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK");
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new TypeError("Operators do not work on a DateTime. Use compare(), ticks, toString() or toDate().");
  }
}

finishClass(DateTime, (value) => `DateTime(${value.toString("o")})`);

function checkKind(kind: DateTimeKind): DateTimeKind {
  return checkOneOf("kind", kind, ["Unspecified", "Utc"]);
}

function checkTicks(ticks: bigint | number): bigint {
  return BigInt(checkInteger("ticks", ticks, INTEGER_TYPES.int64));
}
