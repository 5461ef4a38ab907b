import { type Case, isFloat } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { specifierOf } from "../findings/syntax-traits.ts";
import { evaluate } from "../operations/evaluate.ts";
import { sameOutcome } from "../operations/verdict.ts";

/** The sentence, if the case is about this change. `today` is the answer of .NET 10. */
type Change = (testCase: Case, today: Outcome) => string | false | undefined;

/** What changed in .NET, if `outcome` is what an older version answers and .NET 10 does not. */
export function changeBehind(testCase: Case, outcome: Outcome): string | undefined {
  return firstThatApplies(CHANGES, testCase, outcome);
}

/** The same for the old way of printing floats, which is behind so many answers that a narrower cause says more. */
export function oldFloatRuleBehind(testCase: Case, outcome: Outcome): string | undefined {
  return firstThatApplies([oldFloatRule], testCase, outcome);
}

function firstThatApplies(changes: readonly Change[], testCase: Case, outcome: Outcome): string | undefined {
  const today = evaluate(testCase);
  const isOld = (["net8", "legacy"] as const).some((profile) =>
    sameOutcome(testCase, outcome, evaluate(testCase, profile)),
  );
  if (!isOld || sameOutcome(testCase, outcome, today)) return undefined;
  return changes.map((change) => change(testCase, today)).find((sentence) => typeof sentence === "string");
}

const letterOf = ({ op, format }: Case): string | false => op === "format" && specifierOf(format);

const CHANGES: readonly Change[] = [
  ({ op, type, format = "" }) =>
    op === "format" &&
    type !== "datetime" &&
    /^[a-z]0*[1-9]\d{2,8}$/i.test(format) &&
    "Since .NET 6 a precision may be above 99. Before, such a format was read as a custom one.",
  (testCase) =>
    letterOf(testCase) === "R" &&
    !isFloat(testCase.type) &&
    "Since .NET 7, R means G for decimal and the integer types. Before, it was a FormatException.",
  (testCase) =>
    (letterOf(testCase) === "B" || /Binary/.test(testCase.styles ?? "")) &&
    "Binary text came with .NET 8. BigInteger has had its own, with a sign bit, since .NET 9.",
  ({ op, format = "", args = [] }) =>
    op === "composite" &&
    /\{\d[^{}]*:[^{}]*(\{\{|\}\})/.test(format) &&
    !args.some(({ type }) => isFloat(type)) &&
    "Since Core 3.0 the first } ends an item. Before, a doubled brace in its format was an escape.",
  ({ op, text = "" }, today) =>
    op === "parse" &&
    "ok" in today &&
    /NaN|Infinity/.test(today.ok) &&
    (/\d/.test(text)
      ? "Since Core 3.0, text too large for a float parses as infinity. Before, it was an OverflowException."
      : "Since Core 3.0, the symbols for NaN and infinity parse in any letter case, and after a sign."),
  ({ op }) => op === "round" && "Before Core 3.0 the only rounding modes were ToEven and AwayFromZero.",
  ({ op }) =>
    op === "remainder" &&
    "A fault in .NET's long division strikes here: .NET 10 throws, and earlier versions give a wrong remainder.",
  ({ op, from, value }) =>
    op === "cast" &&
    isFloat(from) &&
    !Number.isFinite(Number(value)) &&
    "Since .NET 9 a cast to an integer saturates, and makes 0 of NaN. Before, the result was the processor's.",
  ({ from, to }) =>
    (from === "uint64" || from === "decimal") &&
    isFloat(to) &&
    "Since .NET 9, 64 unsigned bits are rounded to a float once. Before, they could be rounded twice.",
  ({ op }) =>
    op === "addTime" && "Since .NET 7 the Add methods keep single ticks. Before, they rounded to whole milliseconds.",
];

const oldFloatRule: Change = ({ op, type, format = "" }, today) => {
  if (isFloat(type) && /^r\d*$/.test(format) && "ok" in today && today.ok.includes("e"))
    return "Before Core 3.0, r wrote its exponent in upper case, after 15 or 17 digits (7 or 9 for a single).";
  const [few, many] = type === "single" ? [7, 9] : [15, 17];
  return (
    op === "format" &&
    isFloat(type) &&
    `Before Core 3.0 a ${type} was first cut to ${few} digits (${many} where E, G or R needed more), a tie then went away from zero, G took an exponent from 1E+${`${few}`.padStart(2, "0")}, and zero had no sign.`
  );
};
