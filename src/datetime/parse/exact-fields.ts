import type { Step } from "./exact-compile.ts";
import { type Collation, collationOf, endOfWords, isLetterAt } from "./names.ts";
import { MISSING, type Reading, type Request } from "./reading.ts";
import type { TextReader } from "./text-reader.ts";

/** A text that is being read by a format. */
export interface Exact {
  readonly reader: TextReader;
  readonly reading: Reading;
  readonly request: Request;
  /** Whether the format has a day of the month. */
  readonly hasDay: boolean;
  /** The text for matching names, once one is asked for. */
  folded: string | undefined;
  hasShortYear: boolean;
  hasHour12: boolean;
}

type Part = "year" | "month" | "day" | "weekday" | "hour" | "minute" | "second" | "fraction";

export function readField({ symbol, text }: Step, exact: Exact): boolean {
  const { reader, reading } = exact;
  const { info } = exact.request;
  const count = text.length;
  switch (symbol) {
    case "y":
      exact.hasShortYear ||= count <= 2;
      return set(reading, "year", takeDigits(reader, count));
    case "M":
      if (count <= 2) return set(reading, "month", takeDigits(reader, count));
      reading.hasDate = true;
      return set(reading, "month", takeName(exact, 1, monthNamesFor(count, exact)));
    case "d":
      if (count <= 2) return set(reading, "day", takeDigits(reader, count));
      return set(reading, "weekday", takeName(exact, 0, [count === 3 ? info.abbreviatedDayNames : info.dayNames]));
    case "h":
    case "H":
      exact.hasHour12 ||= symbol === "h";
      return set(reading, "hour", takeDigits(reader, Math.min(count, 2)));
    case "m":
    case "s":
      return set(reading, symbol === "m" ? "minute" : "second", takeDigits(reader, Math.min(count, 2)));
    case "f":
    case "F":
      return count <= 7 && set(reading, "fraction", reader.takeFraction(symbol === "f" ? count : 0, count));
    case "t":
      return setMeridiem(reading, count === 1 ? takeInitial(exact) : takeDesignator(exact));
    case "g":
      return (
        !reader.isAtEnd() && [info.eraName, info.abbreviatedEraName ?? info.eraName].some((era) => takeWord(exact, era))
      );
    case "z":
      return setOffset(reading, takeOffset(reader, count));
    case "K":
      if (reader.take("Z")) return setUtc(reading);
      return (reader.peek() !== "+" && reader.peek() !== "-") || setOffset(reading, takeOffset(reader, 3));
    case "Z":
      return (
        setUtc(reading) && (takeWord(exact, "GMT") || takeWord(exact, "Z")) && !isLetterAt(reader.text, reader.index)
      );
    case "GMT":
      reading.offset = 0;
      return reader.take(text);
    case ":":
    case "/": {
      const own = symbol === ":" ? info.timeSeparator : info.dateSeparator;
      return (!own.startsWith(symbol) && reader.take(symbol)) || reader.take(own);
    }
    default:
      return false;
  }
}

function monthNamesFor(count: number, { request: { info, profile }, hasDay }: Exact): (readonly string[])[] {
  const lists =
    count === 3
      ? [info.abbreviatedMonthNames, info.abbreviatedMonthGenitiveNames]
      : [info.monthNames, info.monthGenitiveNames];
  return hasDay || !profile.genitiveNeedsDay ? lists : lists.slice(0, 1);
}

/** A part may be given twice, if it is the same. */
function set(reading: Reading, part: Part, value: number): boolean {
  const known = reading[part];
  reading[part] = value;
  return value !== MISSING && (known === MISSING || known === value);
}

function setMeridiem(reading: Reading, meridiem: Reading["meridiem"]): boolean {
  reading.meridiem ??= meridiem;
  return meridiem !== undefined && reading.meridiem === meridiem;
}

function setOffset(reading: Reading, offset: number | undefined): boolean {
  reading.offset ??= offset;
  return offset !== undefined && reading.offset === offset;
}

function setUtc(reading: Reading): boolean {
  reading.isUtc = true;
  return setOffset(reading, 0);
}

/** One letter takes one digit or two. */
function takeDigits(reader: TextReader, count: number): number {
  return reader.takeNumber(count, count === 1 ? 2 : count);
}

function takeOffset(reader: TextReader, count: number): number | undefined {
  const sign = reader.take("+") ? 1 : reader.take("-") ? -1 : 0;
  const hours = takeDigits(reader, count === 2 ? 2 : 1);
  if (count > 2) reader.take(":");
  const minutes = count > 2 ? reader.takeNumber(2) : 0;
  return sign === 0 || hours === MISSING || minutes === MISSING || minutes > 59
    ? undefined
    : sign * (60 * hours + minutes) + 0;
}

/** The number of the longest name that comes next. */
function takeName(exact: Exact, first: number, lists: readonly (readonly string[])[]): number {
  const { reader, request } = exact;
  const collation = collationOf(request.cultureName);
  let [number, end] = [MISSING, reader.index];
  for (const names of lists) {
    for (const [index, name] of foldedNames(names, collation).entries()) {
      const own = endOfWords(foldedText(exact), reader.index, name, collation);
      if (own > end) [number, end] = [first + index, own];
    }
  }
  reader.index = end;
  return number;
}

const knownNames = /* @__PURE__ */ new WeakMap<readonly string[], { collation: Collation; folded: string[] }>();

function foldedNames(names: readonly string[], collation: Collation): readonly string[] {
  const known = knownNames.get(names);
  if (known?.collation === collation) return known.folded;
  const folded = names.map(collation.fold);
  knownNames.set(names, { collation, folded });
  return folded;
}

function foldedText(exact: Exact): string {
  exact.folded ??= collationOf(exact.request.cultureName).fold(exact.reader.text);
  return exact.folded;
}

function takeWord(exact: Exact, word: string): boolean {
  const { matches, fold } = collationOf(exact.request.cultureName);
  const isThere = matches(foldedText(exact), exact.reader.index, fold(word));
  if (isThere) exact.reader.index += word.length;
  return isThere;
}

/** In this letter case only. Where both begin alike it is AM. */
function takeInitial({ reader, request: { info } }: Exact): Reading["meridiem"] {
  const takes = (designator: string) => designator !== "" && reader.take(designator.charAt(0));
  return takes(info.amDesignator) ? "AM" : takes(info.pmDesignator) ? "PM" : undefined;
}

/** An empty designator is the one that is meant if the other is not there. */
function takeDesignator(exact: Exact): Reading["meridiem"] {
  const { amDesignator, pmDesignator } = exact.request.info;
  if (amDesignator && takeWord(exact, amDesignator)) return "AM";
  if (pmDesignator && takeWord(exact, pmDesignator)) return "PM";
  return pmDesignator === "" ? "PM" : amDesignator === "" ? "AM" : undefined;
}
