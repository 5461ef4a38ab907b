import { type Case, hasProvider, isFloat } from "../cases/case.ts";
import { type Comparison, describeOutcome } from "../cases/outcome.ts";
import { differenceOf, splitAtDifference } from "../findings/difference.ts";
import { numberFormatFor } from "../generators/providers.ts";
import { evaluate } from "../operations/evaluate.ts";
import { operationOf } from "../operations/table.ts";
import { sameOutcome, verdictOf } from "../operations/verdict.ts";
import { nameHiddenCharacters, quoteShort } from "../text/visible.ts";
import { type CauseName, causesOf } from "./causes.ts";
import { changeBehind, oldFloatRuleBehind } from "./versions.ts";

export interface Diagnosis {
  /** A short name to filter by. `unknown` where the sentence only says what differs. */
  readonly cause: string;
  readonly diagnosis: string;
}

/** A fact about the case counts as the cause only if the two answers differ in the way that it would make them. */
export function diagnose(comparison: Comparison): Diagnosis {
  const { case: testCase, expected, actual } = comparison;
  if ("unsupported" in actual) return { cause: "unsupported", diagnosis: "The subject does not answer this." };
  if (verdictOf(comparison) !== "mismatch") return { cause: "none", diagnosis: "The two agree." };
  if ("fault" in actual)
    return {
      cause: "subject fault",
      diagnosis: `The subject ${describeOutcome(actual).replace(/^fault: |\.$/g, "")}.`,
    };
  const change = asVersionChange(comparison, changeBehind);
  if (change) return change;
  if (!("ok" in expected && "ok" in actual)) {
    const said = (outcome: Comparison["actual"]) =>
      `${"error" in outcome ? "throws" : "answers"} ${describeOutcome(outcome, 40)}`;
    return { cause: "exception", diagnosis: `.NET ${said(expected)}, and the subject ${said(actual)}.` };
  }
  const pair = { expected: expected.ok, actual: actual.ok, difference: differenceOf(comparison) };
  const cause = causesOf(testCase).find(({ name }) => WOULD_SHOW_AS[name](pair));
  if (cause) return { cause: cause.name, diagnosis: cause.sentence };
  return (
    fromAnswers(testCase, pair) ??
    asVersionChange(comparison, oldFloatRuleBehind) ?? { cause: "unknown", diagnosis: whatDiffers(pair) }
  );
}

/** Only where one answer is .NET 10's, and the other an older version's. */
function asVersionChange(
  { case: testCase, expected, actual }: Comparison,
  behind: typeof changeBehind,
): Diagnosis | undefined {
  const today = evaluate(testCase);
  const other = sameOutcome(testCase, today, expected) ? actual : sameOutcome(testCase, today, actual) && expected;
  const diagnosis = other && behind(testCase, other);
  return diagnosis ? { cause: "version change", diagnosis } : undefined;
}

interface Pair {
  readonly expected: string;
  readonly actual: string;
  readonly difference: string;
}

const digitsOf = (text: string): string =>
  text
    .slice(0, 2000)
    .replace(/(?<=\d)e\D?\d+/i, "")
    .replace(/\D/g, "");
const significantOf = (text: string): string => digitsOf(text).replace(/^0+/, "");

/** One unit apart in the last place that either shows. */
function isRoundingApart({ expected, actual }: Pair): boolean {
  const [left, right] = [digitsOf(expected), digitsOf(actual)];
  const length = Math.max(left.length, right.length);
  const isAdjacent = (a: string, b: string) => [1n, -1n].includes(BigInt(a) - BigInt(b));
  return isAdjacent(left, right) || isAdjacent(left.padEnd(length, "0"), right.padEnd(length, "0"));
}

/** Equal, but for rounding, in as many digits as the float type is good for. */
function partWaysAfter(count: number, { expected, actual, difference }: Pair): boolean {
  const head = (text: string) => Number(significantOf(text).padEnd(count, "0").slice(0, count));
  return difference === "digits" && Math.abs(head(expected) - head(actual)) <= 1;
}

const isZeroApartFromSign = ({ expected, difference }: Pair): boolean =>
  difference === "sign" && /^0+$/.test(digitsOf(expected));

const WOULD_SHOW_AS: Readonly<Record<CauseName, (pair: Pair) => boolean>> = {
  "exact tie": isRoundingApart,
  "false tie": isRoundingApart,
  "15-digit cut": (pair) => isRoundingApart(pair) || partWaysAfter(7, pair),
  "digit count": (pair) => partWaysAfter(7, pair),
  "exponent threshold": ({ difference }) => difference === "notation",
  scale: ({ difference }) => difference === "zeros",
  "negative zero": isZeroApartFromSign,
  "out of range": () => true,
};

function fromAnswers(testCase: Case, pair: Pair): Diagnosis | undefined {
  const { expected, actual, difference } = pair;
  const result = operationOf(testCase).result(testCase);
  if (isZeroApartFromSign(pair) && /^-/.test(expected) !== /^-/.test(actual)) {
    return {
      cause: "negative zero",
      diagnosis: `The result is zero, and .NET gives it ${expected.startsWith("-") ? "a" : "no"} minus sign.${result === "decimal" ? " That is the sign bit, which ToString does not show." : ""}`,
    };
  }
  if (result === "decimal" && difference === "zeros" && Number(expected) === Number(actual)) {
    return {
      cause: "scale",
      diagnosis: `The value is the same, but its scale is not: .NET's result has ${expected.split(".")[1]?.length ?? 0} places.`,
    };
  }
  const symbol =
    hasProvider(testCase) && (difference === "symbols" || difference === "sign")
      ? missingSymbol(testCase, pair)
      : undefined;
  if (symbol) return { cause: "culture symbol", diagnosis: symbol };
  if (
    testCase.type !== "datetime" &&
    !isFloat(result) &&
    significantOf(expected).length > 15 &&
    significantOf(actual).replace(/0+$/, "").length <= 17 &&
    partWaysAfter(15, pair)
  ) {
    return {
      cause: "double precision",
      diagnosis: "The answers part after 15 digits, which is as many as a double is sure to hold.",
    };
  }
  return undefined;
}

function missingSymbol(testCase: Case, { expected, actual }: Pair): string | undefined {
  if (testCase.type === "datetime") return undefined;
  const family = /^c\d*$/i.test(testCase.format ?? "")
    ? "currency"
    : /^p\d*$/i.test(testCase.format ?? "")
      ? "percent"
      : "number";
  if (expected.includes("(") !== actual.includes("(") && /^[cnp]\d*$/i.test(testCase.format ?? ""))
    return `Only one answer has parentheses: the two differ in the culture's ${family}NegativePattern.`;
  const [property, symbol] =
    Object.entries(numberFormatFor(testCase)).find(([name, text]) => {
      const isInUse = !name.endsWith("Separator") || name.startsWith(family);
      return isInUse && typeof text === "string" && expected.includes(text) && !actual.includes(text);
    }) ?? [];
  return property && `The culture's ${property} is ${named(symbol)}, which the other answer lacks.`;
}

function whatDiffers({ expected, actual }: Pair): string {
  const { before, left, right } = splitAtDifference(expected, actual);
  const where = before === "" ? "At the start" : `After ${quoteShort(before.slice(-20))}`;
  return `${where}, .NET has ${named(left)} where the other answer has ${named(right)}.`;
}

function named(text: string): string {
  const hidden = nameHiddenCharacters(text.slice(0, 40));
  return text === "" ? "nothing" : quoteShort(text, 40) + (hidden.length > 0 ? ` (${hidden.join(", ")})` : "");
}
