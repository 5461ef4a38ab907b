import { checkString } from "../arguments.ts";
import { ArgumentOutOfRangeException } from "../errors.ts";
import {
  type FormatOptions,
  type FormatOrOptions,
  formatIn,
  optionsIn,
  type ProfileOptions,
  unlessIndex,
} from "../options.ts";
import { profileOf } from "../profile.ts";
import { checkClass, finishClass, textUnlessOperand } from "../value-class.ts";
import { wrappingTicks } from "./add.ts";
import { isTickOfDay, noClone } from "./clones.ts";
import { DateTime } from "./date-time.ts";
import { formatTimeOfDay } from "./format-halves.ts";
import { timeOfDayFromJson } from "./json.ts";
import type { ZoneOptions } from "./options.ts";
import { checkParts, checkTicks, TIME_KEYS, type TimeParts, tickOfParts } from "./parts.ts";
import {
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MICROSECOND,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  timeOf,
} from "./stamp.ts";
import { TimeSpan } from "./time-span.ts";

/** .NET's System.TimeOnly: an immutable time of day. Its arithmetic goes round the clock. */
export class TimeOnly {
  static readonly minValue: TimeOnly = new TimeOnly(0);
  static readonly maxValue: TimeOnly = new TimeOnly(TICKS_PER_DAY - 1);

  /** @internal */
  declare readonly tickOfDay: number;

  private constructor(tickOfDay: number, ...more: never[]) {
    if (more.length > 0) throw new TypeError("Make a TimeOnly with TimeOnly.fromParts or its kin.");
    if (!isTickOfDay(tickOfDay))
      throw new ArgumentOutOfRangeException("A TimeOnly must be from 00:00 to just before 24:00.");
    this.tickOfDay = tickOfDay;
  }

  /** `new TimeOnly(hour, minute, second, millisecond, microsecond)` */
  static fromParts(parts: TimeParts): TimeOnly {
    return new TimeOnly(tickOfParts(checkParts(parts, TIME_KEYS)));
  }

  /** `new TimeOnly(ticks)` */
  static fromTicks(ticks: bigint | number): TimeOnly {
    return new TimeOnly(Number(checkTicks(ticks)) + 0);
  }

  static fromTimeSpan(span: TimeSpan): TimeOnly {
    const { dayNumber, tickOfDay } = checkClass("span", span, "TimeSpan").extent;
    return new TimeOnly(dayNumber * TICKS_PER_DAY + tickOfDay);
  }

  static fromDateTime(value: DateTime): TimeOnly {
    return new TimeOnly(checkClass("value", value, "DateTime").moment.tickOfDay);
  }

  /** The time that it is in `timeZone` at that instant. */
  static fromDate(date: Date, options?: ZoneOptions): TimeOnly {
    return TimeOnly.fromDateTime(DateTime.fromDate(date).toLocalTime(unlessIndex(options)));
  }

  /** What System.Text.Json reads, such as `13:45` or `13:45:30.5`. */
  static fromJSON(text: string, options?: ProfileOptions): TimeOnly {
    return new TimeOnly(timeOfDayFromJson(checkString("text", text), profileOf(unlessIndex(options))));
  }

  /** Revives a `structuredClone`. */
  static from(clone: unknown): TimeOnly {
    const tickOfDay = (clone as Partial<TimeOnly> | null | undefined)?.tickOfDay;
    if (!isTickOfDay(tickOfDay)) throw noClone(clone, "TimeOnly");
    return new TimeOnly(tickOfDay);
  }

  /** Can be passed to `sort`. */
  static compare(a: TimeOnly, b: TimeOnly): -1 | 0 | 1 {
    return a.compare(b);
  }

  get ticks(): bigint {
    return BigInt(this.tickOfDay);
  }

  get hour(): number {
    return timeOf(this.tickOfDay).hour;
  }

  get minute(): number {
    return timeOf(this.tickOfDay).minute;
  }

  get second(): number {
    return timeOf(this.tickOfDay).second;
  }

  get millisecond(): number {
    return Math.floor(timeOf(this.tickOfDay).tickOfSecond / TICKS_PER_MILLISECOND);
  }

  get microsecond(): number {
    return Math.floor(timeOf(this.tickOfDay).tickOfSecond / TICKS_PER_MICROSECOND) % 1000;
  }

  get nanosecond(): number {
    return (timeOf(this.tickOfDay).tickOfSecond % TICKS_PER_MICROSECOND) * 100;
  }

  add(span: TimeSpan): TimeOnly {
    return this.later(checkClass("span", span, "TimeSpan").extent.tickOfDay);
  }

  addHours(amount: number, options?: ProfileOptions): TimeOnly {
    return this.later(wrappingTicks(amount, TICKS_PER_HOUR, options));
  }

  addMinutes(amount: number, options?: ProfileOptions): TimeOnly {
    return this.later(wrappingTicks(amount, TICKS_PER_MINUTE, options));
  }

  /** The `-` operator: how long it is from `other` until it is next this time. It is never negative. */
  subtract(other: TimeOnly): TimeSpan {
    return this.later(TICKS_PER_DAY - checkClass("other", other, "TimeOnly").tickOfDay).toTimeSpan();
  }

  /** From `start` up to but without `end`, which may be on the next day. */
  isBetween(start: TimeOnly, end: TimeOnly): boolean {
    return this.subtract(start).compare(checkClass("end", end, "TimeOnly").subtract(start)) < 0;
  }

  compare(other: TimeOnly): -1 | 0 | 1 {
    return Math.sign(this.tickOfDay - checkClass("other", other, "TimeOnly").tickOfDay) as -1 | 0 | 1;
  }

  equals(other: TimeOnly): boolean {
    return this.compare(other) === 0;
  }

  toTimeSpan(): TimeSpan {
    return new TimeSpan({ dayNumber: 0, tickOfDay: this.tickOfDay });
  }

  toString(format?: FormatOrOptions, options?: FormatOptions): string {
    return formatTimeOfDay(this.tickOfDay, formatIn(format), optionsIn(format, options));
  }

  toShortTimeString(options?: FormatOptions): string {
    return this.toString("t", options);
  }

  toLongTimeString(options?: FormatOptions): string {
    return this.toString("T", options);
  }

  /** What System.Text.Json writes: `13:45:30`, or `13:45:30.5000000`. */
  toJSON(): string {
    return this.toTimeSpan().toJSON();
  }

  [Symbol.toPrimitive](hint: string): string {
    return textUnlessOperand(this, hint);
  }

  /** `ticks` is from none to a whole day. */
  private later(ticks: number): TimeOnly {
    const sum = this.tickOfDay + ticks;
    return new TimeOnly(sum < TICKS_PER_DAY ? sum : sum - TICKS_PER_DAY);
  }
}

finishClass(TimeOnly, "TimeOnly", (value) => value.toString("o"));
