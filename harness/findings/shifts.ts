import type { Comparison } from "../cases/outcome.ts";
import { partsOf } from "../cases/outcome.ts";
import { sameOutcome, verdictOf } from "../operations/verdict.ts";
import { addToBucket, type Buckets, bucketOf, inOrder, shownOf } from "./buckets.ts";
import { byCount, type Diagnose, type Finding, groupBuckets, idOf } from "./findings.ts";
import type { StandingFailures } from "./known.ts";
import { type Compare, type Shrinker, shrinkBuckets } from "./shrink.ts";
import { bucketKeyOf, signatureOf } from "./signature.ts";
import { traitsOf } from "./traits.ts";

/** How a case's answer has moved since the guard was stored, or since another build. */
export const SHIFT_KINDS = ["regressed", "mended", "changed"] as const;
export type ShiftKind = (typeof SHIFT_KINDS)[number];
export type Shifts = Record<ShiftKind, Buckets>;

export function noShifts(): Shifts {
  return { regressed: {}, mended: {}, changed: {} };
}

export function shiftOf({ case: testCase, expected, actual, before }: Comparison): ShiftKind | undefined {
  if (before === undefined || "unsupported" in expected) return undefined;
  const [was, is] = [before, actual].map((outcome) => verdictOf({ case: testCase, expected, actual: outcome }));
  if (was === "match" || is === "match") return was === is ? undefined : was === "match" ? "regressed" : "mended";
  const isSame = `${partsOf(before)}` === `${partsOf(actual)}` || sameOutcome(testCase, before, actual);
  // A fault's message names lines and paths, which differ from build to build.
  const isAlike = was === "unsupported" ? is === was : "fault" in before && "fault" in actual;
  return isSame || isAlike ? undefined : "changed";
}

export function addShift(shifts: Shifts, comparison: Comparison, cell: string): void {
  const kind = shiftOf(comparison);
  if (kind) addToBucket(shifts[kind], nameOf(comparison, bucketKeyOf), bucketOf(comparison, cell));
}

/** With both builds at hand, each step is known to have shifted in the same way. */
export async function shrinkShifts(shifts: Shifts, shrinker: Shrinker): Promise<void> {
  for (const kind of SHIFT_KINDS) {
    const compare: Compare = async (cases) =>
      (await shrinker.compare(cases)).map((tried) => (shiftOf(tried) === kind ? wrongSideOf(tried) : agreeing(tried)));
    await shrinkBuckets(shifts[kind], { ...shrinker, compare }, wrongSideOf);
    if (kind === "mended") for (const bucket of Object.values(shifts.mended)) bucket.shrunk &&= swapped(bucket.shrunk);
  }
}

/** The build that passed the guard cannot be asked, so a step may not go to a case that it may have failed. */
export function shrinkRegressions(regressed: Buckets, shrinker: Shrinker, standing: StandingFailures): Promise<void> {
  const compare: Compare = async (cases) =>
    (await shrinker.compare(cases)).map((tried) =>
      verdictOf(tried) === "mismatch" && standing.covering(tried) ? agreeing(tried) : tried,
    );
  return shrinkBuckets(regressed, { ...shrinker, compare, isStrict: true });
}

/** Grouped as findings are. The examples are the cases as they were stored or drawn, each with its answer before. */
export function groupShifts(shifts: Shifts, kind: ShiftKind, diagnose: Diagnose): Finding[] {
  const buckets = inOrder(shifts[kind]);
  const diagnoses = diagnose(
    buckets.map((bucket) => ({
      ...bucket,
      shrunk: wrongSideOf(shownOf(bucket)),
      examples: bucket.examples.map(wrongSideOf),
    })),
  );
  return groupBuckets(buckets, diagnoses, (shown) => nameOf(shown, signatureOf))
    .map(
      (group): Finding => ({ ...group, id: idOf(`${kind} ${group.id}`), status: kind === "mended" ? "fixed" : "new" }),
    )
    .sort(byCount);
}

/** A mended case is told by how it used to be wrong. */
function wrongSideOf(comparison: Comparison): Comparison {
  return verdictOf(comparison) === "match" && comparison.before ? swapped(comparison) : comparison;
}

function nameOf(comparison: Comparison, ofMismatch: (mismatch: Comparison) => string): string {
  const wrong = wrongSideOf(comparison);
  return verdictOf(wrong) === "mismatch" ? ofMismatch(wrong) : `${traitsOf(wrong.case).call}: unsupported`;
}

function swapped(comparison: Comparison): Comparison {
  return { ...comparison, actual: comparison.before ?? comparison.actual, before: comparison.actual };
}

function agreeing(comparison: Comparison): Comparison {
  return { ...comparison, actual: comparison.expected };
}
