import { checkOneOf, checkString, outOfRange } from "../arguments.ts";
import { type FormatOrOptions, formatIn, optionsIn, unlessIndex } from "../options.ts";
import { profileOf } from "../profile.ts";
import { finishClass } from "../value-class.ts";
import { noClone, stampInClone } from "./clones.ts";
import { DateAndTime } from "./date-and-time.ts";
import { fromOADate, toFileTime, toOADate } from "./epochs.ts";
import { formatMoment, formatMomentEveryWay } from "./format.ts";
import { momentFromJson, momentToJson } from "./json.ts";
import { type DateTimeKind, type Moment, makeLocal, makeMoment, moveMoment, toLocal, toUtc } from "./moment.ts";
import { stampOfDate, type TimeOptions, type ZoneOptions, zoneOf } from "./options.ts";
import { checkParts, checkTicks, DATE_KEYS, type DateParts, stampOfParts, TIME_KEYS, type TimeParts } from "./parts.ts";
import { checkInCalendar, FIRST_STAMP, LAST_STAMP, type Stamp, stampOfTicks, toUnixMilliseconds } from "./stamp.ts";

export interface DateTimeParts extends DateParts, TimeParts {
  /** Default: Unspecified. */
  readonly kind?: DateTimeKind | undefined;
}

const KEYS = [...DATE_KEYS, ...TIME_KEYS, "kind"];

/**
 * .NET's System.DateTime: immutable, in ticks of 100 ns from the year 1 to 9999. Where .NET would read the machine's
 * zone, a call takes the option `timeZone`. A value of kind Local keeps the zone that it was made with.
 */
export class DateTime extends DateAndTime<Moment> {
  static readonly minValue: DateTime = new DateTime(makeMoment(FIRST_STAMP, "Unspecified"));
  static readonly maxValue: DateTime = new DateTime(makeMoment(LAST_STAMP, "Unspecified"));

  /** Not for callers: use {@link DateTime.fromParts} or its kin. */
  constructor(moment: Moment) {
    super(moment);
  }

  /** `new DateTime(year, month, day, hour, minute, second, millisecond, microsecond, kind)` */
  static fromParts(parts: DateTimeParts, options?: ZoneOptions): DateTime {
    return new DateTime(ofKind(stampOfParts(checkParts(parts, KEYS)), parts.kind, unlessIndex(options)));
  }

  /** `new DateTime(ticks, kind)` */
  static fromTicks(ticks: bigint | number, kind?: DateTimeKind, options?: ZoneOptions): DateTime {
    return new DateTime(ofKind(checkInCalendar(stampOfTicks(checkTicks(ticks))), kind, options));
  }

  /** The same instant, of kind Utc. */
  static fromDate(date: Date): DateTime {
    return new DateTime(makeMoment(stampOfDate(date), "Utc"));
  }

  static fromOADate(date: number): DateTime {
    return new DateTime(makeMoment(fromOADate(date), "Unspecified"));
  }

  /**
   * The ISO 8601 text that System.Text.Json reads. With an offset, the result is that instant: of kind Local if there
   * is a `timeZone`, and else of kind Utc.
   */
  static fromJSON(text: string, options: ZoneOptions | undefined): DateTime;
  static fromJSON(text: string): DateTime;
  static fromJSON(text: string, options?: ZoneOptions): DateTime {
    const given = unlessIndex(options);
    return new DateTime(momentFromJson(checkString("text", text), profileOf(given), given?.timeZone && zoneOf(given)));
  }

  /** Revives a `structuredClone`. One of kind Local needs its `timeZone` again. */
  static from(clone: unknown, options?: ZoneOptions): DateTime {
    if (clone instanceof DateTime) return clone;
    const { kind, local, ...stamp } = stampInClone(clone, "moment", "DateTime") as Stamp as Moment;
    if (kind === undefined) throw noClone(clone, "DateTime");
    const zone = zoneOf(unlessIndex(options));
    if (!local) return new DateTime(ofKind(checkInCalendar(stamp), kind, undefined));
    if (local.zone?.id !== zone.id) throw outOfRange("timeZone", `the value's own, ${local.zone?.id}`, zone.id);
    return new DateTime(makeLocal(checkInCalendar(stamp), zone, local.isFirstOfTwo === true));
  }

