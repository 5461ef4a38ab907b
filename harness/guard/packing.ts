// Lines of text, each shortened by copying from the line before it. Unlike a general compressor this gives the same
// bytes on every machine, and a new line changes only the one that follows it.

/** Starts a copy: two characters of distance and one of length follow. Text must have it escaped. */
export const COPY_MARK = "`";

const FIRST_DIGIT = "!".charCodeAt(0);
const RADIX = 94;
const MIN_COPY = 5;
const MAX_COPY = MIN_COPY + RADIX - 1;
const MAX_DISTANCE = RADIX ** 2 - 1;
const MAX_TRIES = 8;

/** What any line may copy from. It is part of the file format, so it never changes. */
const PRIMER = [
  '{"negativeSign":"","positiveSign":"","nanSymbol":"","positiveInfinitySymbol":"","negativeInfinitySymbol":"',
  ...["number", "currency", "percent"].map(
    (kind) =>
      `","${kind}DecimalDigits":,"${kind}DecimalSeparator":"","${kind}GroupSeparator":"","${kind}GroupSizes":[],"${kind}PositivePattern":,"${kind}NegativePattern":,"${kind}Symbol":"`,
  ),
  '","perMilleSymbol":"',
  ..."decimal double single sbyte byte int16 uint16 int32 uint32 int64 uint64 biginteger datetime string boolean"
    .split(" ")
    .map((type) => `"},{"type":"${type}","value":"`),
  '"},{"type":"null"}]\t[{"type":"',
  "AllowLeadingWhite, AllowTrailingWhite, AllowLeadingSign, AllowTrailingSign, AllowParentheses, AllowDecimalPoint, ",
  "AllowThousands, AllowExponent, AllowCurrencySymbol, AllowHexSpecifier, AllowBinarySpecifier, HexNumber",
  "\tFormatException\tOverflowException\tArgumentException\tArgumentOutOfRangeException\tDivideByZeroException",
  "\t79228162514264337593543950335\t18446744073709551615\t9223372036854775807\t4294967295\t2147483647\t-Infinity",
  "\tT00:00:00.0000000\tT23:59:59.9999999\t0001-01-01T9999-12-31T",
].join("");

export function packLines(lines: readonly string[]): string[] {
  return lines.map((line, index) => pack(line, lines[index - 1] ?? ""));
}

/** Valid, and quick to make, but no shorter. */
export function wrapLines(lines: readonly string[]): string[] {
  return lines.map(withVisibleEnd);
}

export function unpackLines(packed: readonly string[]): string[] {
  let previous = "";
  return packed.map((line) => {
    previous = unpack(line, previous);
    return previous;
  });
}

function pack(line: string, previous: string): string {
  const text = PRIMER + previous + line;
  let packed = "";
  for (let at = text.length - line.length; at < text.length; ) {
    const { distance, length } = longestCopy(text, at);
    packed +=
      length < MIN_COPY
        ? text.charAt(at)
        : COPY_MARK + digit(Math.floor(distance / RADIX)) + digit(distance % RADIX) + digit(length - MIN_COPY);
    at += length < MIN_COPY ? 1 : length;
  }
  return withVisibleEnd(packed);
}

function longestCopy(text: string, at: number): { distance: number; length: number } {
  const best = { distance: 0, length: 0 };
  const start = Math.max(at - MAX_DISTANCE, 0);
  const reach = text.slice(start, at + MIN_COPY - 1);
  const wanted = text.slice(at, at + MIN_COPY);
  for (let tries = 0, found = reach.indexOf(wanted); found >= 0 && tries < MAX_TRIES; tries++) {
    const from = start + found;
    let length = 0;
    while (from < at && length < MAX_COPY && at + length < text.length && text[from + length] === text[at + length])
      length++;
    if (length > best.length) [best.distance, best.length] = [at - from, length];
    found = reach.indexOf(wanted, found + Math.max(length, 1));
  }
  return best;
}

function unpack(packed: string, previous: string): string {
  let line = "";
  let at = 0;
  for (let mark = packed.indexOf(COPY_MARK); mark >= 0; mark = packed.indexOf(COPY_MARK, at)) {
    line += packed.slice(at, mark);
    at = mark + 4;
    if (at > packed.length) return line;
    const distance = digitAt(packed, mark + 1) * RADIX + digitAt(packed, mark + 2);
    const length = digitAt(packed, mark + 3) + MIN_COPY;
    const source = ((distance > previous.length + line.length ? PRIMER : "") + previous + line).slice(-distance);
    // A copy longer than its distance repeats itself, which is how a run of zeros is written.
    line += source.padEnd(length, source).slice(0, length);
  }
  return line + packed.slice(at);
}

/** A mark that nothing follows copies nothing. It keeps an editor from trimming the line. */
function withVisibleEnd(line: string): string {
  return /\s/.test(line.slice(-1)) ? line + COPY_MARK : line;
}

function digit(value: number): string {
  return String.fromCharCode(FIRST_DIGIT + value);
}

function digitAt(packed: string, index: number): number {
  return packed.charCodeAt(index) - FIRST_DIGIT;
}
