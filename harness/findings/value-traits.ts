import { INTEGER_TYPES, type IntegerTypeName } from "../../src/integer-types.ts";
import { type Case, isFloat, isNumber, typeOfOperand, type ValueType } from "../cases/case.ts";
import { isLocal } from "../cases/time-values.ts";
import { cutOf, keptAt } from "../generators/cut.ts";
import { type Numeral, pointOf, readNumeral } from "./numeral.ts";

/** The classes that a value may fall in, the most telling first. An ordinary value is in none. */
// biome-ignore format: a table
export const VALUE_TRAITS = [
  "NaN", "infinity", "zero", "subnormal", "limit", "tie", "rounds to zero", "carry", "trailing zeros", "huge", "tiny", "many digits",
  "leap day", "before 1000", "before 1900", "month end", "12 o'clock", "below a second", "UTC", "Local", "offset", "days", "negative",
] as const;

export type ValueTrait = (typeof VALUE_TRAITS)[number];

const BITS = new Map(VALUE_TRAITS.map((trait, index) => [trait, 1 << index]));

const LEAST_NORMAL = { double: 2.2250738585072014e-308, single: 1.1754943e-38, half: 0.000061 };
const LIMITS: Readonly<Partial<Record<ValueType, readonly string[]>>> = {
  ...Object.fromEntries(
    Object.entries(INTEGER_TYPES).map(([name, { min, max }]) => [name as IntegerTypeName, [`${min}`, `${max}`]]),
  ),
  decimal: ["79228162514264337593543950335", "-79228162514264337593543950335"],
  double: [`${Number.MAX_VALUE}`, `${-Number.MAX_VALUE}`],
  single: ["3.4028235e+38", "-3.4028235e+38"],
  half: ["65500", "-65500"],
};

/** The classes of all the values in a case, in the order of {@link VALUE_TRAITS}. */
export function valueTraitsOf(testCase: Case): ValueTrait[] {
  const traits: ValueTrait[] = [];
  const { value, a, b, span, amount, args } = testCase;
  if (value !== undefined) addTraits(traits, typeOfOperand(testCase, "value"), value, testCase);
  if (a !== undefined) addTraits(traits, typeOfOperand(testCase, "a"), a);
  if (b !== undefined) addTraits(traits, typeOfOperand(testCase, "b"), b);
  if (span !== undefined) addTraits(traits, typeOfOperand(testCase, "span"), span);
  if (amount !== undefined) addTraits(traits, typeOfOperand(testCase, "amount"), amount);
  if (args) for (const argument of args) addTraits(traits, argument.type, argument.value ?? "");
  return traits.length < 2 ? traits : inOrder(traits);
}

function inOrder(traits: readonly ValueTrait[]): ValueTrait[] {
  let bits = 0;
  for (const trait of traits) bits |= BITS.get(trait) ?? 0;
  const ordered: ValueTrait[] = [];
  for (; bits !== 0; bits &= bits - 1) ordered.push(VALUE_TRAITS[31 - Math.clz32(bits & -bits)] as ValueTrait);
  return ordered;
}

/** `rounding` is the case, if its call may round this value. */
function addTraits(traits: ValueTrait[], type: ValueType, text: string, rounding?: Case): void {
  if (isNumber(type)) addNumberTraits(traits, type, text, rounding);
  else if (type === "timespan") addSpanTraits(traits, text);
  else if (type === "timeonly") addClockTraits(traits, text, 0);
  else if (type.startsWith("date")) addDateTraits(traits, type, text);
}

function addNumberTraits(traits: ValueTrait[], type: ValueType, text: string, rounding: Case | undefined): void {
  if (text.startsWith("-")) traits.push("negative");
  const numeral = readNumeral(type, text);
  if (!numeral || numeral.digits === "") {
    traits.push(numeral ? "zero" : text === "NaN" ? "NaN" : "infinity");
    return;
  }
  const point = pointOf(numeral);
  if (isFloat(type) && point < -3 && Math.abs(Number(text)) < LEAST_NORMAL[type]) traits.push("subnormal");
  if (LIMITS[type]?.includes(text)) traits.push("limit");
  if (numeral.digits.endsWith("0")) traits.push("trailing zeros");
  if (point > 15) traits.push("huge");
  if (point < -3) traits.push("tiny");
  if (numeral.digits.length > (type === "single" ? 7 : 15)) traits.push("many digits");
  const cut = rounding && cutOf(rounding);
  if (cut) addRoundingTraits(traits, numeral, keptAt(cut, point));
}

function addRoundingTraits(traits: ValueTrait[], { digits }: Numeral, kept: number): void {
  if (kept >= digits.length) return;
  if (digits.charAt(kept) === "5" && /^50*$/.test(digits.slice(kept))) traits.push("tie");
  if (kept < 0 || (kept === 0 && digits < "5")) traits.push("rounds to zero");
  else if (kept > 0 && digits.startsWith("9") && /^9+[5-9]$/.test(digits.slice(0, kept + 1))) traits.push("carry");
}

function addDateTraits(traits: ValueTrait[], type: ValueType, text: string): void {
  if (text.startsWith("0001-01-01") || text.startsWith("9999-12-31")) traits.push("limit");
  if (text.startsWith("02-29", 5)) traits.push("leap day");
  if (text < "1000") traits.push("before 1000");
  if (text < "1900") traits.push("before 1900");
  if (text.slice(8, 10) > "28") traits.push("month end");
  if (type !== "dateonly") addClockTraits(traits, text, 11);
  if (text.endsWith("Z")) traits.push("UTC");
  if (isLocal(text) && (type === "datetime" || !text.endsWith("00:00")))
    traits.push(type === "datetime" ? "Local" : "offset");
}

function addClockTraits(traits: ValueTrait[], text: string, start: number): void {
  if (text.startsWith("00", start) || text.startsWith("12", start)) traits.push("12 o'clock");
  if (!text.startsWith("0000000", start + 9)) traits.push("below a second");
}

function addSpanTraits(traits: ValueTrait[], text: string): void {
  const days = /^-?(\d+)\./.exec(text)?.[1];
  if (days === "10675199") traits.push("limit");
  // Past this many days, a double no longer holds every tick.
  if (Number(days) > 10_424) traits.push("huge");
  if (/\.(?!0{7})\d{7}$/.test(text)) traits.push("below a second");
  if (days) traits.push("days");
  if (text.startsWith("-")) traits.push("negative");
}
