import { type Case, caseKey } from "../cases/case.ts";
import { type Comparison, partsOf } from "../cases/outcome.ts";
import { type Bucket, shownOf } from "../findings/buckets.ts";
import { splitAtDifference } from "../findings/difference.ts";
import type { Pass } from "../guard/passes.ts";
import { sameOutcome } from "../operations/verdict.ts";
import { quoteShort } from "../text/visible.ts";
import { type Ablation, ablationsOf } from "./ablation.ts";
import { suspectFor } from "./catalogue.ts";
import type { Suspicion } from "./model.ts";
import { editing } from "./rule.ts";
import type { Proof, Search } from "./search.ts";

/** Why a mismatch is one. The first of a proof's changes is the one that it is filed under. */
export type Attribution = { readonly proof: Proof; readonly isPartial: boolean } | { readonly missing: Ablation } | undefined;

export interface Evidence {
  readonly search: Search;
  /** Cases like the given one that the subject passed. */
  readonly passesLike: (testCase: Case) => readonly Pass[];
  /** Where the subject is a version of .NET, the ways that it is known to have. */
  readonly isExpected: (suspicion: Suspicion) => boolean;
}

/** A shrunk mismatch, with the cases as drawn that came down to it. */
interface Exhibit {
  readonly mismatch: Comparison;
  readonly samples: Comparison[];
  count: number;
  missing: string | undefined;
}

/** A proof that holds on an exhibit, and how the rest of the run bears it out. */
interface Candidate {
  readonly proof: Proof;
  /** The samples on which it holds too. */
  readonly hits: number;
  /** The cases that the subject passed, and would fail if it were so. */
  readonly spoilt: number;
}

const MAX_SAMPLES = 6;
/** Scores this close say nothing, since a sample may have a second fault. */
const NOISE = 1;
const MAX_SPOILT_COUNTED = 6;

/**
 * Many changes give the subject's answer to a tiny case by chance. The true one also gives its answers to the larger
 * cases that were shrunk to it, does not spoil cases that it passed, and explains much else in the run.
 */
export function attribute(buckets: readonly Bucket[], evidence: Evidence): Attribution[] {
  const { search } = evidence;
  const byBucket = exhibitsOf(buckets);
  const singles = new Map([...new Set(byBucket)].map((exhibit) => [exhibit, bestOf(search.singles(exhibit.mismatch), exhibit, evidence)]));
  const support = supportIn(singles);
  const supportOf = (suspicion: Suspicion) => support.get(keyOf(suspicion)) ?? 0;
  const standingOf = ({ proof }: Candidate) => Math.min(...proof.map(supportOf));
  const chosen = (candidates: readonly Candidate[]) =>
    candidates.toSorted((a, b) => standingOf(b) - standingOf(a) || scoreOf(b) - scoreOf(a))[0];
  const likely = new Set(
    [...singles.values()].flatMap((candidates) => {
      const winner = chosen(candidates);
      return winner && winner.hits > 0 ? winner.proof : [];
    }),
  );
  const isLikely = (suspicion: Suspicion) => likely.has(suspicion) || evidence.isExpected(suspicion);
  // Fixing the commoner of two leaves the case failing, so it counts for the rarer.
  const filed = ({ proof, spoilt }: Candidate) => ({ proof: proof.toSorted((a, b) => supportOf(a) - supportOf(b)), isPartial: spoilt > 1 });

  const attributionOf = (exhibit: Exhibit): Attribution => {
    const single = chosen(singles.get(exhibit) ?? []);
    if (single && (single.hits > 0 || single.proof.every(isLikely))) return filed(single);
    const pairs = search.pairs(exhibit.mismatch, isLikely);
    const expectedPair = chosen(bestOf(pairs.filter((pair) => pair.every(isLikely)), exhibit, evidence));
    if (expectedPair) return filed(expectedPair);
    if (single && single.spoilt <= 1) return filed(single);
    const missing = missingIn(exhibit, evidence);
    if (missing) return { missing };
    const otherPair = chosen(bestOf(pairs, exhibit, evidence).filter(({ hits, spoilt }) => hits > 0 || (exhibit.samples.length === 0 && spoilt === 0)));
    if (otherPair) return filed(otherPair);
    const substitution = substitutionIn(exhibit, search);
    return substitution && { proof: substitution, isPartial: false };
  };
  const attributions = new Map([...singles.keys()].map((exhibit) => [exhibit, attributionOf(exhibit)]));
  return byBucket.map((exhibit) => attributions.get(exhibit));
}

