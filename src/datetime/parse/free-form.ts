import { UnsupportedError } from "../../errors.ts";
import { calendarOf, GREGORIAN } from "../culture-calendar.ts";
import { isAmong, LONGEST_SHAPE, settle } from "./grammar.ts";
import { applyMeridiem, readIsoTime, takeLongFraction, takeOffset, takePunctuation } from "./loose-parts.ts";
import { type Pending, place } from "./phrases.ts";
import { emptyReading, fullYear, MISSING, type Reading, type Request } from "./reading.ts";
import { TextReader } from "./text-reader.ts";
import { type Follower, type Meaning, type Unit, type Vocabulary, vocabularyOf } from "./vocabulary.ts";

const MOST_DIGITS = 8;
const MOST_NUMBERS = 3;
const RIGHT_TO_LEFT_MARK = "\u200f";

/** What `Parse` makes of a text, if anything. */
export function readFreeForm(text: string, request: Request): Reading | undefined {
  return new FreeForm(text, request).read();
}

/** Walks a text piece by piece, and hands each phrase of the [grammar](./grammar.ts) on as soon as it is complete. */
class FreeForm {
  private readonly reader: TextReader;
  private readonly folded: string;
  private readonly vocabulary: Vocabulary;
  private readonly reading: Reading;
  private readonly pending: Pending = {
    numbers: [],
    units: [],
    year: MISSING,
    month: MISSING,
    hasDatePhrase: false,
    hasTimePhrase: false,
  };
  private shape = "";
  private hasPhrase = false;
  private isIso = false;

  constructor(
    text: string,
    private readonly request: Request,
  ) {
    this.reader = new TextReader(text);
    this.vocabulary = vocabularyOf(request.info, request.cultureName);
    this.folded = this.vocabulary.collation.fold(text);
    this.reading = emptyReading(calendarOf(request.info));
  }

  read(): Reading | undefined {
    for (this.reader.skipWhite(); !this.reader.isAtEnd(); this.reader.skipWhite()) {
      if (!this.takePiece()) return undefined;
      if (this.isIso) return this.readIso();
    }
    if (this.shape !== "" && !this.extend("!")) return undefined;
    return this.shape === "" && this.hasPhrase && applyMeridiem(this.reading, this.request.info)
      ? this.reading
      : undefined;
  }

  private takePiece(): boolean {
    const { reader, vocabulary } = this;
    const digits = reader.countDigits(MOST_DIGITS + 1);
    const found =
      digits === 0 || vocabulary.hasNumberedMonths ? vocabulary.find(this.folded, reader.index, "meaning") : undefined;
    if (found) {
      reader.index = found[1];
      return this.takeWord(found[0].meaning as Meaning);
    }
    if (digits > 0) return digits <= MOST_DIGITS && this.takeNumber(reader.takeNumber(digits), digits > 2 ? "y" : "n");
    return reader.peek() === "+" || reader.peek() === "-" ? this.takeOffset() : takePunctuation(reader);
  }

  private takeWord(meaning: Meaning): boolean {
    const { reading, pending } = this;
    switch (meaning.is) {
      case "month": {
        if (pending.month !== MISSING) return false;
        pending.month = meaning.number;
        const follower = this.takeFollower("M");
        return (follower === "_" || follower === "/" || follower === "!") && this.extend(`M${follower}`);
      }
      case "weekday":
        if (reading.weekday !== MISSING || this.shape === "n:") return false;
        reading.weekday = meaning.number;
        return this.passOver();
      case "AM":
      case "PM":
        return this.setMeridiem(meaning.is);
      case "UTC":
        if (reading.offset !== undefined) return false;
        [reading.offset, reading.isUtc] = [0, true];
        return isAmong("(n_){0,2} H (n:){1,2}")(this.shape);
      case "other calendar":
        throw new UnsupportedError(
          "Dates in the Japanese and the Taiwanese calendar are not parsed, and this text has an era of one.",
        );
      default:
        return meaning.is === "filler" || this.passOver();
    }
  }

  /** After a year and one more part, a weekday or an era takes the place of the separator before it. */
  private passOver(): boolean {
    if (/y.*\/$/.test(this.shape) && this.shape.length === 4) this.shape = `${this.shape.slice(0, -1)}_`;
    return true;
  }

  private takeNumber(value: number, kind: "n" | "y"): boolean {
    const { reader, reading, pending } = this;
    if (pending.numbers.length === MOST_NUMBERS) return false;
    if (this.shape === "n:n:" && reader.index < reader.text.length - 1 && (reader.take(".") || reader.take(",")))
      reading.fraction = takeLongFraction(reader);
    if ((this.shape === "n:" || this.shape === "n:n:") && !this.takeOffsetOfTime()) return false;
    if (kind === "y") {
      if (pending.year !== MISSING) return false;
      pending.year = value;
    }
    const follower = this.takeFollower(kind);
    if (follower === "AM" || follower === "PM") return this.takeHour(value, kind, follower);
    if (follower.length > 1) return this.takeUnit(value, kind, follower as Unit);
    if (kind === "n") pending.numbers.push(value);
    this.isIso = follower === "T";
    return this.isIso ? kind === "n" && isAmong("(y+n|n+y)+")(this.shape) : this.extend(kind + follower);
  }

