import { checkInt32, checkString } from "../arguments.ts";
import { roundToWhole } from "../convert/round.ts";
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
import { stampInClone } from "./clones.ts";
import { formatSpan } from "./format-span.ts";
import { spanFromJson } from "./json.ts";
import { checkParts, checkTicks } from "./parts.ts";
import {
  checkAmount,
  checkSpan,
  GREATEST_SPAN,
  isSpan,
  LEAST_SPAN,
  magnitudeOf,
  negated,
  spanOfDouble,
  ticksAsDouble,
} from "./span.ts";
import {
  combine,
  compareStamps,
  FIRST_STAMP,
  type Stamp,
  shift,
  stampOfTicks,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MICROSECOND,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  ticksOf,
} from "./stamp.ts";

/** Whole numbers of any size and sign, which are added up. Each defaults to 0. */
export interface TimeSpanParts {
  readonly days?: number | undefined;
  readonly hours?: number | undefined;
  readonly minutes?: number | undefined;
  readonly seconds?: number | undefined;
  readonly milliseconds?: number | undefined;
  readonly microseconds?: number | undefined;
}

const KEYS = ["days", "hours", "minutes", "seconds", "milliseconds", "microseconds"];
const MOST_MILLISECONDS = 922_337_203_685_477;

/** .NET's System.TimeSpan: an immutable length of time, as an Int64 of ticks of 100 ns. */
export class TimeSpan {
  static readonly zero: TimeSpan = new TimeSpan(FIRST_STAMP);
  static readonly minValue: TimeSpan = new TimeSpan(LEAST_SPAN);
  static readonly maxValue: TimeSpan = new TimeSpan(GREATEST_SPAN);

  /** @internal */
  declare readonly extent: Stamp;

  /** Not for callers: use {@link TimeSpan.fromParts} or its kin. */
  constructor(length: Stamp) {
    if (typeof length?.tickOfDay !== "number")
      throw new TypeError("Make a TimeSpan with TimeSpan.fromParts or its kin.");
    this.extent = length;
  }

  /** `new TimeSpan(days, hours, minutes, seconds, milliseconds, microseconds)`, which is exact. */
  static fromParts(parts: TimeSpanParts): TimeSpan {
    const {
      days = 0,
      hours = 0,
      minutes = 0,
      seconds = 0,
      milliseconds = 0,
      microseconds = 0,
    } = checkParts(parts, KEYS);
    const wholeSeconds =
      3600 * checkInt32("hours", hours) + 60 * checkInt32("minutes", minutes) + checkInt32("seconds", seconds);
    const moreDays = Math.floor(wholeSeconds / 86_400);
    const length = shift(
      {
        dayNumber: checkInt32("days", days) + moreDays,
        tickOfDay: (wholeSeconds - moreDays * 86_400) * TICKS_PER_SECOND,
      },
      checkInt32("milliseconds", milliseconds) * TICKS_PER_MILLISECOND +
        checkInt32("microseconds", microseconds) * TICKS_PER_MICROSECOND,
    );
    // .NET adds them up in an Int64 of microseconds, unchecked, so a sum that is far too large may come round again.
    const wrapped = isSpan(length) ? length : withMicrosecondsWrapped(length);
    if (!isSpan(wrapped)) throw new ArgumentOutOfRangeException("These parts are too long for a TimeSpan.");
    return new TimeSpan(wrapped);
  }

  static fromTicks(ticks: bigint | number): TimeSpan {
    return new TimeSpan(stampOfTicks(checkTicks(ticks)));
  }

  // These are the overloads for a double: they multiply in floating point, and truncate to ticks.

  static fromDays(amount: number): TimeSpan {
    return ofUnits(amount, TICKS_PER_DAY);
  }

  static fromHours(amount: number): TimeSpan {
    return ofUnits(amount, TICKS_PER_HOUR);
  }

  static fromMinutes(amount: number): TimeSpan {
    return ofUnits(amount, TICKS_PER_MINUTE);
  }

  static fromSeconds(amount: number): TimeSpan {
    return ofUnits(amount, TICKS_PER_SECOND);
  }

  static fromMilliseconds(amount: number): TimeSpan {
    return ofUnits(amount, TICKS_PER_MILLISECOND);
  }

  static fromMicroseconds(amount: number): TimeSpan {
    return ofUnits(amount, TICKS_PER_MICROSECOND);
  }

  /** What System.Text.Json reads, such as `-1.02:03:04.005`. */
  static fromJSON(text: string, options?: ProfileOptions): TimeSpan {
    return new TimeSpan(spanFromJson(checkString("text", text), profileOf(unlessIndex(options))));
  }

  /** Revives a `structuredClone`. */
  static from(clone: unknown): TimeSpan {
    const { dayNumber, tickOfDay } = stampInClone(clone, "extent", "TimeSpan");
    return new TimeSpan(checkSpan({ dayNumber, tickOfDay }));
  }

