import { memoize } from "../../memoize.ts";
import type { Failure } from "../../parse/parser.ts";
import { compileDateFormat } from "../format-compile.ts";
import { MOST_IN_SPAN_FORMAT } from "../format-span.ts";
import { GREATEST_SPAN } from "../span.ts";
import { quickSpan } from "../span-quick.ts";
import type { Stamp } from "../stamp.ts";
import { MISSING, type Request } from "./reading.ts";
import { readSpan, type SpanFields, spanOf } from "./span.ts";
import { TimeSpanStyles } from "./styles.ts";
import { TextReader } from "./text-reader.ts";

/** `TimeSpan.ParseExact`. Only a custom format, which has no sign, heeds AssumeNegative. */
export function readExactSpan(text: string, format: string, request: Request): Stamp | Failure {
  if (format.length > 1) return readCustom(text, format, request.styles === TimeSpanStyles.AssumeNegative);
  if (format === "g" || format === "G") return readSpan(text, format, request);
  return format === "c" || format === "t" || format === "T" ? (quickSpan(text) ?? readConstant(text)) : "malformed";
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
  const steps = compileCustom(format);
  if (!steps) return "malformed";
  const fields: SpanFields = { d: 0, h: 0, m: 0, s: 0, f: 0 };
  for (const { symbol, count, literal, isProtected } of steps) {
    if (isProtected) {
      if (!reader.take(literal)) return "malformed";
      continue;
    }
    const value =
      symbol === "f" || symbol === "F"
        ? reader.takeFraction(symbol === "f" ? count : 0, count)
        : reader.takeNumber(count, count === 1 ? (MOST_IN_SPAN_FORMAT[symbol] as number) : count);
    if (value === MISSING) return "malformed";
    if (symbol === "d") fields.d = value;
    else if (symbol === "h") fields.h = value;
    else if (symbol === "m") fields.m = value;
    else if (symbol === "s") fields.s = value;
    else fields.f = value;
    // An `F` that finds no digit at the very start swallows what is there.
    if (reader.index === 0) reader.index++;
  }
  return reader.isAtEnd() ? spanOf(fields, negative) : "malformed";
}

/** False if it has a letter that is unknown, too long or there twice. */
const compileCustom = /* @__PURE__ */ memoize((format) => {
  const steps = compileDateFormat(format.replace(PERCENT, (_, kept = "''") => kept));
  const letters = steps.filter(({ isProtected }) => !isProtected);
  const areKnown = letters.every(({ symbol, count }) => count <= (MOST_IN_SPAN_FORMAT[symbol] ?? -1));
  return areKnown && new Set(letters.map(({ symbol }) => symbol.toLowerCase())).size === letters.length && steps;
});

/** In parsing, a `%` only parts what is on either side of it. This finds those outside quotes, and what is to be kept. */
const PERCENT = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\\.|%%)|%(?=.)/gs;