  private takeHour(value: number, kind: "n" | "y", meridiem: "AM" | "PM"): boolean {
    // A second AM or PM is passed over, and its number with it.
    if (!this.setMeridiem(meridiem)) return true;
    if (kind === "y") return this.extend("y_");
    if (this.shape === "n/n_" && !this.extend("!")) return false;
    this.pending.numbers.push(value);
    return this.extend("na");
  }

  private takeUnit(value: number, kind: "n" | "y", unit: Unit): boolean {
    const { reading, pending } = this;
    if (pending.units.includes(unit)) return false;
    pending.units.push(unit);
    reading[unit] = unit === "year" && kind === "n" ? fullYear(value, this.request.info) : value;
    if (unit === "year" || unit === "month") pending[unit] = reading[unit];
    const isOfDate = unit === "year" || unit === "month" || unit === "day";
    reading[isOfDate ? "hasDate" : "hasTime"] = true;
    return this.extend(isOfDate ? "D" : "H");
  }

  /** What comes after a number or a month, as the grammar spells it. */
  private takeFollower(kind: "n" | "y" | "M"): Exclude<Follower, "-"> | "_" | "!" {
    const { reader, vocabulary } = this;
    const before = reader.index;
    do reader.skipWhite();
    while (reader.take(RIGHT_TO_LEFT_MARK));
    if (reader.isAtEnd()) return "!";
    const found = reader.countDigits(1) === 0 && vocabulary.find(this.folded, reader.index, "follower");
    const word = found ? found[0] : undefined;
    if (!found || !word?.follower) return "_";
    // A hyphen after a complete phrase begins an offset.
    const isOffset = word.follower === "-" && this.completes(`${kind}_`);
    reader.index = isOffset ? before : found[1];
    if (isOffset) return "_";
    const follower = word.follower === "-" ? "/" : word.follower;
    return vocabulary.hasOneSeparator && (follower === "/" || follower === ":")
      ? this.tellApart(kind, follower)
      : follower;
  }

  /** Where dates and times have one separator, it is taken for a time's until a year or a month shows otherwise. */
  private tellApart(kind: "n" | "y" | "M", written: "/" | ":"): "/" | ":" | "_" | "!" {
    if (kind === "y") this.startDateOver();
    const follower = kind !== "n" || isAmong("y+ (y+[nM]|[nM]+y)+")(this.shape) ? "/" : written;
    if (this.reader.isAtEnd()) return "!";
    const canGoOn = follower === ":" ? "(n:)? (n+n|n+M|M+n)_ n_D D" : kind === "n" ? "([nyM]+)? H" : "([nyM]+)?";
    return isAmong(canGoOn)(this.shape) ? follower : "_";
  }

  private startDateOver(): void {
    if (this.shape === "n:" || this.shape === "n:n:") this.shape = this.shape.replaceAll(":", "/");
  }

  private takeOffsetOfTime(): boolean {
    const { reader } = this;
    const before = reader.index;
    reader.skipWhite();
    if (before < reader.text.length - 1 && (reader.peek() === "+" || reader.peek() === "-")) return this.takeOffset();
    reader.index = before;
    return true;
  }

  private takeOffset(): boolean {
    if (this.reading.offset !== undefined) return false;
    this.reading.offset = takeOffset(this.reader);
    return this.reading.offset !== undefined;
  }

  private setMeridiem(meridiem: "AM" | "PM"): boolean {
    const isFirst = this.reading.meridiem === undefined;
    this.reading.meridiem ??= meridiem;
    return isFirst;
  }

  private completes(piece: string): boolean {
    return typeof settle(this.shape + piece) !== "string";
  }

  private extend(piece: string): boolean {
    if (this.vocabulary.hasOneSeparator && piece.startsWith("y")) this.startDateOver();
    const shape = this.shape + piece;
    const settled = settle(shape);
    if (typeof settled === "string") {
      this.shape = settled;
      return settled.length < LONGEST_SHAPE && piece[piece.length - 1] !== "!";
    }
    const isPlaced = place(
      settled,
      shape.includes("y"),
      this.pending,
      this.reading,
      this.vocabulary.orders,
      this.request,
    );
    this.shape = "";
    this.hasPhrase = true;
    this.pending.numbers = [];
    return isPlaced;
  }

  /** `2009-06-15T` is Gregorian and in that order in every culture. What came before it is not checked. */
  private readIso(): Reading | undefined {
    const [month = MISSING, day = MISSING] = this.pending.numbers;
    const reading = Object.assign(this.reading, {
      calendar: GREGORIAN,
      year: this.pending.year,
      month,
      day,
      weekday: MISSING,
    });
    return readIsoTime(this.reader, reading) ? reading : undefined;
  }
}
