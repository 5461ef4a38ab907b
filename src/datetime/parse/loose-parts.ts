import type { DateTimeFormat } from "../../culture/culture.ts";
import { MISSING, type Reading } from "./reading.ts";
import type { TextReader } from "./text-reader.ts";

// The small parts that free-form text and its ISO 8601 form share.

/** `+1`, `+01:30`, `+130` or `-0130`, in minutes. */
export function takeOffset(reader: TextReader): number | undefined {
  const sign = reader.take("+") ? 1 : reader.take("-") ? -1 : 0;
  const digits = reader.countDigits(5);
  if (sign === 0 || digits === 0 || digits > 4) return undefined;
  const hours = reader.takeNumber(digits > 2 ? digits - 2 : digits);
  const minutes = digits > 2 || reader.take(":") ? reader.takeNumber(1, 2) : 0;
  return minutes === MISSING || minutes > 59 || reader.countDigits(1) > 0
    ? undefined
    : sign * (60 * hours + minutes) + 0;
}

/** Any number of digits, in ticks. .NET sums them in floating point. */
export function takeLongFraction(reader: TextReader): number {
  let sum = 0;
  for (let unit = 0.1; reader.countDigits(1) > 0; unit *= 0.1) sum += reader.takeNumber(1) * unit;
  return sum * 1e7;
}

/** Visual Basic's `#` on both sides of the whole text, or NULs at its end. */
export function takePunctuation(reader: TextReader): boolean {
  const { text, index } = reader;
  if (reader.take("#")) return /^[\s\x85]*#[^#\0]*#[\s\x85\0]*$/.test(text);
  if (!reader.take("\0") || /[^\0]/.test(text.slice(index))) return false;
  reader.index = text.length;
  return true;
}

/** What follows the `T` of ISO 8601: `13:45`, perhaps seconds and a fraction, and perhaps an offset or `Z`. */
export function readIsoTime(reader: TextReader, reading: Reading): boolean {
  const twoDigits = () => {
    reader.skipWhite();
    return reader.takeNumber(2);
  };
  const takeColon = () => {
    reader.skipWhite();
    return reader.take(":");
  };
  reading.hour = twoDigits();
  reading.minute = takeColon() ? twoDigits() : MISSING;
  const hasSeconds = takeColon();
  reading.second = hasSeconds ? twoDigits() : 0;
  if (Math.min(reading.hour, reading.minute, reading.second) === MISSING) return false;
  reading.fraction = 0;
  if (hasSeconds && (reader.take(".") || reader.take(","))) {
    if (reader.countDigits(1) === 0) return false;
    reading.fraction = takeLongFraction(reader);
  }
  reader.skipWhite();
  if (reader.take("Z") || reader.take("z")) [reading.offset, reading.isUtc] = [0, true];
  else if (reader.peek() === "+" || reader.peek() === "-") {
    reading.offset = takeOffset(reader);
    if (reading.offset === undefined) return false;
  }
  if (reader.isAtEnd()) return true;
  for (const mark of "#\0") {
    reader.skipWhite();
    if (reader.peek() === mark && !takePunctuation(reader)) return false;
  }
  return reader.isAtEnd();
}

/** 13 PM is let through, and 13 AM is not. A culture that marks only one half of the day means the other by no mark. */
export function applyMeridiem(reading: Reading, { amDesignator, pmDesignator }: DateTimeFormat): boolean {
  const unmarked = !amDesignator === !pmDesignator ? undefined : amDesignator ? "PM" : "AM";
  const meridiem = reading.meridiem ?? unmarked;
  if (meridiem === undefined) return true;
  if (reading.hour > (meridiem === "AM" ? 12 : 23)) return false;
  reading.hour = (Math.max(reading.hour, 0) % 12) + (meridiem === "AM" ? 0 : 12);
  return true;
}
