import type { Failure } from "../../parse/parser.ts";
import { compileDateFormat } from "../format-compile.ts";
import { MOST_IN_SPAN_FORMAT } from "../format-span.ts";
import { GREATEST_SPAN } from "../span.ts";
import type { Stamp } from "../stamp.ts";
import { MISSING, type Request } from "./reading.ts";
import { readSpan, type SpanFields, spanOf } from "./span.ts";
import { TimeSpanStyles } from "./styles.ts";
import { TextReader } from "./text-reader.ts";

/** `TimeSpan.ParseExact`. Only a custom format, which has no sign, heeds AssumeNegative. */
export function readExactSpan(text: string, format: string, request: Request): Stamp | Failure {
  if (format.length > 1) return readCustom(text, format, request.styles === TimeSpanStyles.AssumeNegative);
  if (format === "g" || format === "G") return readSpan(text, format, request);
  return format === "c" || format === "t" || format === "T" ? readConstant(text) : "malformed";
}

/** `[-]d` or `[-][d.]h:m[:[s][.[f]]]`. Each number is checked as soon as it is read, so an overflow hides a later mistake. */
function readConstant(text: string): Stamp | Failure {
  const reader = new TextReader(text.replace(/^[ \t]+/, ""));
  const negative = reader.take("-");
  const fields: SpanFields = { d: 0, h: 0, m: 0, s: 0, f: 0 };
  const take = (field: keyof SpanFields, most: number): Failure | undefined => {
    fields[field] = reader.takeNumber(1, Infinity);
    return fields[field] === MISSING ? "malformed" : fields[field] > most ? "overflow" : undefined;
  };
  const takeTime = (): Failure | undefined => {
    const failure = take("h", 23) ?? (reader.take(":") ? take("m", 59) : "malformed");
    if (failure || !reader.take(":")) return failure;
    const inSeconds = reader.peek() === "." ? undefined : take("s", 59);
    if (reader.take(".")) fields.f = reader.takeFraction(0, 7);
    return inSeconds;
  };
  const hasDays = reader.text[reader.index + reader.countDigits()] !== ":";
  const failure = hasDays
    ? (take("d", GREATEST_SPAN.dayNumber) ?? (reader.take(".") ? takeTime() : undefined))
    : takeTime();
  const span = failure ?? spanOf(fields, negative);
  return typeof span === "string" || /^[ \t]*$/.test(reader.text.slice(reader.index)) ? span : "malformed";
}

function readCustom(text: string, format: string, negative: boolean): Stamp | Failure {
  const reader = new TextReader(text);
  const fields: Partial<SpanFields> = {};
  for (const { symbol, count, literal, isProtected } of compileDateFormat(
    format.replace(PERCENT, (_, kept = "''") => kept),
  )) {
    if (isProtected) {
      if (!reader.take(literal)) return "malformed";
      continue;
    }
    const field = symbol.toLowerCase() as keyof SpanFields;
    const most = MOST_IN_SPAN_FORMAT[symbol] ?? -1;
    if (count > most || field in fields) return "malformed";
    fields[field] =
      field === "f"
        ? reader.takeFraction(symbol === "f" ? count : 0, count)
        : reader.takeNumber(count, count === 1 ? most : count);
    if (fields[field] === MISSING) return "malformed";
    // An `F` that finds no digit at the very start swallows what is there.
    if (reader.index === 0) reader.index++;
  }
  return reader.isAtEnd() ? spanOf({ d: 0, h: 0, m: 0, s: 0, f: 0, ...fields }, negative) : "malformed";
}

/** In parsing, a `%` only parts what is on either side of it. This finds those outside quotes, and what is to be kept. */
const PERCENT = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\\.|%%)|%(?=.)/gs;
