import type { Case } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { addToBucket, type Buckets, bucketOf } from "../findings/buckets.ts";
import { addShift, noShifts, SHIFT_KINDS, type Shifts } from "../findings/shifts.ts";
import { bucketKeyOf } from "../findings/signature.ts";
import { valueTraitsOf } from "../findings/value-traits.ts";
import { addPasses, noPasses, noteMiss, notePass, type Passes, stratumOf } from "../guard/passes.ts";
import { suiteOf } from "../operations/table.ts";
import { verdictOf } from "../operations/verdict.ts";
import { shorten } from "../text/visible.ts";
import { cellOf } from "./coverage.ts";
import { CULTURE_DRIFT } from "./drift.ts";

export interface Counts {
  compared: number;
  mismatched: number;
  unsupported: number;
}

/** All that is kept of the cases compared so far. Its size is bounded, and tallies add up in any order. */
export interface Tally extends Counts {
  readonly suites: Record<string, Counts>;
  /** By {@link cellOf}. */
  readonly cells: Record<string, Counts>;
  /** By the classes of the values drawn. */
  readonly classes: Record<string, Counts>;
  readonly unsupportedReasons: Map<string, number>;
  readonly buckets: Buckets;
  readonly shifts: Shifts;
  readonly passes: Passes;
  /** Cultures whose data in the oracle is not what the library recorded. */
  readonly driftedCultures: Set<string>;
}

const MAX_REASONS = 50;

export function emptyTally(): Tally {
  return {
    ...noCounts(),
    suites: {},
    cells: {},
    classes: {},
    unsupportedReasons: new Map(),
    buckets: {},
    shifts: noShifts(),
    passes: noPasses(),
    driftedCultures: new Set(),
  };
}

/** `ordinal` is the case's place in the whole run. `keyOf` chooses a mismatch's bucket. */
export function count(
  tally: Tally,
  comparison: Comparison,
  ordinal: number,
  keyOf: (mismatch: Comparison) => string = bucketKeyOf,
): void {
  const verdict = verdictOf(comparison);
  const { case: testCase, expected, actual } = comparison;
  const counts = verdict === "match" ? MATCH : verdict === "mismatch" ? MISMATCH : UNSUPPORTED;
  const cell = cellOf(testCase);
  const values = valueTraitsOf(testCase);
  addCounts(tally, counts);
  addCountsAt(tally.suites, suiteOf(testCase), counts);
  addCountsAt(tally.cells, cell, counts);
  for (const trait of values) addCountsAt(tally.classes, trait, counts);
  if (verdict === "match") notePass(tally.passes, stratumOf(comparison, values), ordinal, comparison);
  if (verdict === "mismatch") {
    noteMiss(tally.passes, stratumOf(comparison, values));
    addToBucket(tally.buckets, keyOf(comparison), bucketOf(comparison, cell));
  }
  addShift(tally.shifts, comparison, cell);
  if (verdict !== "unsupported") return;
  const reason =
    "unsupported" in expected ? expected.unsupported : "unsupported" in actual ? actual.unsupported : undefined;
  if (reason !== undefined) addReason(tally, shorten(reason, 200), 1);
  if (reason === CULTURE_DRIFT) tally.driftedCultures.add(testCase.culture ?? "");
}

/** For cases that are known to match without having been seen, all in the suite and the cell of `like`. */
export function countMatches(tally: Tally, like: Case, cases: number): void {
  const counts = { ...noCounts(), compared: cases };
  addCounts(tally, counts);
  addCountsAt(tally.suites, suiteOf(like), counts);
  addCountsAt(tally.cells, cellOf(like), counts);
}

export function sumTallies(tallies: readonly Tally[]): Tally {
  const sum = emptyTally();
  for (const tally of tallies) {
    addCounts(sum, tally);
    for (const table of ["suites", "cells", "classes"] as const)
      for (const [key, counts] of Object.entries(tally[table])) addCountsAt(sum[table], key, counts);
    for (const [reason, cases] of tally.unsupportedReasons) addReason(sum, reason, cases);
    addBuckets(sum.buckets, tally.buckets);
    for (const kind of SHIFT_KINDS) addBuckets(sum.shifts[kind], tally.shifts[kind]);
    addPasses(sum.passes, tally.passes);
    for (const culture of tally.driftedCultures) sum.driftedCultures.add(culture);
  }
  return sum;
}

const MATCH: Counts = { compared: 1, mismatched: 0, unsupported: 0 };
const MISMATCH: Counts = { compared: 1, mismatched: 1, unsupported: 0 };
const UNSUPPORTED: Counts = { compared: 0, mismatched: 0, unsupported: 1 };

export function noCounts(): Counts {
  return { compared: 0, mismatched: 0, unsupported: 0 };
}

export function addCounts(sum: Counts, counts: Counts): void {
  sum.compared += counts.compared;
  sum.mismatched += counts.mismatched;
  sum.unsupported += counts.unsupported;
}

function addCountsAt(table: Record<string, Counts>, key: string, counts: Counts): void {
  const sum = table[key];
  if (sum) addCounts(sum, counts);
  else table[key] = { ...counts };
}

function addBuckets(sum: Buckets, buckets: Buckets): void {
  for (const [key, bucket] of Object.entries(buckets)) addToBucket(sum, key, bucket);
}

// A subject may word every reason differently.
function addReason({ unsupportedReasons }: Tally, reason: string, cases: number): void {
  const key = unsupportedReasons.has(reason) || unsupportedReasons.size < MAX_REASONS ? reason : "other reasons";
  unsupportedReasons.set(key, (unsupportedReasons.get(key) ?? 0) + cases);
}
