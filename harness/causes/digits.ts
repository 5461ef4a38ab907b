import { type Digits, fractionPart, makeDigits, wholePart, withoutTrailingZeros } from "../../src/digits/digits.ts";
import { exactDigits } from "../../src/digits/float-exact.ts";
import { type Case, isFloat, operandType } from "../cases/case.ts";
import { readFloat, writeFloat } from "../cases/values.ts";
import { pointOf, readNumeral } from "../findings/numeral.ts";
import type { Experiment } from "./rule.ts";

/** Whether a magnitude goes up, given how what is dropped compares with a half. */
const WAYS = {
  even: (half: number, isOdd: boolean) => half > 0 || (half === 0 && isOdd),
  away: (half: number) => half >= 0,
  up: (half: number, _: boolean, negative: boolean) => half > 0 || (half === 0 && !negative),
  inward: (half: number) => half > 0,
  cut: () => false,
  outward: () => true,
  floor: (_: number, __: boolean, negative: boolean) => negative,
  ceiling: (_: number, __: boolean, negative: boolean) => !negative,
};

export type Way = keyof typeof WAYS;

/** What a subject does that rounds in each way. */
export const WAY_TITLES: Readonly<Record<Way, string>> = {
  even: "Ties are rounded to the even digit",
  away: "Ties are rounded away from zero",
  up: "Ties are rounded up, toward positive infinity",
  inward: "Ties are rounded toward zero",
  cut: "Digits are truncated, not rounded",
  outward: "Any remainder is rounded away from zero, not only a tie or more",
  floor: "Values are rounded down, toward negative infinity",
  ceiling: "Values are rounded up, toward positive infinity",
};

/** An experiment for each way, of which the directed ones are unlikely. */
export function inEachWay(experimentOf: (way: Way) => Experiment): Experiment[] {
  return (Object.keys(WAYS) as Way[]).map((way) => ({
    ...experimentOf(way),
    isUnlikely: ["inward", "outward", "floor", "ceiling"].includes(way),
  }));
}

/** Keeps the first `count` digits. */
export function roundBy(way: Way, number: Digits, count: number): Digits {
  const { negative, point, signedZero } = number;
  const digits = withoutTrailingZeros(number.digits);
  if (count >= digits.length || digits === "") return number;
  const kept = BigInt(digits.slice(0, Math.max(count, 0)));
  const rest = count < 0 ? "0" : digits.slice(count);
  const rounded = WAYS[way](rest === "5" ? 0 : rest < "5" ? -1 : 1, kept % 2n === 1n, negative) ? kept + 1n : kept;
  const text = rounded === 0n ? "" : `${rounded}`;
  return makeDigits(negative, text, point - count + text.length, signedZero);
}

/** The digits of a value's text, or nothing for NaN and the infinities. */
export function readDigits(text: string, signedZero: boolean): Digits | undefined {
  const numeral = readNumeral("double", text);
  return numeral && makeDigits(numeral.negative, numeral.digits, pointOf(numeral), signedZero);
}

/** The value as a person would write it: for a float, its shortest digits. */
export function writtenDigits(testCase: Case): Digits | undefined {
  const [type, value = ""] = [operandType(testCase), testCase.value];
  return readDigits(isFloat(type) ? writeFloat(type, readFloat(type, value)) : value, isFloat(type));
}

/** The value as it is stored: for a float, its whole expansion. */
export function storedDigits(testCase: Case): Digits | undefined {
  const type = operandType(testCase);
  return isFloat(type) ? digitsOfFloat(readFloat(type, testCase.value ?? ""), true) : writtenDigits(testCase);
}

export function digitsOfFloat(value: number, signedZero: boolean): Digits | undefined {
  if (!Number.isFinite(value)) return undefined;
  const { negative, digits, point } = exactDigits(value);
  return makeDigits(negative, withoutTrailingZeros(digits), point, signedZero);
}

/** `-12.50`, with at least so many places. */
export function writePlain(number: Digits, places = 0): string {
  const fraction = withoutTrailingZeros(fractionPart(number)).padEnd(places, "0");
  return `${number.negative ? "-" : ""}${wholePart(number) || "0"}${fraction && `.${fraction}`}`;
}

/** Plain digits where that is readable, and cut short with `…` past `maxDigits`. */
export function writeExpansion(number: Digits, maxDigits = Infinity): string {
  const digits = withoutTrailingZeros(number.digits);
  const isPlain = number.point > -8 && number.point <= Math.min(maxDigits, 40);
  const shown = { ...number, digits: digits.slice(0, maxDigits), point: isPlain ? number.point : 1 };
  const fraction = fractionPart(shown);
  const mantissa = `${wholePart(shown) || "0"}${fraction && `.${fraction}`}${digits.length > maxDigits ? "…" : ""}`;
  return `${number.negative ? "-" : ""}${mantissa}${isPlain ? "" : `e${number.point - 1}`}`;
}

export function trustedDigits(type: string | undefined): number {
  return type === "single" ? 7 : 15;
}
