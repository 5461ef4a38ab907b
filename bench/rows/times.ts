import { DateOnly, DateTime, DateTimeOffset, TimeSpan } from "dotnet-parity";
import faIR from "dotnet-parity/cultures/fa-IR";
import { getTimeZone } from "dotnet-parity/zones";
import { bytes, dates, dateTimes, doubles, farDateTimes, longSpans, offsets, spans, ticks, times } from "../inputs.ts";
import { type Row, row } from "../row.ts";
import { methodRows } from "./formatting.ts";

/** .NET's process has it as its local zone. */
export const ZONE = "Europe/Berlin";
export const LOCAL = { timeZone: getTimeZone(ZONE) };
const PERSIAN = { culture: faIR };
const HOUR = TimeSpan.fromHours(1);

export const TIME_FORMATTING_ROWS: readonly Row[] = [
  ...methodRows("DateTime", dateTimes, ["o", "s", "r", "G", "yyyy-MM-dd HH:mm:ss.fff", "d de-DE", "F de-DE"]),
  ...methodRows("DateTime of any year", farDateTimes, ["o", "G"]),
  row("DateTime D fa-IR", dateTimes, (x) => x.toString("D", PERSIAN), 'x.ToString("D", persian)'),
  row("DateTime getDateTimeFormats", dateTimes, (x) => x.getDateTimeFormats("d"), "x.GetDateTimeFormats('d')"),
  ...methodRows("DateTimeOffset", offsets, ["o", "", "u"]),
  ...methodRows("DateOnly", dates, ["o", "D de-DE"]),
  ...methodRows("TimeOnly", times, ["o", "t"]),
  ...methodRows("TimeSpan", spans, ["c", "g", "hh\\:mm\\:ss"]),
  ...methodRows("long TimeSpan", longSpans, ["c", "G"]),
];

export const TIME_ARITHMETIC_ROWS: readonly Row[] = [
  row(
    "DateTime fromParts",
    bytes,
    (x) => DateTime.fromParts({ year: 1900 + x, month: 6, day: 15, hour: 13, minute: 45, second: 30 }),
    "new DateTime(1900 + x, 6, 15, 13, 45, 30)",
  ),
  row("DateTime fromTicks", ticks, (x) => DateTime.fromTicks(x), "new DateTime(x)"),
  row("DateTime ticks", dateTimes, (x) => x.ticks, "x.Ticks"),
  row("DateTime year, month and day", farDateTimes, (x) => x.year + x.month + x.day, "x.Year + x.Month + x.Day"),
  row("DateTime addDays", dateTimes, (x) => x.addDays(1.5), "x.AddDays(1.5)"),
  row("DateTime addMonths", dateTimes, (x) => x.addMonths(7), "x.AddMonths(7)"),
  row("DateTime addTicks", dateTimes, (x) => x.addTicks(12_345), "x.AddTicks(12345)"),
  row("DateTime subtract", dateTimes, (x, y) => x.subtract(y), "x - y"),
  row("DateTime compare", dateTimes, (x, y) => x.compare(y), "x.CompareTo(y)"),
  row("DateTime toOADate", dateTimes, (x) => x.toOADate(), "x.ToOADate()"),
  row("DateTime fromOADate", doubles, (x) => DateTime.fromOADate(x), "DateTime.FromOADate(x)"),
  row("DateTime toFileTimeUtc", dateTimes, (x) => x.toFileTimeUtc(), "x.ToFileTimeUtc()"),
  row("DateTime toLocalTime", dateTimes, (x) => x.toLocalTime(LOCAL), "x.ToLocalTime()"),
  row("DateTime of any year toLocalTime", farDateTimes, (x) => x.toLocalTime(LOCAL), "x.ToLocalTime()"),
  row(
    "DateTime toUniversalTime",
    dateTimes,
    (x) => x.specifyKind("Unspecified").toUniversalTime(LOCAL),
    "DateTime.SpecifyKind(x, DateTimeKind.Unspecified).ToUniversalTime()",
  ),
  row("DateTimeOffset add", offsets, (x) => x.add(HOUR), "x + hour"),
  row("DateTimeOffset compare", offsets, (x, y) => x.compare(y), "x.CompareTo(y)"),
  row("DateTimeOffset toOffset", offsets, (x) => x.toOffset(HOUR), "x.ToOffset(hour)"),
  row("DateTimeOffset toLocalTime", offsets, (x) => x.toLocalTime(LOCAL), "x.ToLocalTime()"),
  row(
    "DateTimeOffset to Unix time and back",
    offsets,
    (x) => DateTimeOffset.fromUnixTimeMilliseconds(x.toUnixTimeMilliseconds()),
    "DateTimeOffset.FromUnixTimeMilliseconds(x.ToUnixTimeMilliseconds())",
  ),
  row("DateOnly addMonths", dates, (x) => x.addMonths(7), "x.AddMonths(7)"),
  row("DateOnly fromDateTime", dateTimes, (x) => DateOnly.fromDateTime(x), "DateOnly.FromDateTime(x)"),
  row("TimeOnly addHours", times, (x) => x.addHours(7.5), "x.AddHours(7.5)"),
  row("TimeOnly isBetween", times, (x, y) => x.isBetween(y, x), "x.IsBetween(y, x)"),
  row("TimeSpan fromSeconds", doubles, (x) => TimeSpan.fromSeconds(x), "TimeSpan.FromSeconds(x)"),
  row("TimeSpan fromParts", bytes, (x) => TimeSpan.fromParts({ hours: x, minutes: 5 }), "new TimeSpan(x, 5, 0)"),
  row("TimeSpan add", spans, (x, y) => x.add(y), "x + y"),
  row("TimeSpan hours and totalDays", spans, (x) => x.hours + x.totalDays, "x.Hours + x.TotalDays"),
  row("TimeSpan multiply", spans, (x) => x.multiply(1.5), "x * 1.5"),
  row("long TimeSpan multiply", longSpans, (x) => x.multiply(1.5), "x * 1.5"),
];
