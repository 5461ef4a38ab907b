import { type Case, caseKey, operandType, tidy } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { isInScope } from "../cases/scope.ts";
import { valueProblem } from "../cases/values.ts";
import { differenceOf, isBreakdown } from "../findings/difference.ts";
import type { Shrinker } from "../findings/shrink.ts";
import { sameOutcome, verdictOf } from "../operations/verdict.ts";
import { rulesFor } from "./catalogue.ts";
import type { Feature, Rule } from "./rule.ts";
import type { Search } from "./search.ts";

export interface Ablation {
  readonly rule: Rule;
  readonly feature: Feature;
}

/** Values in no class of their own, so that little else can go wrong with them. */
const PLAIN_VALUES = [
  "7",
  "12",
  "345",
  "1234567",
  "2.75",
  "2001-02-03T04:05:06.7890000",
  "2012-11-25T16:47:38.1234567Z",
  "1987-06-14T09:31:52.4600000",
];
const PLAIN_FORMATS = ["F2", "N0", "E1", "G"];
const MIN_WITNESSES = 3;

/**
 * For each mismatch that no one experiment explains, looks for a feature that the subject lacks: its case fails with
 * other values too, and each of those passes once the feature is taken out. Gives the features' names.
 */
export async function findMissingFeatures(
  mismatches: readonly Comparison[],
  { scope, compare }: Shrinker,
  search: Search,
): Promise<Map<Comparison, string>> {
  const inquiries = mismatches
    .filter(
      (mismatch) =>
        verdictOf(mismatch) === "mismatch" &&
        !isBreakdown(differenceOf(mismatch)) &&
        search.singles(mismatch).length === 0,
    )
    .flatMap((mismatch) =>
      ablationsOf(mismatch.case).map(({ feature }) => ({
        mismatch,
        feature,
        pairs: pairsFor(mismatch.case, feature).filter((pair) => pair.every((testCase) => isInScope(testCase, scope))),
      })),
    );
  const wanted = new Map(
    inquiries.flatMap(({ pairs }) => pairs.flat()).map((testCase) => [caseKey(testCase), testCase]),
  );
  const answered = new Map((await compare([...wanted.values()])).map((result) => [caseKey(result.case), result]));
  const missing = new Map<Comparison, string>();
  for (const { mismatch, feature, pairs } of inquiries) {
    const results = pairs.map((pair) => pair.flatMap((testCase) => answered.get(caseKey(testCase)) ?? []));
    if (!missing.has(mismatch) && isShownMissing(results)) missing.set(mismatch, feature.name);
  }
  return missing;
}

/** The features that a case has, the most particular first. */
export function ablationsOf(testCase: Case): Ablation[] {
  return rulesFor(testCase)
    .filter((rule) => rule.concerns(testCase))
    .sort((a, b) => Number(a.isBasic ?? false) - Number(b.isBasic ?? false))
    .flatMap((rule) => (rule.features ?? []).map((feature) => ({ rule, feature })))
    .filter(({ feature }) => feature.without(testCase));
}

function pairsFor(testCase: Case, { without }: Feature): [Case, Case][] {
  const pairsOf = (changes: Partial<Case>[]) =>
    changes.flatMap((change): [Case, Case][] => {
      const varied = tidy({ ...testCase, ...change });
      const removal = without(varied);
      return removal ? [[varied, tidy({ ...varied, ...removal })]] : [];
    });
  const { value = "" } = testCase;
  // NaN is a feature of the value itself, so there the format varies.
  const isSymbol = testCase.op === "format" && !/\d/.test(value);
  return pairsOf([{}, ...(isSymbol ? PLAIN_FORMATS.map((format) => ({ format })) : otherValues(testCase))]);
}

function otherValues(testCase: Case): Partial<Case>[] {
  const { value, text, args } = testCase;
  const sign = value?.startsWith("-") ? "-" : "";
  return PLAIN_VALUES.flatMap((plain): Partial<Case>[] => {
    if (text !== undefined) return /^\d{1,2}$/.test(plain) ? [{ text: text.replace(/[1-9]/, plain) }] : [];
    if (!args)
      return value === undefined || valueProblem(operandType(testCase), sign + plain) ? [] : [{ value: sign + plain }];
    return [
      {
        args: args.map((each) =>
          each.type === "null" || valueProblem(each.type, plain) ? each : { ...each, value: plain },
        ),
      },
    ];
  });
}

function isShownMissing(pairs: readonly (readonly Comparison[])[]): boolean {
  let witnesses = 0;
  for (const [withIt, without] of pairs) {
    if (!withIt || !without) return false;
    // A case that .NET answers alike either way shows nothing by passing.
    const matters = !sameOutcome(withIt.case, withIt.expected, without.expected);
    if (verdictOf(withIt) === "match" && matters) return false;
    if (verdictOf(withIt) === "mismatch" && verdictOf(without) === "match") witnesses++;
  }
  return witnesses >= MIN_WITNESSES;
}