  /** `DateTime.Compare`, which can be passed to `sort`. */
  static compare(a: DateTime, b: DateTime): -1 | 0 | 1 {
    return a.compare(b);
  }

  get kind(): DateTimeKind {
    return this.moment.kind;
  }

  /** The same day at midnight. */
  get date(): DateTime {
    return this.moveTo({ dayNumber: this.moment.dayNumber, tickOfDay: 0 });
  }

  /** `DateTime.SpecifyKind`: the same ticks. */
  specifyKind(kind: DateTimeKind, options?: ZoneOptions): DateTime {
    return new DateTime(ofKind(this.moment, kind, options));
  }

  /** An unspecified time is taken for UTC. A local one stays as it is, unless another `timeZone` is given. */
  toLocalTime(options?: ZoneOptions): DateTime {
    const { local } = this.moment;
    const zone = zoneOf(options);
    if (local && (!options?.timeZone || local.zone.id === zone.id)) return this;
    return new DateTime(toLocal(this.instant(), zone));
  }

  /** An unspecified time is taken for local. */
  toUniversalTime(options?: ZoneOptions): DateTime {
    return new DateTime(toUtc(this.moment, zoneOf(options)));
  }

  toOADate(): number {
    return toOADate(this.moment);
  }

  /** An unspecified time is taken for local. */
  toFileTime(options?: ZoneOptions): bigint {
    return toFileTime(toUtc(this.moment, zoneOf(options)));
  }

  /** An unspecified time is taken for UTC. */
  toFileTimeUtc(): bigint {
    return toFileTime(this.instant());
  }

  /** An unspecified time is taken for UTC. What is below a millisecond is dropped. */
  toDate(): Date {
    return new Date(toUnixMilliseconds(this.instant()));
  }

  override toString(format?: FormatOrOptions<TimeOptions>, options?: TimeOptions): string {
    return formatMoment(this.moment, formatIn(format), optionsIn(format, options));
  }

  toShortDateString(options?: TimeOptions): string {
    return this.toString("d", options);
  }

  toLongDateString(options?: TimeOptions): string {
    return this.toString("D", options);
  }

  toShortTimeString(options?: TimeOptions): string {
    return this.toString("t", options);
  }

  toLongTimeString(options?: TimeOptions): string {
    return this.toString("T", options);
  }

  /** The value in each of the culture's patterns for a standard format, or for all of them. */
  getDateTimeFormats(format?: FormatOrOptions<TimeOptions>, options?: TimeOptions): string[] {
    return formatMomentEveryWay(this.moment, formatIn(format), optionsIn(format, options));
  }

  /** What System.Text.Json writes: `2009-06-15T13:45:30.5Z`. */
  toJSON(): string {
    return momentToJson(this.moment);
  }

  protected moveTo(wall: Stamp): this {
    return new DateTime(moveMoment(this.moment, wall)) as this;
  }

  protected position(): Stamp {
    return this.moment;
  }

  private instant(): Stamp {
    return this.moment.local ? toUtc(this.moment, this.moment.local.zone) : this.moment;
  }
}

finishClass(DateTime, "DateTime", (value) => value.toString("o"));

function ofKind(
  stamp: Stamp,
  kind: DateTimeKind | undefined = "Unspecified",
  options: ZoneOptions | undefined,
): Moment {
  return kind === "Local"
    ? makeLocal(stamp, zoneOf(options))
    : makeMoment(stamp, checkOneOf("kind", kind, ["Unspecified", "Utc", "Local"]) as typeof kind);
}
