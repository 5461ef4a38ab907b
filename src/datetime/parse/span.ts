import { numberIn } from "../../digits/digits.ts";
import { powerOfTen } from "../../digits/powers.ts";
import { IndexOutOfRangeException } from "../../errors.ts";
import type { Failure } from "../../parse/parser.ts";
import { trim } from "../../white-space.ts";
import { isSpan, negated } from "../span.ts";
import { type Stamp, shift, tickOfDayAt } from "../stamp.ts";
import type { Request } from "./reading.ts";
import { TextReader } from "./text-reader.ts";

/** The fields of a length of time. The fraction is in ticks, or -1 if it has too many digits. */
export type SpanFields = Record<"d" | "h" | "m" | "s" | "f", number>;

/** Which separators a call takes: those of `c` and the culture's, the culture's alone, or those of `G` with every field. */
export type SpanSyntax = "any" | "g" | "G";

/** .NET stops reading a number here, before it knows whether the text has any shape. */
const LARGEST_NUMBER = 2 ** 28 - 1;

/**
 * The shapes of a span, in the order in which they are tried. `·` is `.` in the invariant syntax and `:` in the culture's,
 * and `,` the point of either. A shape whose numbers are out of range gives way to the next: `24:00:00` is 24 days.
 */
const SHAPES = ["d", "h:m", "h:m:s", "d·h:m", "h:m:,f", "h:m:s,f", "d·h:m:s", "d·h:m:,f", "d·h:m:s,f"];
const MOST_NUMBERS = 5;

export function readSpan(written: string, syntax: SpanSyntax, { info, profile }: Request): Stamp | Failure {
  const reader = new TextReader(trim(written));
  const negative = reader.take("-");
  const numbers: string[] = [];
  let outline = "";
  while (!reader.isAtEnd()) {
    const digits = reader.text.slice(reader.index, reader.index + reader.countDigits());
    if (digits.length > 8 && Number(digits) > LARGEST_NUMBER) return "overflow";
    if (digits && numbers.push(digits) > MOST_NUMBERS) return "malformed";
    outline += digits ? "0" : reader.peek();
    reader.index += digits.length || 1;
  }
  let failure: Failure = "malformed";
  for (const letters of shapesOf(syntax, info.decimalSeparator ?? ".").get(outline) ?? []) {
    const fields: SpanFields = { d: 0, h: 0, m: 0, s: 0, f: 0 };
    for (const [index, letter] of letters.entries())
      fields[letter] = letter === "f" ? ticksOfFraction(numbers[index] ?? "") : Number(numbers[index]);
    const isTooLong =
      profile.failsOnLongSpanFraction && letters.at(-1) === "f" && /^(?=.{15})0{1,7}[1-9]/.test(numbers.at(-1) ?? "");
    if (isTooLong && spanOf(fields, false) !== "overflow")
      throw new IndexOutOfRangeException("This profile fails on a fraction of 15 digits or more.");
    const span = spanOf(fields, negative);
    if (span !== "overflow") return span;
    failure = span;
  }
  return failure;
}

export function spanOf({ d, h, m, s, f }: SpanFields, negative: boolean): Stamp | "overflow" {
  const tickOfDay = tickOfDayAt(h, m, s);
  if (tickOfDay === undefined || f < 0) return "overflow";
  const magnitude = shift({ dayNumber: d, tickOfDay }, f);
  const length = negative ? negated(magnitude) : magnitude;
  return isSpan(length) ? length : "overflow";
}

/** More than seven digits are an overflow; but after a leading zero they are rounded, with ties away from zero. */
function ticksOfFraction(digits: string): number {
  if (digits.length <= 7) return numberIn(digits, 0, digits.length) * powerOfTen(7 - digits.length);
  return digits.startsWith("0") ? Number(digits.slice(0, 7)) + (digits.charAt(7) >= "5" ? 1 : 0) : -1;
}

type Shapes = Map<string, (keyof SpanFields)[][]>;

const knownShapes = /* @__PURE__ */ new Map<string, Shapes>();

/** The fields that each outline may have. In an outline, a number is `0`. */
function shapesOf(syntax: SpanSyntax, point: string): Shapes {
  const known = knownShapes.get(syntax + point);
  if (known) return known;
  const shapes: Shapes = new Map();
  for (const [afterDays, ownPoint] of syntax === "any"
    ? [
        [".", "."],
        [":", point],
      ]
    : [[":", point]]) {
    for (const shape of syntax === "G" ? SHAPES.slice(-1) : SHAPES) {
      const outline = shape.replace(
        /[dhmsf·,]/g,
        (mark) => (mark === "·" ? afterDays : mark === "," ? ownPoint : "0") ?? "",
      );
      shapes.set(outline, [...(shapes.get(outline) ?? []), shape.match(/[dhmsf]/g) as (keyof SpanFields)[]]);
    }
  }
  knownShapes.set(syntax + point, shapes);
  return shapes;
}
