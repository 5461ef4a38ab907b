import { isNumber, isTime, type ValueType } from "../cases/case.ts";
import { readEnumerated, writeEnumerated } from "../cases/enum-values.ts";
import { valueProblem } from "../cases/values.ts";
import { type Numeral, pointOf, readNumeral, writeNumeral } from "./numeral.ts";
import { shorterTexts } from "./simpler-texts.ts";
import { simplerTimes } from "./simpler-times.ts";

const MAX_SINGLE_DIGIT_EDITS = 32;

/** Valid values that are simpler than the given one, the boldest first. */
export function* simplerValues(type: ValueType, text: string): Generator<string> {
  for (const simpler of candidates(type, text)) {
    if (simpler !== undefined && simpler !== text && !valueProblem(type, simpler)) yield simpler;
  }
}

/** The value with its digits and exponent changed, if that is still a value of the type. */
export function edited(type: ValueType, text: string, edit: (numeral: Numeral) => Numeral): string | undefined {
  if (!isNumber(type)) return undefined;
  const numeral = readNumeral(type, text);
  const written = numeral && writeNumeral(type, edit(numeral));
  return written === undefined || valueProblem(type, written) ? undefined : written;
}

function* candidates(type: ValueType, text: string): Generator<string | undefined> {
  if (isTime(type)) {
    yield* simplerTimes(type, text);
  } else if (type === "enum") {
    yield* simplerEnums(text);
  } else if (type === "string") {
    yield* shorterTexts(text);
  } else if (isNumber(type)) {
    yield* ["1", text.replace(/^-/, "")];
    const numeral = readNumeral(type, text);
    if (numeral && text !== "1") yield* simplerNumerals(numeral).map((simpler) => writeNumeral(type, simpler));
  }
}

function* simplerEnums(text: string): Generator<string> {
  const declared = readEnumerated(text);
  if (!declared) return;
  const { members } = declared;
  const changes = [
    { flags: false },
    { type: "int32" as const },
    ...members.map((_, index) => ({ members: members.toSpliced(index, 1) })),
  ];
  for (const change of changes) yield writeEnumerated({ ...declared, ...change });
}

/** Each has fewer digits, or an exponent nearer to zero, or a smaller digit. */
function simplerNumerals(numeral: Numeral): Numeral[] {
  const { negative, digits, exponent } = numeral;
  const simpler: Numeral[] = [];
  const add = (newDigits: string, newExponent: number) =>
    simpler.push({ negative, digits: newDigits, exponent: newExponent });
  if (digits > "1") add("1", 0);
  for (const kept of new Set([1, 2, digits.length >> 1, digits.length - 1])) {
    if (kept < 1 || kept >= digits.length) continue;
    add(digits.slice(0, kept), exponent + digits.length - kept);
    add(digits.slice(-kept), exponent);
    add(digits.slice(0, kept), exponent);
  }
  if (digits.length > 1 && pointOf(numeral) !== 1 && Math.abs(1 - digits.length) < Math.abs(exponent))
    add(digits, 1 - digits.length);
  for (const nearer of new Set([
    0,
    Math.trunc(exponent / 2),
    Math.trunc(exponent * 0.9),
    exponent - Math.sign(exponent),
  ]))
    add(digits, nearer);
  if (digits.length > 2) add(`${"1".padEnd(digits.length - 1, "0")}${digits.slice(-1)}`, exponent);
  for (let index = 0; index < digits.length && digits.length <= MAX_SINGLE_DIGIT_EDITS; index++) {
    const [before, after] = [digits.slice(0, index), digits.slice(index + 1)];
    if (index > 0 && after !== "" && digits[index] !== digits[index - 1])
      add(before + after, exponent + (index < pointOf(numeral) ? 0 : 1));
    const least = index === 0 || after === "" ? "1" : "0";
    if (digits.charAt(index) > least) add(before + least + after, exponent);
    if (digits.charAt(index) > "5" && digits.length <= 3) add(`${before}5${after}`, exponent);
  }
  return simpler;
}