function exhibitsOf(buckets: readonly Bucket[]): Exhibit[] {
  const byKey = new Map<string, Exhibit>();
  return buckets.map((bucket) => {
    const mismatch = shownOf(bucket);
    const own = caseKey(mismatch.case);
    const key = own + partsOf(mismatch.actual);
    const exhibit = byKey.get(key) ?? { mismatch, samples: [], count: 0, missing: undefined };
    byKey.set(key, exhibit);
    exhibit.count += bucket.count;
    exhibit.missing ??= bucket.missing;
    exhibit.samples.push(...bucket.examples.filter((example) => caseKey(example.case) !== own));
    return exhibit;
  });
}

/** Those that the evidence does not tell apart. */
function bestOf(proofs: Proof[], exhibit: Exhibit, evidence: Evidence): Candidate[] {
  const expected = topBy(proofs, (proof) => proof.filter(evidence.isExpected).length, 0);
  const candidates = expected.map((proof) => ({
    proof,
    hits: hitsOf(proof, exhibit, evidence.search),
    spoilt: spoiltBy(proof, exhibit.mismatch, evidence),
  }));
  // A version's way takes in several rules at once, so it is named only if no one rule does as well.
  return topBy(topBy(candidates, scoreOf, NOISE), ({ proof }) => Number(proof.every(({ experiment }) => !experiment.behaviours)), 0);
}

function scoreOf({ hits, spoilt }: Candidate): number {
  return hits - Math.min(spoilt, MAX_SPOILT_COUNTED) / 2;
}

function topBy<Item>(items: readonly Item[], measure: (item: Item) => number, tolerance: number): Item[] {
  const best = Math.max(...items.map(measure));
  return items.filter((item) => measure(item) >= best - tolerance);
}

/** On how many of the samples it holds too. Another experiment of the same cause may stand in. */
function hitsOf(proof: Proof, { samples }: Exhibit, search: Search): number {
  const [only] = proof;
  const kin =
    proof.length === 1 && only
      ? only.rule.experiments
          .filter(({ title }) => title === only.experiment.title)
          .map((experiment) => [{ rule: only.rule, experiment }])
      : [];
  const step = Math.ceil(samples.length / MAX_SAMPLES);
  return samples.filter(
    (sample, index) =>
      index % step === 0 && search.canTry(sample) && [proof, ...kin].some((each) => search.holds(each, sample)),
  ).length;
}

function spoiltBy(proof: Proof, mismatch: Comparison, { search, passesLike }: Evidence): number {
  const isSpoilt = (pass: Pass) => !sameOutcome(pass.case, pass.expected, search.predict(proof, pass.case, pass.expected));
  return passesLike(mismatch.case).filter(isSpoilt).length;
}

/** How many mismatches each cause might stand for, the more the better it does. */
function supportIn(singles: ReadonlyMap<Exhibit, readonly Candidate[]>): Map<string, number> {
  const support = new Map<string, number>();
  for (const [{ count }, candidates] of singles) {
    const best = Math.max(...candidates.map(scoreOf));
    const shares = new Map(candidates.toSorted((a, b) => scoreOf(a) - scoreOf(b)).flatMap((each) => each.proof.map((suspicion) => [keyOf(suspicion), 1 / (1 + best - scoreOf(each))])));
    for (const [key, share] of shares) support.set(key, (support.get(key) ?? 0) + (count + 1) * share);
  }
  return support;
}

/** What ablation showed, unless the run itself has cases in which the feature works. */
function missingIn({ mismatch, missing }: Exhibit, { search, passesLike }: Evidence): Ablation | undefined {
  const ablation =
    missing === undefined ? undefined : ablationsOf(mismatch.case).find(({ feature }) => feature.name === missing);
  if (!ablation) return undefined;
  const works = (pass: Pass) => {
    const removal = ablation.rule.concerns(pass.case) && ablation.feature.without(pass.case);
    return removal && !sameOutcome(pass.case, pass.expected, search.model({ ...pass.case, ...removal }));
  };
  if (process.env.DBG) console.error(missing, passesLike(mismatch.case).filter(works).length, passesLike(mismatch.case).length);
  return ablation;
}

/** One text for another. That fits any one mismatch, so it counts only if it also gives other answers. */
function substitutionIn(exhibit: Exhibit, search: Search): Proof | undefined {
  const { case: testCase, expected, actual } = exhibit.mismatch;
  if (!("ok" in expected && "ok" in actual)) return undefined;
  const { left, right } = splitAtDifference(expected.ok, actual.ok);
  if (left === "" || /\d/.test(left + right)) return undefined;
  const rule = suspectFor(testCase);
  const title = `${rule.name}: ${quoteShort(left, 20)} is written as ${quoteShort(right, 20)}`;
  const proof = [{ rule, experiment: editing(title, (text) => text.replaceAll(left, () => right)) }];
  return search.holds(proof, exhibit.mismatch) && hitsOf(proof, exhibit, search) >= 2 ? proof : undefined;
}

function keyOf({ rule, experiment }: Suspicion): string {
  return `${rule.id} ${experiment.title}`;
}
