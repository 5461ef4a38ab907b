import { wrongType } from "../arguments.ts";
import { UnsupportedError } from "../errors.ts";
import { classNameOf } from "../value-class.ts";
import { DateOnly } from "./date-only.ts";
import { DateTime } from "./date-time.ts";
import { DateTimeOffset } from "./date-time-offset.ts";
import { TimeOnly } from "./time-only.ts";
import { TimeSpan } from "./time-span.ts";

// Values cross as ISO 8601 text, so any implementation of Temporal will do.

type TemporalName = "Instant" | "ZonedDateTime" | "PlainDateTime" | "PlainDate" | "PlainTime" | "Duration";

/** What is needed of `Temporal`, the engine's or a polyfill's. */
export type TemporalApi = Readonly<Record<TemporalName, { from(text: string): unknown }>>;

type GlobalApi = typeof globalThis extends { Temporal: infer Api extends TemporalApi } ? Api : TemporalApi;
type Made<Api extends TemporalApi, Name extends TemporalName> = ReturnType<Api[Name]["from"]>;
type Tagged<Name extends TemporalName> = { readonly [Symbol.toStringTag]: `Temporal.${Name}` };

/** A DateTime becomes an Instant, a ZonedDateTime or a PlainDateTime, as its kind is Utc, Local or Unspecified. */
export function toTemporal<Api extends TemporalApi = GlobalApi>(
  value: DateTime,
  api?: Api,
): Made<Api, "Instant" | "ZonedDateTime" | "PlainDateTime">;
export function toTemporal<Api extends TemporalApi = GlobalApi>(
  value: DateTimeOffset,
  api?: Api,
): Made<Api, "ZonedDateTime">;
export function toTemporal<Api extends TemporalApi = GlobalApi>(value: DateOnly, api?: Api): Made<Api, "PlainDate">;
export function toTemporal<Api extends TemporalApi = GlobalApi>(value: TimeOnly, api?: Api): Made<Api, "PlainTime">;
export function toTemporal<Api extends TemporalApi = GlobalApi>(value: TimeSpan, api?: Api): Made<Api, "Duration">;
export function toTemporal(
  value: unknown,
  api: TemporalApi | undefined = Reflect.get(globalThis, "Temporal"),
): unknown {
  if (!api?.Instant)
    throw new UnsupportedError("This engine has no Temporal. Pass a polyfill's as the second argument.");
  if (value instanceof DateTime) {
    const { local } = value.moment;
    if (local) return api.ZonedDateTime.from(`${value.toUniversalTime().toJSON()}[${local.zone.id}]`);
    return (value.kind === "Utc" ? api.Instant : api.PlainDateTime).from(value.toJSON());
  }
  if (value instanceof DateTimeOffset) return api.ZonedDateTime.from(`${value.toJSON()}[${value.toString("zzz")}]`);
  if (value instanceof DateOnly) return api.PlainDate.from(value.toJSON());
  if (value instanceof TimeOnly) return api.PlainTime.from(value.toJSON());
  if (!(value instanceof TimeSpan))
    throw wrongType("value", "one of the library's dates or times", classNameOf(value) ?? value);
  return api.Duration.from((value.ticks < 0n ? "-" : "") + value.toString("'P'd'DT'h'H'm'M's'.'fffffff'S'"));
}

/** An Instant becomes a DateTime of kind Utc. What is below a tick of 100 ns is dropped. */
export function fromTemporal(value: Tagged<"Instant" | "PlainDateTime">): DateTime;
export function fromTemporal(value: Tagged<"ZonedDateTime">): DateTimeOffset;
export function fromTemporal(value: Tagged<"PlainDate">): DateOnly;
export function fromTemporal(value: Tagged<"PlainTime">): TimeOnly;
export function fromTemporal(value: Tagged<"Duration">): TimeSpan;
export function fromTemporal(value: Tagged<TemporalName>): DateTime | DateTimeOffset | DateOnly | TimeOnly | TimeSpan {
  // The zone's name and the calendar come last, in brackets.
  const text = String(value)
    .replace(/\[.*/, "")
    .replace(/(?<=\.\d{7})\d+/, "");
  switch (value?.[Symbol.toStringTag]) {
    case "Temporal.Instant":
    case "Temporal.PlainDateTime":
      return DateTime.fromJSON(text);
    case "Temporal.ZonedDateTime":
      return DateTimeOffset.fromJSON(text);
    case "Temporal.PlainDate":
      return DateOnly.fromJSON(text);
    case "Temporal.PlainTime":
      return TimeOnly.fromJSON(text);
    case "Temporal.Duration":
      return spanOfDuration(text);
    default:
      throw wrongType("value", "an Instant, ZonedDateTime, PlainDateTime, PlainDate, PlainTime or Duration", value);
  }
}

function spanOfDuration(text: string): TimeSpan {
  const match = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M(?<=T.*))?(?:(\d+)(?:\.(\d+))?S)?$/.exec(text);
  if (!match) throw new RangeError(`The Duration ${text} has years, months or weeks, which a TimeSpan has not.`);
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0, fraction = ""] = match;
  const wholeSeconds = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  return TimeSpan.fromTicks(BigInt(`${sign}${wholeSeconds}${fraction.padEnd(7, "0")}`));
}
