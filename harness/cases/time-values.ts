import { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan, type ZoneOptions } from "../../src/index.ts";
import type { TimeType } from "./case.ts";

export type TimeValue = DateTime | DateTimeOffset | DateOnly | TimeOnly | TimeSpan;

export const TIME_CLASSES: {
  readonly datetime: typeof DateTime;
  readonly datetimeoffset: typeof DateTimeOffset;
  readonly dateonly: typeof DateOnly;
  readonly timeonly: typeof TimeOnly;
  readonly timespan: typeof TimeSpan;
} = { datetime: DateTime, datetimeoffset: DateTimeOffset, dateonly: DateOnly, timeonly: TimeOnly, timespan: TimeSpan };

const DAY = "\\d{4}-\\d\\d-\\d\\d";
const CLOCK = "([01]\\d|2[0-3]):\\d\\d:\\d\\d";
const OFFSET = "[+-]\\d\\d:\\d\\d";

const SPELLINGS: Readonly<Record<TimeType, readonly [pattern: RegExp, description: string]>> = {
  datetime: [
    new RegExp(`^${DAY}T${CLOCK}\\.\\d{7}(Z|${OFFSET})?$`),
    "a date such as 2009-06-15T13:45:30.0000000, with Z for kind Utc or an offset for kind Local",
  ],
  datetimeoffset: [
    new RegExp(`^${DAY}T${CLOCK}\\.\\d{7}${OFFSET}$`),
    "a date such as 2009-06-15T13:45:30.0000000+02:00",
  ],
  dateonly: [new RegExp(`^${DAY}$`), "a date such as 2009-06-15"],
  timeonly: [new RegExp(`^${CLOCK}\\.\\d{7}$`), "a time such as 13:45:30.0000000"],
  timespan: [new RegExp(`^-?(\\d{1,8}\\.)?${CLOCK}(\\.\\d{7})?$`), "a length of time such as -1.02:03:04.0050000"],
};

/** Whether a datetime's text has an offset. It is then that instant, in the case's zone. */
export function isLocal(text: string): boolean {
  return text.length > 28;
}

export function readTime(type: TimeType, text: string, options?: ZoneOptions): TimeValue {
  return type === "datetime" && isLocal(text)
    ? DateTimeOffset.fromJSON(text).toLocalDateTime(options)
    : TIME_CLASSES[type].fromJSON(text);
}

export function writeTime(value: TimeValue): string {
  return value.toString(value instanceof TimeSpan ? "c" : "o");
}

export function timeProblem(type: TimeType, text: string): string | undefined {
  const [pattern, description] = SPELLINGS[type];
  try {
    return pattern.test(text) && readTime(type, text) ? undefined : description;
  } catch {
    return description;
  }
}

/** `2024-03-07`, `10:30` and `2024-03-07T10:30:00Z` can each mean only one thing. */
export function withAllDigits(type: TimeType, text: string): string {
  if (type === "dateonly") return text;
  const [, start = "", time = "", zone = ""] =
    /^(\d{4}-\d\d-\d\dT?|-?(?:\d+\.)?)(\d\d:\d\d(?::\d\d(?:\.\d{1,7})?)?)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  if (!(start + time) || (!time && start.length !== 10)) return text;
  const zeros = type === "timespan" && time.length <= 8 ? "00:00:00" : "00:00:00.0000000";
  return (
    start +
    (time ? "" : "T") +
    time +
    zeros.slice(time.length) +
    (zone === "Z" && type === "datetimeoffset" ? "+00:00" : zone)
  );
}
