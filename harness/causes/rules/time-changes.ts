import type { Profile } from "../../../src/profile.ts";
import type { Change } from "./number-changes.ts";

// biome-ignore format: a table
export const TIME_CHANGES: Readonly<Partial<Record<keyof Profile, Change>>> = {
  readsHour24: {
    name: "The time 24:00",
    newWay: "A text may have the time 24:00",
    oldWay: "A text may not have the time 24:00",
    words: "Since .NET 11, Parse, ParseExact and System.Text.Json read `24:00` as the next midnight. Before, they refused it.",
    example: { op: "fromJson", type: "datetime", text: "2024-01-31T24:00" },
  },
  addsFractionalMilliseconds: {
    name: "Adding less than a millisecond",
    newWay: "AddSeconds and its kin keep single ticks",
    oldWay: "AddSeconds and its kin round to the millisecond",
    words: "Since .NET 7 the Add methods keep single ticks. Before, they rounded to whole milliseconds.",
    example: { op: "addTime", type: "datetime", value: "2024-01-01T00:00:00.0000000", unit: "milliseconds", amount: "0.4" },
  },
  pointOptionalBeforeF: {
    name: "The point before F",
    newWay: "In ParseExact, the point before a single F is optional",
    oldWay: "In ParseExact, the point before a single F is required",
    words: "Since .NET 11, text may lack a point that the format has before any `F`. Before, only if the second character after the point was an `F`.",
    example: { op: "parseExact", type: "timeonly", text: "01:02:03", format: "HH:mm:ss.F" },
  },
  checksAllFormats: {
    name: "An empty format among several",
    newWay: "An empty format makes DateOnly and TimeOnly refuse the whole list",
    oldWay: "An empty format is noticed only when its turn comes",
    words: "Since .NET 11, ParseExact of a DateOnly or a TimeOnly throws for an empty format anywhere in the list. Before, an earlier format that fitted still won.",
    example: { op: "parseExactAny", type: "dateonly", text: "2024-01-31", formats: ["o", ""] },
  },
  assumesUniversalToday: {
    name: "Today with AssumeUniversal",
    newWay: "With AssumeUniversal, a time without a date is today in UTC",
    oldWay: "With AssumeUniversal, a time without a date is today in the machine's zone",
    words: "Since .NET 10, a DateTime parsed with AssumeUniversal takes a missing date from the day that it is in UTC. Before, from the machine's own day. The example has a date, since one without cannot be recorded.",
    example: { op: "parse", type: "datetime", text: "2024-01-31 12:00", styles: "AssumeUniversal", timeZone: "Pacific/Auckland" },
  },
  genitiveNeedsDay: {
    name: "Genitive months in ParseExact",
    newWay: "ParseExact reads a genitive month only beside a day",
    oldWay: "ParseExact reads a genitive month in any format",
    words: "Since .NET 10, `MMM` and `MMMM` take a genitive name only if the format has `d` or `dd`. Before, they always did.",
    example: { op: "parseExact", type: "datetime", text: "декабря 2024", format: "MMMM yyyy", culture: "ru-RU" },
  },
  failsOnLongSpanFraction: {
    name: "A long fraction in a TimeSpan",
    newWay: "A TimeSpan's fraction of 15 digits is an IndexOutOfRangeException",
    oldWay: "A TimeSpan's fraction of 15 digits is rounded",
    words: "By a fault since .NET 9, parsing a fraction of 15 digits or more that starts with one to seven zeros is an IndexOutOfRangeException. Before, it was rounded.",
    example: { op: "parse", type: "timespan", text: "0:0:0.000000012345678" },
  },
  readsShortJsonTimes: {
    name: "Short times in JSON",
    newWay: "A TimeSpan or a TimeOnly in JSON may be as short as 1:30",
    oldWay: "A TimeSpan or a TimeOnly in JSON needs eight characters",
    words: "Since .NET 9, System.Text.Json reads `13:45` as a TimeOnly or a TimeSpan. Before, it refused any text of fewer than eight characters.",
    example: { op: "fromJson", type: "timeonly", text: "13:45" },
  },
};
