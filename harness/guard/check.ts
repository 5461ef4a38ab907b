import { caseKey } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { isInScope } from "../cases/scope.ts";
import { isOffered } from "../operations/table.ts";
import { verdictOf } from "../operations/verdict.ts";
import { compareRecorded } from "../subjects/ask.ts";
import type { Subject } from "../subjects/subject.ts";
import { checksumOf, type Guard } from "./guard-file.ts";
import type { GuardCase } from "./guard-line.ts";

export interface GuardCheck {
  /** Fewer than it has, if the run was cut short. */
  readonly checked: number;
  /** Each passed once, so the answer that the subject gave before is .NET's. */
  readonly regressed: readonly Comparison[];
}

/** Sorted cases are asked this far apart, or one broken operation would look like a subject that fails on everything. */
const STRIDE = 101;

/** A case that is no longer answered has regressed as much as one that is answered wrongly. */
export async function checkGuard(
  { cases }: Guard,
  subject: Pick<Subject, "supports" | "answer">,
  signal?: AbortSignal,
): Promise<GuardCheck> {
  const mixed = cases
    .map((entry, index) => ({ entry, turn: index % STRIDE }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ entry }) => entry);
  const isAsked = (entry: GuardCase) => (entry.isOutsideSuites ? isInScope : isOffered)(entry.case, subject.supports);
  const comparisons = await compareRecorded(mixed, subject, isAsked, signal);
  return {
    checked: comparisons.length,
    regressed: comparisons
      .filter((comparison) => verdictOf(comparison) !== "match")
      .map((comparison) => ({ ...comparison, before: comparison.expected })),
  };
}

/** How run.json names a case of the guard. */
export function fingerprintOf(entry: Pick<GuardCase, "case">): string {
  return checksumOf([caseKey(entry.case)]);
}
