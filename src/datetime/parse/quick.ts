import { isOneOf } from "../../arguments.ts";
import { calendarOf, GREGORIAN } from "../culture-calendar.ts";
import { applyMeridiem, readIsoTime, takeLongFraction } from "./loose-parts.ts";
import { emptyReading, MISSING, type Reading, type Request } from "./reading.ts";
import { TextReader } from "./text-reader.ts";
import { type Vocabulary, vocabularyOf } from "./vocabulary.ts";

/**
 * The free-form texts that programs write: a date of three numbers with a long year, a time, or both. Where the culture
 * gives their separators no second meaning, each is one phrase of the grammar with one guess, so it is read as it comes.
 * `undefined` for any other text, and the grammar takes over.
 */
export function quickFreeForm(text: string, request: Request): Reading | undefined {
  const reader = new TextReader(text);
  const digits = reader.countDigits(5);
  if (digits === 0 || digits === 3 || digits === 5 || digits === text.length) return undefined;
  const vocabulary = vocabularyOf(request.info, request.cultureName);
  if (vocabulary.plainSeparators.length === 0) return undefined;
  const reading = emptyReading(calendarOf(request.info));
  if (text.charAt(digits) !== ":") {
    const isYearFirst = digits === 4;
    if (!takeDate(reader, reading, isYearFirst, vocabulary)) return undefined;
    if (isYearFirst && reader.take("T")) {
      reading.calendar = GREGORIAN;
      return reader.countDigits(1) > 0 && readIsoTime(reader, reading) ? reading : undefined;
    }
    if (!placeDate(reading, isYearFirst, vocabulary)) return undefined;
    if (reader.isAtEnd()) return applyMeridiem(reading, request.info) ? reading : undefined;
    if (!reader.take(" ")) return undefined;
  }
  return takeTime(reader, reading, vocabulary) && applyMeridiem(reading, request.info) ? reading : undefined;
}

/** `2009-06-15` or `6/15/2009`, with the first of the two short numbers as the month. */
function takeDate(reader: TextReader, reading: Reading, isYearFirst: boolean, vocabulary: Vocabulary): boolean {
  const first = reader.takeNumber(1, 4);
  const separator = reader.peek();
  if (!isOneOf(separator, vocabulary.plainSeparators) || !reader.take(separator)) return false;
  const second = reader.takeNumber(1, 2);
  if (second === MISSING || !reader.take(separator)) return false;
  const third = isYearFirst ? reader.takeNumber(1, 2) : reader.takeNumber(4);
  reading.year = isYearFirst ? first : third;
  reading.month = isYearFirst ? second : first;
  reading.day = isYearFirst ? third : second;
  return third !== MISSING;
}

function placeDate(reading: Reading, isYearFirst: boolean, { orders: { shortDate } }: Vocabulary): boolean {
  const { month, day } = reading;
  const hasDayFirst = shortDate === "ydM" || (!isYearFirst && (shortDate === "dMy" || shortDate === "dyM"));
  reading.month = hasDayFirst ? day : month;
  reading.day = hasDayFirst ? month : day;
  reading.hasDate = true;
  return shortDate !== "" && reading.calendar.dayNumberOf(reading.year, reading.month, reading.day) !== undefined;
}

/** `13:45`, `13:45:30.5` or `1:45 PM`, up to the end. */
function takeTime(reader: TextReader, reading: Reading, vocabulary: Vocabulary): boolean {
  reading.hasTime = true;
  reading.hour = reader.takeNumber(1, 2);
  reading.minute = reader.take(":") ? reader.takeNumber(2) : MISSING;
  if (reading.hour === MISSING || reading.minute === MISSING) return false;
  if (reader.take(":")) {
    reading.second = reader.takeNumber(2);
    if (reading.second === MISSING) return false;
    if (reader.take(".")) {
      if (reader.countDigits(1) === 0) return false;
      reading.fraction = takeLongFraction(reader);
    }
  }
  if (reader.isAtEnd()) return true;
  if (!reader.take(" ") && !reader.take("\u202f")) return false;
  const rest = vocabulary.collation.fold(reader.text.slice(reader.index));
  // A sign would begin an offset, and a digit another number.
  const found = rest >= "A" ? vocabulary.find(rest, 0, "follower") : undefined;
  const follower = found?.[1] === rest.length ? found[0].follower : undefined;
  if (follower !== "AM" && follower !== "PM") return false;
  reading.meridiem = follower;
  return true;
}
