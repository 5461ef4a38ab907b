import { type Case, isStandardFormat, isTime } from "../cases/case.ts";
import { type Comparison, type Outcome, partsOf } from "../cases/outcome.ts";
import { oddityOf } from "./syntax-traits.ts";

const EXCEPTIONS = /^(Format|Overflow|DivideByZero|Argument|ArgumentOutOfRange)Exception$/;
const SIGNS = /[-+()\u2212]/g;

/** The kind of a mismatch, from a small fixed set: `sign`, `rounding`, `FormatException for a result`… */
export function differenceOf({ case: testCase, expected, actual }: Comparison): string {
  if ("fault" in actual) return /^(threw|exited|hung)/.exec(actual.fault)?.[0] ?? "nonsense";
  if ("ok" in expected && "ok" in actual) {
    const letter = /^[BCDFGNPRX](?=\d*$)/i.exec(testCase.format ?? "")?.[0];
    const isEchoed = letter && new RegExp(`^-?${letter}\\d*$`).test(actual.ok) && !expected.ok.includes(letter);
    if (isEchoed) return "the specifier as text";
    const difference = textDifference(expected.ok, actual.ok);
    return difference === "digits" && isArithmetic(testCase) && isUnrounded(expected.ok, actual.ok)
      ? "not rounded"
      : difference;
  }
  return `${nameOf(actual)} for ${nameOf(expected)}`;
}

export function isArithmetic({ type, b }: Case): boolean {
  return type === "decimal" && b !== undefined;
}

/** The same, with all differences between two texts as one kind. */
export function broadDifferenceOf(mismatch: Comparison): string {
  return "ok" in mismatch.expected && "ok" in mismatch.actual ? "text" : differenceOf(mismatch);
}

/** Whether the case's own literals can make one fault look like a wrong digit here and a wrong symbol there. */
export function hasFreeText({ case: { op, type, format = "", numberFormat } }: Comparison): boolean {
  const isCustom = op === "composite" || (isTime(type) ? format.length > 1 : !isStandardFormat(format));
  return isCustom || numberFormat !== undefined || oddityOf(format) !== undefined;
}

/** Whether the subject had to be restarted, which makes each try at such a case slow. */
export function isBreakdown(difference: string): boolean {
  return difference === "exited" || difference === "hung";
}

/** Two texts with what they share at both ends set apart. */
export function splitAtDifference(
  left: string,
  right: string,
): { before: string; left: string; right: string; after: string } {
  const shortest = Math.min(left.length, right.length);
  let [start, tail] = [0, 0];
  while (start < shortest && left[start] === right[start]) start++;
  while (start + tail < shortest && left[left.length - 1 - tail] === right[right.length - 1 - tail]) tail++;
  // A surrogate pair stays whole.
  if (/[\ud800-\udbff]/.test(left.charAt(start - 1))) start--;
  if (tail > 0 && /[\udc00-\udfff]/.test(left.charAt(left.length - tail))) tail--;
  return {
    before: left.slice(0, start),
    left: left.slice(start, left.length - tail),
    right: right.slice(start, right.length - tail),
    after: left.slice(left.length - tail),
  };
}

/** Just the characters that differ. Two mismatches with the same core very likely have the same cause. */
export function coreOf({ expected, actual }: Comparison): string {
  if (!("ok" in expected && "ok" in actual)) return "";
  const { left, right } = splitAtDifference(partsOf(expected)[1], partsOf(actual)[1]);
  return JSON.stringify([left, right]);
}

function nameOf(outcome: Outcome): string {
  if ("error" in outcome) return EXCEPTIONS.test(outcome.error) ? outcome.error : "another exception";
  return "ok" in outcome ? "a result" : partsOf(outcome)[0];
}

function textDifference(expected: string, actual: string): string {
  const sameWithout = (pattern: RegExp) => expected.replace(pattern, "") === actual.replace(pattern, "");
  if (sameWithout(SIGNS)) return "sign";
  if (hasExponent(expected) !== hasExponent(actual)) return "notation";
  if (sameWithout(/\D/g)) return "symbols";
  return significant(expected) === significant(actual) ? "zeros" : "digits";
}

/** Whether a result is right but for not being rounded: a common fault, which must not cover for wrong digits. */
function isUnrounded(expected: string, actual: string): boolean {
  const placesOf = (text: string) => text.split(".")[1]?.length ?? 0;
  const extra = placesOf(actual) - placesOf(expected);
  if (extra <= 0 || !/^-?[\d.]+$/.test(expected) || !/^-?\d{1,99}\.\d{1,999}$/.test(actual)) return false;
  const unit = 10n ** BigInt(extra);
  const error = BigInt(actual.replace(".", "")) - BigInt(expected.replace(".", "")) * unit;
  return -unit <= 2n * error && 2n * error <= unit;
}

function hasExponent(text: string): boolean {
  return /\de\D?\d/i.test(text);
}

/** The digits, without an exponent or zeros at either end. */
function significant(text: string): string {
  const digits = text.replace(/(?<=\d)e\D?\d+/i, "").replace(/\D/g, "");
  let end = digits.length;
  while (digits.charAt(end - 1) === "0") end--;
  return digits.slice(0, end).replace(/^0+/, "");
}
