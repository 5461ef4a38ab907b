import type { Step } from "./exact-compile.ts";
import { type Collation, collationOf, endOfWords, isAt, isLetterAt, type Name } from "./names.ts";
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

export function readField({ symbol, text }: Step, exact: Exact): boolean {
  const { reader, reading } = exact;
  const { info } = exact.request;
  const count = text.length;
  switch (symbol) {
    case "y":
      exact.hasShortYear ||= count <= 2;
      reading.year = agreed(reading.year, takeDigits(reader, count));
      return reading.year !== MISSING;
    case "M":
      reading.hasDate ||= count > 2;
      reading.month = agreed(
        reading.month,
        count <= 2 ? takeDigits(reader, count) : takeName(exact, 1, monthNamesFor(count, exact)),
      );
      return reading.month !== MISSING;
    case "d":
      if (count <= 2) reading.day = agreed(reading.day, takeDigits(reader, count));
      else
        reading.weekday = agreed(
          reading.weekday,
          takeName(exact, 0, [count === 3 ? info.abbreviatedDayNames : info.dayNames]),
        );
      return (count <= 2 ? reading.day : reading.weekday) !== MISSING;
    case "h":
    case "H":
      exact.hasHour12 ||= symbol === "h";
      reading.hour = agreed(reading.hour, takeDigits(reader, Math.min(count, 2)));
      return reading.hour !== MISSING;
    case "m":
      reading.minute = agreed(reading.minute, takeDigits(reader, Math.min(count, 2)));
      return reading.minute !== MISSING;
    case "s":
      reading.second = agreed(reading.second, takeDigits(reader, Math.min(count, 2)));
      return reading.second !== MISSING;
    case "f":
    case "F":
      reading.fraction = agreed(reading.fraction, reader.takeFraction(symbol === "f" ? count : 0, count));
      return count <= 7 && reading.fraction !== MISSING;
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
      return (own !== symbol && !own.startsWith(symbol) && reader.take(symbol)) || reader.take(own);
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
function agreed(known: number, value: number): number {
  return known === MISSING || known === value ? value : MISSING;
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
  const folded = foldedText(exact);
  let number = MISSING;
  let end = reader.index;
  for (const names of lists) {
    let own = first;
    for (const name of foldedNames(names, collation)) {
      const ownEnd = endOfWords(folded, reader.index, name, collation);
      if (ownEnd > end) {
        number = own;
        end = ownEnd;
      }
      own++;
    }
  }
  reader.index = end;
  return number;
}

const knownNames = /* @__PURE__ */ new WeakMap<readonly string[], { collation: Collation; folded: Name[] }>();

function foldedNames(names: readonly string[], collation: Collation): readonly Name[] {
  const known = knownNames.get(names);
  if (known?.collation === collation) return known.folded;
  const folded = names.map(collation.nameOf);
  knownNames.set(names, { collation, folded });
  return folded;
}

function foldedText(exact: Exact): string {
  exact.folded ??= collationOf(exact.request.cultureName).fold(exact.reader.text);
  return exact.folded;
}

function takeWord(exact: Exact, word: string): boolean {
  const { matches, nameOf } = collationOf(exact.request.cultureName);
  const { text, isPlain } = nameOf(word);
  const folded = foldedText(exact);
  const isThere = isPlain ? isAt(folded, exact.reader.index, text) : matches(folded, exact.reader.index, text);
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
