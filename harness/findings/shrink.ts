import { type Case, caseKey, tidy } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { isInScope, type Scope } from "../cases/scope.ts";
import { needsClock } from "../operations/evaluate.ts";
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

/** Cases to ask about, by their keys. */
type Batch = Map<string, Case>;

/** Where each case led, if anywhere. Many searches meet on the way down, and the last step costs the most. */
type Steps = Map<string, Comparison | undefined>;

const SEARCHES_AT_ONCE = 32;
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
  const steps: Steps = new Map();
  for (let start = 0; start < searches.length; start += SEARCHES_AT_ONCE) {
    const isDone = await runTogether(searches.slice(start, start + SEARCHES_AT_ONCE), shrinker, steps);
    if (!isDone) break;
  }
  return searches.map(({ best }) => best);
}

async function runTogether(searches: Search[], shrinker: Shrinker, steps: Steps): Promise<boolean> {
  const answered = new Map<string, Comparison>();
  let waiting = searches.map((search) => ({ turns: shrink(search, shrinker, steps), keys: [] as string[] }));
  while (waiting.length > 0) {
    const wanted = new Map<string, Case>();
    waiting = waiting.filter((turn) => {
      const { done, value: batch = new Map() } = turn.turns.next(
        turn.keys.map((key) => answered.get(key) as Comparison),
      );
      turn.keys = [...batch.keys()];
      for (const [key, testCase] of batch) if (!answered.has(key)) wanted.set(key, testCase);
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
function* shrink(
  search: Search,
  { scope, isStrict }: Shrinker,
  steps: Steps,
): Generator<Batch, undefined, Comparison[]> {
  const isSlow = isBreakdown(differenceOf(search.best));
  let key = caseKey(search.best.case);
  const seen = new Set<string>();
  /** Whether this step depended on the way here, and so is of no use to another search. */
  let isOwnStep = false;

  function* firstOf(
    candidates: Iterable<Case>,
    likeness: (mismatch: Comparison) => string,
  ): Generator<Batch, Comparison | undefined, Comparison[]> {
    const wanted = likeness(search.best);
    for (const batch of inBatches(candidates, isSlow ? 1 : CANDIDATES_AT_ONCE, scope, key)) {
      for (const tried of yield batch) {
        if (verdictOf(tried) !== "mismatch" || likeness(tried) !== wanted) continue;
        if (!seen.has(caseKey(tried.case))) return tried;
        isOwnStep = true;
      }
    }
    return undefined;
  }

  function* step({ case: testCase }: Comparison): Generator<Batch, Comparison | undefined, Comparison[]> {
    const simpler = yield* firstOf(simplerCases(testCase), differenceOf);
    if (simpler || isStrict) return simpler;
    return (
      (yield* firstOf([...siblings(testCase)].map(tidy), (mismatch) => differenceOf(mismatch) + coreOf(mismatch))) ??
      (hasFreeText(search.best) ? yield* firstOf(simplerCases(testCase), broadDifferenceOf) : undefined)
    );
  }

  for (let count = 0; count < (isSlow ? MAX_STEPS_THROUGH_BREAKDOWNS : MAX_STEPS); count++) {
    seen.add(key);
    isOwnStep = false;
    const taken = steps.get(key);
    const next = steps.has(key) && !(taken && seen.has(caseKey(taken.case))) ? taken : yield* step(search.best);
    if (!isOwnStep) steps.set(key, next);
    if (!next) return;
    search.best = next;
    key = caseKey(next.case);
  }
}

function* simplerCases(testCase: Case): Generator<Case> {
  const traits = traitsOf(testCase);
  // What can be recorded stays so.
  const mayNeedClock = needsClock(testCase);
  for (const change of simplifications(testCase)) {
    const simpler = { ...testCase, ...change };
    if (hasNoOtherTraits(traitsOf(simpler), traits) && (mayNeedClock || !needsClock(simpler))) yield tidy(simpler);
  }
}

/** The cases are tidy already. `own` is the key of the case that they were made from. */
function* inBatches(cases: Iterable<Case>, size: number, scope: Scope, own: string): Generator<Batch> {
  let batch: Batch = new Map();
  for (const testCase of cases) {
    const key = JSON.stringify(testCase);
    if (key !== own && isInScope(testCase, scope)) batch.set(key, testCase);
    if (batch.size === size) {
      yield batch;
      batch = new Map();
    }
  }
  if (batch.size > 0) yield batch;
}
