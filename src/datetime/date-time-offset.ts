import { checkString } from "../arguments.ts";
import { ArgumentException } from "../errors.ts";
import { checkInteger, INTEGER_TYPES } from "../integer-types.ts";
import { type FormatOrOptions, formatIn, optionsIn, unlessIndex } from "../options.ts";
import { profileOf } from "../profile.ts";
import { checkClass, finishClass } from "../value-class.ts";
import { noClone, stampInClone } from "./clones.ts";
import { DateAndTime } from "./date-and-time.ts";
import { DateTime } from "./date-time.ts";
import { toFileTime } from "./epochs.ts";
import { formatOffsetMoment } from "./format.ts";
import { momentToJson, offsetMomentFromJson } from "./json.ts";
import {
  addMinutes,
  makeMoment,
  makeOffsetMoment,
  minutesOfOffset,
  type OffsetMoment,
  offsetOf,
  toLocal,
  utcOf,
} from "./moment.ts";
import { stampOfDate, type TimeOptions, type ZoneOptions, zoneOf } from "./options.ts";
import { checkParts, checkTicks, DATE_KEYS, type DateParts, stampOfParts, TIME_KEYS, type TimeParts } from "./parts.ts";
import {
  clampToCalendar,
  FIRST_STAMP,
  fromUnixMilliseconds,
  LAST_STAMP,
  type Stamp,
  stampOfTicks,
  ticksOf,
  toUnixMilliseconds,
} from "./stamp.ts";
import { TimeSpan } from "./time-span.ts";
import { offsetOfInstant } from "./zone.ts";

export interface DateTimeOffsetParts extends DateParts, TimeParts {
  /** Default: none. */
  readonly offset?: TimeSpan | undefined;
}

const KEYS = [...DATE_KEYS, ...TIME_KEYS, "offset"];

/** .NET's System.DateTimeOffset: an immutable wall time, with its offset from UTC in whole minutes. */
export class DateTimeOffset extends DateAndTime<OffsetMoment> {
  static readonly minValue: DateTimeOffset = new DateTimeOffset(makeOffsetMoment(FIRST_STAMP, 0));
  static readonly maxValue: DateTimeOffset = new DateTimeOffset(makeOffsetMoment(LAST_STAMP, 0));

  /** Not for callers: use {@link DateTimeOffset.fromParts} or its kin. */
  constructor(moment: OffsetMoment) {
    super(moment);
  }

  /** `new DateTimeOffset(year, month, day, hour, minute, second, millisecond, microsecond, offset)` */
  static fromParts(parts: DateTimeOffsetParts): DateTimeOffset {
    const offset = minutesIn(checkParts(parts, KEYS).offset ?? TimeSpan.zero);
    return at(stampOfParts(parts), offset);
  }

  /** `new DateTimeOffset(ticks, offset)` */
  static fromTicks(ticks: bigint | number, offset: TimeSpan): DateTimeOffset {
    const minutes = minutesIn(offset);
    return at(stampOfTicks(checkTicks(ticks)), minutes);
  }

  /**
   * `new DateTimeOffset(dateTime)`, which takes an unspecified time for local; or `new DateTimeOffset(dateTime, offset)`,
   * where a value of kind Utc or Local must have that very offset.
   */
  static fromDateTime(value: DateTime, offsetOrOptions?: TimeSpan | ZoneOptions): DateTimeOffset {
    const { moment } = checkClass("value", value, "DateTime");
    if (!(offsetOrOptions instanceof TimeSpan))
      return at(moment, offsetOf(moment, zoneOf(unlessIndex(offsetOrOptions))));
    const own = moment.kind === "Unspecified" ? undefined : TimeSpan.fromMinutes(offsetOf(moment, zoneOf(undefined)));
    if (own && !own.equals(offsetOrOptions))
      throw new ArgumentException(
        `This DateTime of kind ${moment.kind} has the offset ${own}, not ${offsetOrOptions}.`,
      );
    return at(moment, minutesIn(offsetOrOptions));
  }

  /** The same instant, at the offset that `timeZone` has then. */
  static fromDate(date: Date, options?: ZoneOptions): DateTimeOffset {
    return at(stampOfDate(date), 0).toLocalTime(unlessIndex(options));
  }

