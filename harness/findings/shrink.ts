import { type Case, caseKey, tidy } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { isInScope, type Scope } from "../cases/scope.ts";
import { verdictOf } from "../operations/verdict.ts";
import { type Buckets, inOrder } from "./buckets.ts";
import { broadDifferenceOf, coreOf, differenceOf, hasFreeText, isBreakdown } from "./difference.ts";
import { siblings } from "./sibling-cases.ts";
import { simplifications } from "./simpler-cases.ts";
import { hasNoOtherTraits, traitsOf } from "./traits.ts";

/** Asks the oracle and the subject. It stops short once time is up. */
export type Compare = (cases: readonly Case[]) => Promise<Comparison[]>;

export interface Shrinker {
  readonly scope: Scope;
  readonly compare: Compare;
  /** Whether to keep to the same call and the same kind of difference, even if the case then stays larger. */
  readonly isStrict?: boolean;
}

/** The smallest mismatch so far, which is there to take even if shrinking is cut short. */
interface Search {
  best: Comparison;
}

const SEARCHES_AT_ONCE = 128;
const CANDIDATES_AT_ONCE = 6;
const MAX_STEPS = 120;
/** Each of these costs a restart, and a hang its whole timeout. */
const MAX_STEPS_THROUGH_BREAKDOWNS = 12;

/** Shrinks the first example of each. `startOf` makes a mismatch of an example that is none. */
export async function shrinkBuckets(
  buckets: Buckets,
  shrinker: Shrinker,
  startOf: (example: Comparison) => Comparison = (example) => example,
): Promise<void> {
  // Like cases are shrunk together, and share their questions.
  const starts = inOrder(buckets)
    .map((bucket) => ({ bucket, start: startOf(bucket.examples[0] as Comparison) }))
    .filter(({ start }) => verdictOf(start) === "mismatch");
  const shrunk = await shrinkAll(
    starts.map(({ start }) => start),
    shrinker,
  );
  for (const [index, { bucket }] of starts.entries()) bucket.shrunk = shrunk[index];
}

/** Shrinks many mismatches side by side, so that the oracle and the subject get whole batches. */
export async function shrinkAll(mismatches: readonly Comparison[], shrinker: Shrinker): Promise<Comparison[]> {
  const searches: Search[] = mismatches.map((best) => ({ best }));
  for (let start = 0; start < searches.length; start += SEARCHES_AT_ONCE) {
    const isDone = await runTogether(searches.slice(start, start + SEARCHES_AT_ONCE), shrinker);
    if (!isDone) break;
  }
  return searches.map(({ best }) => best);
}

async function runTogether(searches: Search[], shrinker: Shrinker): Promise<boolean> {
  const answered = new Map<string, Comparison>();
  let waiting = searches.map((search) => ({ steps: shrink(search, shrinker), keys: [] as string[] }));
  while (waiting.length > 0) {
    const wanted = new Map<string, Case>();
    waiting = waiting.filter((turn) => {
      const { done, value: cases = [] } = turn.steps.next(turn.keys.map((key) => answered.get(key) as Comparison));
      turn.keys = cases.map((testCase) => JSON.stringify(testCase));
      for (const [index, key] of turn.keys.entries()) if (!answered.has(key)) wanted.set(key, cases[index] as Case);
      return !done;
    });
    const comparisons = await shrinker.compare([...wanted.values()]);
    if (comparisons.length < wanted.size) return false;
    for (const [index, key] of [...wanted.keys()].entries()) answered.set(key, comparisons[index] as Comparison);
  }
  return true;
}

/**
 * A step must keep the kind of difference. It may drop traits but never gain one, which is what stops a rare
 * fault from sliding into a common one; and a step to another call must show the very same difference.
 * Only where that is stuck, and the kind is an accident of the case's literals, will any wrong text do.
 */
function* shrink(search: Search, { scope, isStrict }: Shrinker): Generator<Case[], undefined, Comparison[]> {
  const isSlow = isBreakdown(differenceOf(search.best));
  const seen = new Set([caseKey(search.best.case)]);
  const isWanted = (testCase: Case) => isInScope(testCase, scope) && !seen.has(JSON.stringify(testCase));

  function* firstOf(
    candidates: Iterable<Case>,
    likeness: (mismatch: Comparison) => string,
  ): Generator<Case[], Comparison | undefined, Comparison[]> {
    const wanted = likeness(search.best);
    for (const batch of inBatches(candidates, isSlow ? 1 : CANDIDATES_AT_ONCE, isWanted)) {
      const found = (yield batch).find((tried) => verdictOf(tried) === "mismatch" && likeness(tried) === wanted);
      if (found) return found;
    }
    return undefined;
  }

  for (let step = 0; step < (isSlow ? MAX_STEPS_THROUGH_BREAKDOWNS : MAX_STEPS); step++) {
    const { best } = search;
    const simpler = yield* firstOf(simplerCases(best.case), differenceOf);
    if (!simpler && isStrict) return;
    const next =
      simpler ??
      (yield* firstOf([...siblings(best.case)].map(tidy), (mismatch) => differenceOf(mismatch) + coreOf(mismatch))) ??
      (hasFreeText(best) ? yield* firstOf(simplerCases(best.case), broadDifferenceOf) : undefined);
    if (!next) return;
    seen.add(caseKey(next.case));
    search.best = next;
  }
}

function* simplerCases(testCase: Case): Generator<Case> {
  const traits = traitsOf(testCase);
  for (const change of simplifications(testCase)) {
    const simpler = tidy({ ...testCase, ...change });
    if (hasNoOtherTraits(traitsOf(simpler), traits)) yield simpler;
  }
}

function* inBatches(cases: Iterable<Case>, size: number, isWanted: (testCase: Case) => boolean): Generator<Case[]> {
  let batch: Case[] = [];
  for (const testCase of cases) {
    if (isWanted(testCase)) batch.push(testCase);
    if (batch.length === size) {
      yield batch;
      batch = [];
    }
  }
  if (batch.length > 0) yield batch;
}
