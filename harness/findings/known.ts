import type { Comparison, Outcome } from "../cases/outcome.ts";
import { verdictOf } from "../operations/verdict.ts";
import { broadDifferenceOf, differenceOf, hasFreeText } from "./difference.ts";
import { isVariantOf, signatureOf } from "./signature.ts";
import { hasNoOtherTraits, traitsOf } from "./traits.ts";

/** An entry of a known-failure file, with what its case comes to now. */
export interface KnownFailure extends Comparison {
  readonly reason: string;
  /** What the subject answered when the entry was accepted. One that was typed in may lack it. */
  readonly accepted?: Outcome | undefined;
}

/** An entry that has gone from a wrong sign to a crash, say, excuses nothing any more. */
export function failsAsAccepted(entry: KnownFailure): boolean {
  const then = { ...entry, actual: entry.accepted ?? entry.actual };
  return verdictOf(entry) === "mismatch" && signatureOf(then) === signatureOf(entry);
}

/** The known failure that a shrunk mismatch is one of. */
export function matchingFailure<Known extends Comparison>(
  shrunk: Comparison,
  known: readonly Known[],
): Known | undefined {
  const signature = signatureOf(shrunk);
  return known.find((entry) => signatureOf(entry) === signature) ?? known.find((entry) => isVariantOf(entry, shrunk));
}

/** Where nothing could be shrunk, as in a replay: the known failure that the mismatch is, or might have shrunk to. */
export function coveringFailure(mismatch: Comparison, known: readonly Comparison[]): Comparison | undefined {
  const traits = traitsOf(mismatch.case);
  const covers = (entry: Comparison) => {
    const needs = traitsOf(entry.case);
    const kindOf = hasFreeText(entry) ? broadDifferenceOf : differenceOf;
    return needs.call === traits.call && kindOf(entry) === kindOf(mismatch) && hasNoOtherTraits(needs, traits);
  };
  return known.find(covers) ?? matchingFailure(mismatch, known);
}
