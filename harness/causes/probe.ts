import { type Case, caseKey, operandType, tidy } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { isInScope } from "../cases/scope.ts";
import { valueProblem } from "../cases/values.ts";
import type { Probe } from "../findings/buckets.ts";
import { differenceOf, isBreakdown } from "../findings/difference.ts";
import type { Shrinker } from "../findings/shrink.ts";
import { operationOf } from "../operations/table.ts";
import { sameOutcome, verdictOf } from "../operations/verdict.ts";
import { rulesFor } from "./catalogue.ts";
import type { Feature, Rule } from "./rule.ts";

export interface Ablation {
  readonly rule: Rule;
  readonly feature: Feature;
}

/** Values in no class of their own, so that little else can go wrong with them. */
const PLAIN_VALUES = [
  "7",
  "12",
  "1234567",
  "2.75",
  "2001-02-03T04:05:06.7890000",
  "2012-11-25T16:47:38.1234567Z",
  "1987-06-14T09:31:52.4600000",
];
const PLAIN_FORMATS = ["F2", "N0", "E1", "G"];
const MIN_WITNESSES = 3;
const MAX_ALIKE = 2;

/**
 * Asks the subject about each mismatch's case with other values, and about each of those without one of its features.
 * Where they fail with a feature and pass without it, that is ablation, and shows the feature to be missing.
 */
export async function probe(
  mismatches: readonly Comparison[],
  { scope, compare }: Shrinker,
  cultureDataOf: (mismatch: Comparison) => Promise<Probe["cultureData"]>,
): Promise<Map<Comparison, Probe>> {
  const inquiries = mismatches
    .filter((mismatch) => verdictOf(mismatch) === "mismatch" && !isBreakdown(differenceOf(mismatch)))
    .map((mismatch) => {
      const varied = variationsOf(mismatch.case);
      const removals = ablationsOf(mismatch.case).map(({ feature }) => ({
        name: feature.name,
        pairs: pairsOf(varied, feature),
      }));
      return { mismatch, varied, removals };
    });
  const answers = new Map<string, Comparison>();
  const answerTo = (testCase: Case) => answers.get(caseKey(testCase));
  const ask = async (cases: Case[]) => {
    const wanted = new Map(
      cases.filter((testCase) => isInScope(testCase, scope)).map((testCase) => [caseKey(testCase), testCase]),
    );
    for (const answer of await compare([...wanted.values()])) answers.set(caseKey(answer.case), answer);
  };
  const failingOf = (cases: Case[]) =>
    cases.flatMap((testCase) => answerTo(testCase) ?? []).filter((answer) => verdictOf(answer) === "mismatch");

  await ask(inquiries.flatMap(({ varied }) => varied));
  const general = inquiries.filter(({ varied }) => failingOf(varied).length >= MIN_WITNESSES);
  await ask(general.flatMap(({ removals }) => removals.flatMap(({ pairs }) => pairs.map(([, without]) => without))));
  const probes = new Map<Comparison, Probe>();
  for (const { mismatch, varied, removals } of inquiries) {
    probes.set(mismatch, {
      alike: failingOf(varied.slice(1)).slice(-MAX_ALIKE),
      missing: removals.find(({ pairs }) => isShownMissing(pairs.map((pair) => pair.map(answerTo))))?.name,
      cultureData: await cultureDataOf(mismatch),
    });
  }
  return probes;
}

/** The features that a case has, the most particular first. */
export function ablationsOf(testCase: Case): Ablation[] {
  return rulesFor(testCase)
    .filter((rule) => rule.concerns(testCase))
    .sort((a, b) => Number(a.isBasic ?? false) - Number(b.isBasic ?? false))
    .flatMap((rule) => (rule.features ?? []).map((feature) => ({ rule, feature })))
    .filter(({ feature }) => feature.without(testCase));
}

/** The case itself comes first. */
function variationsOf(testCase: Case): Case[] {
  // NaN is a feature of the value itself, so there the format varies.
  const isSymbol = testCase.op === "format" && !/\d/.test(testCase.value ?? "");
  const changes = isSymbol ? PLAIN_FORMATS.map((format) => ({ format })) : otherValues(testCase);
  const cases = [{}, ...changes].map((change) => tidy({ ...testCase, ...change }));
  return [...new Map(cases.map((each) => [caseKey(each), each])).values()];
}

function pairsOf(cases: readonly Case[], { without }: Feature): [withIt: Case, without: Case][] {
  return cases.flatMap((testCase): [Case, Case][] => {
    const removal = without(testCase);
    return removal ? [[testCase, tidy({ ...testCase, ...removal })]] : [];
  });
}

function otherValues(testCase: Case): Partial<Case>[] {
  const { value, text, args } = testCase;
  const sign = value?.startsWith("-") ? "-" : "";
  return PLAIN_VALUES.flatMap((plain): Partial<Case>[] => {
    if (text !== undefined)
      return !operationOf(testCase).textProblem && /^\d{1,2}$/.test(plain)
        ? [{ text: text.replace(/[1-9]/, plain) }]
        : [];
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

function isShownMissing(pairs: readonly (readonly (Comparison | undefined)[])[]): boolean {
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
