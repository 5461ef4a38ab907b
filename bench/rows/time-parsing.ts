import * as parity from "dotnet-parity";
import deDE from "dotnet-parity/cultures/de-DE";
import { dates, dateTimes, type Input, longSpans, offsets, spans, textsOf, times } from "../inputs.ts";
import { type Row, row } from "../row.ts";
import { LOCAL } from "./times.ts";

type Times = Input<{ toString(format: string, options?: object): string }>;

const GERMAN = { ...LOCAL, culture: deDE };
const PARSERS = {
  DateTime: [parity.parseDateTime, parity.parseDateTimeExact],
  DateTimeOffset: [parity.parseDateTimeOffset, parity.parseDateTimeOffsetExact],
  DateOnly: [parity.parseDateOnly, parity.parseDateOnlyExact],
  TimeOnly: [parity.parseTimeOnly, parity.parseTimeOnlyExact],
  TimeSpan: [parity.parseTimeSpan, parity.parseTimeSpanExact],
} as const;

/** `Parse` and `ParseExact` of what each format writes. One that ends in ` de-DE` is in that culture. */
function parseRows(type: keyof typeof PARSERS, input: Times, titles: string[], name: string = type): Row[] {
  const [parse, parseExact] = PARSERS[type];
  return titles.flatMap((title) => {
    const [format = "", german] = title.split(" de-DE");
    const [options, provider] = german === undefined ? [LOCAL, "invariant"] : [GERMAN, "german"];
    const texts = textsOf(input, (value) => value.toString(format, options));
    const exactly = `${type}.ParseExact(x, ${JSON.stringify(format)}, ${provider})`;
    return [
      row(`${name} parse of ${title}`, texts, (x) => parse(x, options), `${type}.Parse(x, ${provider})`),
      row(`${name} parseExact ${title}`, texts, (x) => parseExact(x, format, options), exactly),
    ];
  });
}

export const TIME_PARSING_ROWS: readonly Row[] = [
  ...parseRows("DateTime", dateTimes, ["o", "r", "G", "yyyy-MM-dd HH:mm:ss", "F de-DE"]),
  ...parseRows("DateTimeOffset", offsets, ["o"]),
  ...parseRows("DateOnly", dates, ["o", "d de-DE"]),
  ...parseRows("TimeOnly", times, ["T", "h:mm tt"]),
  ...parseRows("TimeSpan", spans, ["c", "hh\\:mm\\:ss"]),
  ...parseRows("TimeSpan", longSpans, ["G"], "long TimeSpan"),
];
