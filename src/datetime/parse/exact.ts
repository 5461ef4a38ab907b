import type { DateTimeFormat } from "../../culture/culture.ts";
import { INVARIANT_DATE_TIME_FORMAT } from "../../culture/invariant.ts";
import { isWhiteAt, trimEnd } from "../../white-space.ts";
import { calendarOf, GREGORIAN } from "../culture-calendar.ts";
import { INVARIANT_PATTERNS, patternOf, STANDARD_DATE_FORMATS } from "../patterns.ts";
import { compileSteps, type Step } from "./exact-compile.ts";
import { type Exact, readField } from "./exact-fields.ts";
import { readRfc1123, readRoundTrip } from "./fixed-forms.ts";
import { emptyReading, fullYear, inCulture, type Reading, type Request } from "./reading.ts";
import { DateTimeStyles } from "./styles.ts";
import { TextReader } from "./text-reader.ts";

/** What `ParseExact` makes of a text, if anything. */
export function readExact(text: string, format: string, request: Request): Reading | undefined {
  if (text === "" || format === "") return undefined;
  const { info, styles, keepsOffset } = request;
  if (format.length > 1) return readPattern(text, format, emptyReading(calendarOf(info)), request);
  if (styles === 0 && (format === "o" || format === "O")) return readRoundTrip(text);
  if (styles === 0 && (format === "r" || format === "R")) return readRfc1123(text, keepsOffset);
  return readStandard(text, format, request);
}

function readStandard(text: string, format: string, request: Request): Reading | undefined {
  const { info, keepsOffset } = request;
  if (!STANDARD_DATE_FORMATS.includes(format) || (format === "U" && keepsOffset)) return undefined;
  const isInvariant = Object.hasOwn(INVARIANT_PATTERNS, format);
  const own: DateTimeFormat = isInvariant
    ? INVARIANT_DATE_TIME_FORMAT
    : format === "U"
      ? (info.gregorian ?? info)
      : info;
  const reading = emptyReading(format === "U" ? GREGORIAN : calendarOf(own));
  // The GMT of `r` and the Z of `u` are mere text to a DateTime.
  if (format === "U" || (keepsOffset && /[rRu]/.test(format))) [reading.offset, reading.isUtc] = [0, format === "U"];
  return readPattern(
    text,
    patternOf(format, own),
    reading,
    inCulture(request, own, isInvariant ? "" : request.cultureName),
  );
}

export function readPattern(text: string, pattern: string, reading: Reading, request: Request): Reading | undefined {
  const { styles } = request;
  const reader = new TextReader(styles & DateTimeStyles.AllowTrailingWhite ? trimEnd(text) : text);
  if (styles & DateTimeStyles.AllowLeadingWhite) reader.skipWhite();
  const { steps, hasDay } = compileSteps(pattern, styles);
  const exact: Exact = { reader, reading, request, hasDay, folded: undefined, hasShortYear: false, hasHour12: false };
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    if (styles & DateTimeStyles.AllowInnerWhite) reader.skipWhite();
    const skipped = step.symbol === "." && reader.peek() !== "." ? stepsOfFraction(steps, index + 1, request) : 0;
    index += skipped;
    if (skipped === 0 && !readStep(step, exact, index === steps.length - 1)) return undefined;
  }
  return reader.isAtEnd() && settleYear(exact) && settleHour(exact) ? reading : undefined;
}

/** A point may be missing with the optional fraction after it. Before .NET 11 it looks for the `F` one character too far on. */
function stepsOfFraction(steps: readonly Step[], start: number, { profile }: Request): number {
  const [first, second] = [steps[start], steps[start + 1]];
  if (profile.pointOptionalBeforeF) return first?.symbol === "F" ? 1 : 0;
  if (first?.symbol === "F" && first.text.length > 1) return 1;
  return second?.symbol === "F" && first?.symbol !== "'" && (first?.text.length ?? 2) <= 1 ? 2 : 0;
}

function readStep(step: Step, exact: Exact, isLast: boolean): boolean {
  const { reader, request } = exact;
  const skipsInner = (request.styles & DateTimeStyles.AllowInnerWhite) !== 0;
  if (step.symbol === " " || (step.symbol === "" && isWhiteAt(step.text, 0))) {
    // With trailing white allowed, .NET lets any white space of the format be missing, not just that at the end.
    const mayLack = (request.styles & DateTimeStyles.AllowTrailingWhite) !== 0 && !isLast;
    return skipsInner || (step.symbol === " " ? takeSpace(reader) : reader.take(step.text)) || mayLack;
  }
  switch (step.symbol) {
    case "'":
      for (let index = 0; index < step.text.length; index++) {
        const unit = step.text.charAt(index);
        if (skipsInner && isWhiteAt(unit, 0)) reader.skipWhite();
        else if (!(unit === " " ? takeSpace(reader) : reader.take(unit))) return false;
      }
      return true;
    case "":
    case "\\":
    case ".":
      return reader.take(step.text);
    default:
      return readField(step, exact);
  }
}

/** A plain space in the format takes a no-break one too, but not the other way round. */
function takeSpace(reader: TextReader): boolean {
  return reader.take(" ") || reader.take("\xa0") || reader.take("\u202f");
}

function settleYear({ reading, hasShortYear, request }: Exact): boolean {
  if (!hasShortYear) return true;
  const isShort = reading.year < 100;
  reading.year = fullYear(reading.year, request.info);
  return isShort;
}

/** With `h`, no designator is AM. With `H`, a designator has to fit the hour. */
function settleHour({ reading, hasHour12 }: Exact): boolean {
  const { hour, meridiem } = reading;
  if (!hasHour12) return meridiem === undefined || (meridiem === "PM") === hour >= 12;
  reading.hour = (hour % 12) + (meridiem === "PM" ? 12 : 0);
  return hour <= 12;
}
