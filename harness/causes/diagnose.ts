import type { ProfileName } from "../../src/index.ts";
import { type Comparison, describeOutcome, type Outcome } from "../cases/outcome.ts";
import { type Bucket, shownOf } from "../findings/buckets.ts";
import { splitAtDifference } from "../findings/difference.ts";
import { nameHiddenCharacters, quoteShort } from "../text/visible.ts";
import { type Attribution, attribute } from "./attribute.ts";
import { notesOn, suspectFor } from "./catalogue.ts";
import { foldRareCauses } from "./fold.ts";
import type { Suspicion } from "./model.ts";
import type { Rule } from "./rule.ts";
import { Search } from "./search.ts";
import type { Verdict } from "./verdict.ts";
import type { Evidence } from "./weigh.ts";

export function diagnoseAll(buckets: readonly Bucket[], evidence: Evidence): Verdict[] {
  const verdicts = attribute(buckets, evidence).map((attribution, index) =>
    verdictOf(shownOf(buckets[index] as Bucket), attribution),
  );
  return foldRareCauses(
    verdicts,
    buckets.map(({ count }) => count),
  );
}

/** For a mismatch on its own, with nothing else to hold a proof against. */
export function diagnose(mismatch: Comparison, profile: ProfileName, isExpected?: Evidence["isExpected"]): Verdict {
  const bucket = { count: 1, cells: [], examples: [mismatch] };
  return diagnoseAll([bucket], { search: new Search(profile), passesLike: () => [], isExpected })[0] as Verdict;
}

function verdictOf(mismatch: Comparison, attribution: Attribution): Verdict {
  if (!attribution) return unexplained(mismatch);
  if ("missing" in attribution) {
    const { rule, feature } = attribution.missing;
    const title = `${feature.name}: missing, or wrong for every value tried`;
    const diagnosis = `${title}. The same cases pass without it.`;
    return {
      causeId: idOf(rule, feature.name),
      cause: rule.topic ?? rule.name,
      diagnosis,
      title,
      rule,
      proof: "ablation",
    };
  }
  const [{ rule, experiment }, ...others] = attribution.proof as [Suspicion, ...Suspicion[]];
  const sentences = [
    `${experiment.title}${attribution.isPartial ? ", though not in every case" : ""}.`,
    ...others.map((other) => `This case also needs another change: ${other.experiment.title}.`),
    ...(attribution.rival ? [`This one case fits another change too: ${attribution.rival.experiment.title}.`] : []),
    ...(attribution.isOfSamples ? ["That gives its answers to the cases as drawn, but not to this shrunk one."] : []),
    ...notesOn(mismatch.case, [rule]),
  ];
  return {
    causeId: idOf(rule, experiment.title),
    cause: rule.topic ?? rule.name,
    diagnosis: sentences.join(" "),
    title: experiment.title,
    rule,
    proof: "experiment",
  };
}

function unexplained({ case: testCase, expected, actual }: Comparison): Verdict {
  const base = { rule: undefined, proof: "none" } as const;
  if ("unsupported" in actual) {
    const title = "The subject does not answer this";
    return { ...base, causeId: "unsupported", cause: "unsupported", title, diagnosis: `${title}.` };
  }
  if ("fault" in actual) {
    const how = /^(threw|exited|hung)/.exec(actual.fault)?.[0] ?? "answered nonsense";
    const diagnosis = `The subject ${describeOutcome(actual).replace(/^fault: |\.$/g, "")}.`;
    return {
      ...base,
      causeId: `fault.${how.split(" ")[0]}`,
      cause: "subject fault",
      title: `Unexplained: the subject ${how}`,
      diagnosis,
    };
  }
  const rule = suspectFor(testCase);
  const isText = "ok" in expected && "ok" in actual;
  return {
    ...base,
    causeId: `${rule.id}.unexplained`,
    cause: isText ? "unknown" : "exception",
    title: `Unexplained, perhaps about: ${rule.name}`,
    rule,
    diagnosis: `Unexplained: no experiment gives this answer. ${isText ? whatDiffers(expected.ok, actual.ok) : `.NET ${said(expected)}, and the subject ${said(actual)}.`}`,
  };
}

/** `float-ties.1xk3`: a rule has several causes, one for each way of breaking it. */
function idOf(rule: Rule, title: string): string {
  const hash = [...title].reduce((sum, character) => (sum * 31 + (character.codePointAt(0) ?? 0)) % 36 ** 4, 0);
  return `${rule.id}.${hash.toString(36).padStart(4, "0")}`;
}

function said(outcome: Outcome): string {
  return `${"error" in outcome ? "throws" : "answers"} ${describeOutcome(outcome, 40)}`;
}

function whatDiffers(expected: string, actual: string): string {
  const { before, left, right } = splitAtDifference(expected, actual);
  const where = before === "" ? "At the start" : `After ${quoteShort(before.slice(-20))}`;
  return `${where}, .NET has ${named(left)} where the subject has ${named(right)}.`;
}

function named(text: string): string {
  const hidden = nameHiddenCharacters(text.slice(0, 40));
  return text === "" ? "nothing" : quoteShort(text, 40) + (hidden.length > 0 ? ` (${hidden.join(", ")})` : "");
}