  static fromUnixTimeMilliseconds(milliseconds: bigint | number): DateTimeOffset {
    return at(fromUnixMilliseconds(Number(checkInteger("milliseconds", milliseconds, INTEGER_TYPES.int64))), 0);
  }

  static fromUnixTimeSeconds(seconds: bigint | number): DateTimeOffset {
    return at(fromUnixMilliseconds(1000 * Number(checkInteger("seconds", seconds, INTEGER_TYPES.int64))), 0);
  }

  /** The ISO 8601 text that System.Text.Json reads. Text without an offset is a time in `timeZone`. */
  static fromJSON(text: string, options?: ZoneOptions): DateTimeOffset {
    const given = unlessIndex(options);
    return new DateTimeOffset(offsetMomentFromJson(checkString("text", text), profileOf(given), zoneOf(given)));
  }

  /** Revives a `structuredClone`. */
  static from(clone: unknown): DateTimeOffset {
    const moment = stampInClone(clone, "moment", "DateTimeOffset");
    if (!Number.isInteger(moment.offset)) throw noClone(clone, "DateTimeOffset");
    return at(moment, moment.offset as number);
  }

  /** `DateTimeOffset.Compare`, which can be passed to `sort`. */
  static compare(a: DateTimeOffset, b: DateTimeOffset): -1 | 0 | 1 {
    return a.compare(b);
  }

  get offset(): TimeSpan {
    return new TimeSpan(addMinutes(FIRST_STAMP, this.moment.offset));
  }

  get totalOffsetMinutes(): number {
    return this.moment.offset;
  }

  get utcTicks(): bigint {
    return ticksOf(this.position());
  }

  /** The wall time, of kind Unspecified. */
  get dateTime(): DateTime {
    return new DateTime(makeMoment(this.moment, "Unspecified"));
  }

  get date(): DateTime {
    return this.dateTime.date;
  }

  get utcDateTime(): DateTime {
    return new DateTime(makeMoment(this.position(), "Utc"));
  }

  /** `LocalDateTime` */
  toLocalDateTime(options?: ZoneOptions): DateTime {
    return new DateTime(toLocal(this.position(), zoneOf(options)));
  }

  /** The same instant at another offset. */
  toOffset(offset: TimeSpan): DateTimeOffset {
    const wall = this.utcDateTime.add(offset);
    return at(wall.moment, minutesIn(offset));
  }

  toLocalTime(options?: ZoneOptions): DateTimeOffset {
    const offset = offsetOfInstant(zoneOf(options), this.position());
    return at(clampToCalendar(addMinutes(this.position(), offset)), offset);
  }

  toUniversalTime(): DateTimeOffset {
    return at(this.position(), 0);
  }

  /** Whether the offsets are equal too. */
  equalsExact(other: DateTimeOffset): boolean {
    return this.equals(other as this) && this.moment.offset === other.moment.offset;
  }

  toFileTime(): bigint {
    return toFileTime(this.position());
  }

  /** Rounded down. */
  toUnixTimeMilliseconds(): number {
    return toUnixMilliseconds(this.position());
  }

  /** Rounded down. */
  toUnixTimeSeconds(): number {
    return Math.floor(this.toUnixTimeMilliseconds() / 1000);
  }

  /** The offset, and what is below a millisecond, are dropped. */
  toDate(): Date {
    return new Date(this.toUnixTimeMilliseconds());
  }

  override toString(format?: FormatOrOptions<TimeOptions>, options?: TimeOptions): string {
    return formatOffsetMoment(this.moment, formatIn(format), optionsIn(format, options));
  }

  /** What System.Text.Json writes: `2009-06-15T13:45:30.5+02:00`. */
  toJSON(): string {
    return momentToJson(this.moment);
  }

  protected moveTo(wall: Stamp): this {
    return at(wall, this.moment.offset) as this;
  }

  protected position(): Stamp {
    return utcOf(this.moment);
  }
}

finishClass(DateTimeOffset, "DateTimeOffset", (value) => value.toString("o"));

function at(wall: Stamp, offset: number): DateTimeOffset {
  return new DateTimeOffset(makeOffsetMoment(wall, offset));
}

function minutesIn(offset: TimeSpan): number {
  return minutesOfOffset(checkClass("offset", offset, "TimeSpan").extent);
}
