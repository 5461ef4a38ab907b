import { tidy } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { addToBucket, type Buckets } from "../findings/buckets.ts";
import { bucketKeyOf } from "../findings/signature.ts";
import { valueTraitsOf } from "../findings/value-traits.ts";
import { verdictOf } from "../operations/verdict.ts";
import { shorten } from "../text/visible.ts";
import { cellOf } from "./coverage.ts";

export interface Counts {
  compared: number;
  mismatched: number;
  unsupported: number;
}

/** All that is kept of the cases compared so far. Its size is bounded, and tallies add up in any order. */
export interface Tally extends Counts {
  /** By {@link cellOf}. */
  readonly cells: Record<string, Counts>;
  /** By the classes of the values drawn. */
  readonly classes: Record<string, Counts>;
  readonly unsupportedReasons: Map<string, number>;
  readonly buckets: Buckets;
  /** Cultures whose data in the oracle is not what the library recorded. */
  readonly driftedCultures: Set<string>;
}

export const DRIFT = "culture drift: the oracle's data for the culture is not the recorded data";
const MAX_REASONS = 20;

export function emptyTally(): Tally {
  return {
    ...noCounts(),
    cells: {},
    classes: {},
    unsupportedReasons: new Map(),
    buckets: {},
    driftedCultures: new Set(),
  };
}

/** `keyOf` chooses a mismatch's bucket. */
export function count(
  tally: Tally,
  comparison: Comparison,
  keyOf: (mismatch: Comparison) => string = bucketKeyOf,
): void {
  const verdict = verdictOf(comparison);
  const { case: testCase, expected, actual } = comparison;
  const counts = verdict === "match" ? MATCH : verdict === "mismatch" ? MISMATCH : UNSUPPORTED;
  addCounts(tally, counts);
  const cell = cellOf(testCase);
  addCountsAt(tally.cells, cell, counts);
  for (const trait of valueTraitsOf(testCase)) addCountsAt(tally.classes, trait, counts);
  if (verdict === "mismatch")
    addToBucket(tally.buckets, keyOf(comparison), {
      count: 1,
      cells: [cell],
      examples: [{ case: tidy(testCase), expected, actual }],
    });
  const reason =
    "unsupported" in expected ? expected.unsupported : "unsupported" in actual ? actual.unsupported : undefined;
  if (reason !== undefined) addReason(tally, shorten(reason, 200), 1);
  if (reason === DRIFT) tally.driftedCultures.add(testCase.culture ?? "");
}

export function sumTallies(tallies: readonly Tally[]): Tally {
  const sum = emptyTally();
  for (const tally of tallies) {
    addCounts(sum, tally);
    for (const [cell, counts] of Object.entries(tally.cells)) addCountsAt(sum.cells, cell, counts);
    for (const [trait, counts] of Object.entries(tally.classes)) addCountsAt(sum.classes, trait, counts);
    for (const [reason, cases] of tally.unsupportedReasons) addReason(sum, reason, cases);
    for (const [key, bucket] of Object.entries(tally.buckets)) addToBucket(sum.buckets, key, bucket);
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
  table[key] ??= noCounts();
  addCounts(table[key], counts);
}

// A subject may word every reason differently.
function addReason({ unsupportedReasons }: Tally, reason: string, cases: number): void {
  const key = unsupportedReasons.has(reason) || unsupportedReasons.size < MAX_REASONS ? reason : "other reasons";
  unsupportedReasons.set(key, (unsupportedReasons.get(key) ?? 0) + cases);
}