  /** `TimeSpan.Compare`, which can be passed to `sort`. */
  static compare(a: TimeSpan, b: TimeSpan): -1 | 0 | 1 {
    return a.compare(b);
  }

  get ticks(): bigint {
    return ticksOf(this.extent);
  }

  // The parts of a negative span are negative too.

  get days(): number {
    const { dayNumber, tickOfDay } = this.extent;
    return dayNumber < 0 && tickOfDay > 0 ? dayNumber + 1 : dayNumber;
  }

  get hours(): number {
    return this.part(TICKS_PER_HOUR, 24);
  }

  get minutes(): number {
    return this.part(TICKS_PER_MINUTE, 60);
  }

  get seconds(): number {
    return this.part(TICKS_PER_SECOND, 60);
  }

  get milliseconds(): number {
    return this.part(TICKS_PER_MILLISECOND, 1000);
  }

  get microseconds(): number {
    return this.part(TICKS_PER_MICROSECOND, 1000);
  }

  get nanoseconds(): number {
    return this.part(1, TICKS_PER_MICROSECOND) * 100;
  }

  get totalDays(): number {
    return ticksAsDouble(this.extent) / TICKS_PER_DAY;
  }

  get totalHours(): number {
    return ticksAsDouble(this.extent) / TICKS_PER_HOUR;
  }

  get totalMinutes(): number {
    return ticksAsDouble(this.extent) / TICKS_PER_MINUTE;
  }

  get totalSeconds(): number {
    return ticksAsDouble(this.extent) / TICKS_PER_SECOND;
  }

  /** Alone among the totals, it stops at the last whole one. */
  get totalMilliseconds(): number {
    return Math.max(
      Math.min(ticksAsDouble(this.extent) / TICKS_PER_MILLISECOND, MOST_MILLISECONDS),
      -MOST_MILLISECONDS,
    );
  }

  get totalMicroseconds(): number {
    return ticksAsDouble(this.extent) / TICKS_PER_MICROSECOND;
  }

  get totalNanoseconds(): number {
    return ticksAsDouble(this.extent) * 100;
  }

  add(other: TimeSpan): TimeSpan {
    return new TimeSpan(checkSpan(combine(this.extent, 1, lengthOf(other))));
  }

  subtract(other: TimeSpan): TimeSpan {
    return new TimeSpan(checkSpan(combine(this.extent, -1, lengthOf(other))));
  }

  /** In floating point, rounded to a tick with ties to even. */
  multiply(factor: number): TimeSpan {
    return ofRoundedTicks(ticksAsDouble(this.extent) * checkAmount("factor", factor));
  }

  divide(divisor: number): TimeSpan;
  divide(divisor: TimeSpan): number;
  divide(divisor: number | TimeSpan): TimeSpan | number {
    const ticks = ticksAsDouble(this.extent);
    return divisor instanceof TimeSpan
      ? ticks / ticksAsDouble(divisor.extent)
      : ofRoundedTicks(ticks / checkAmount("divisor", divisor));
  }

  negate(): TimeSpan {
    return new TimeSpan(checkSpan(negated(this.extent)));
  }

  /** The absolute value. */
  duration(): TimeSpan {
    return new TimeSpan(checkSpan(magnitudeOf(this.extent)));
  }

  compare(other: TimeSpan): -1 | 0 | 1 {
    return compareStamps(this.extent, lengthOf(other));
  }

  equals(other: TimeSpan): boolean {
    return this.compare(other) === 0;
  }

  toString(format?: FormatOrOptions, options?: FormatOptions): string {
    return formatSpan(this.extent, formatIn(format), optionsIn(format, options));
  }

  /** What System.Text.Json writes: `-1.02:03:04.0050000`. */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): string {
    return textUnlessOperand(this, hint);
  }

  private part(ticksPerUnit: number, unitsPerNext: number): number {
    const units = Math.floor(magnitudeOf(this.extent).tickOfDay / ticksPerUnit) % unitsPerNext;
    return this.extent.dayNumber < 0 ? 0 - units : units;
  }
}

finishClass(TimeSpan, "TimeSpan", String);

function lengthOf(other: TimeSpan): Stamp {
  return checkClass("other", other, "TimeSpan").extent;
}

/** Unchanged where that is still too long. */
function withMicrosecondsWrapped(length: Stamp): Stamp {
  const ticks = 10n * BigInt.asIntN(64, ticksOf(length) / 10n);
  return BigInt.asIntN(64, ticks) === ticks ? stampOfTicks(ticks) : length;
}

function ofUnits(amount: number, ticksPerUnit: number): TimeSpan {
  return new TimeSpan(spanOfDouble(checkAmount("amount", amount) * ticksPerUnit));
}

function ofRoundedTicks(ticks: number): TimeSpan {
  return new TimeSpan(spanOfDouble(roundToWhole(ticks, "ToEven")));
}
