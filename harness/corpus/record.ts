import { CannotRunError } from "../cannot-run.ts";
import { describeOutcome, type Outcome } from "../cases/outcome.ts";
import { evaluate, needsClock } from "../operations/evaluate.ts";
import { sameOutcome } from "../operations/verdict.ts";
import type { Oracle } from "../oracle/oracle.ts";
import type { CaseFile } from "./case-file.ts";
import type { Entry } from "./entry.ts";

/** A case whose answer in the file is not the one that the oracle gives now, or the library. */
export interface Discrepancy extends Entry {
  /** `changed`: .NET or ICU answers otherwise now. `regression`: they do not, but the library does. */
  readonly kind: "unanswered" | "changed" | "regression";
  readonly live: Outcome;
  readonly library: Outcome;
}

export async function check({ entries, provenance }: CaseFile, oracle: Oracle): Promise<Discrepancy[]> {
  const answers = await oracle.answer(entries.map((entry) => entry.case));
  return entries.flatMap((entry, index) => {
    const live = answers[index] as Outcome;
    const library = evaluate(entry.case, provenance.profile);
    const agrees = (outcome: Outcome) => entry.expected && sameOutcome(entry.case, entry.expected, outcome);
    const kind = !entry.expected
      ? "unanswered"
      : !agrees(live)
        ? "changed"
        : agrees(library) || "unsupported" in library
          ? undefined
          : "regression";
    return kind ? [{ ...entry, kind, live, library }] : [];
  });
}

/** Writes the live answers of the given cases into their file. Nothing is written if one of them has none. */
export function writeAnswers(file: CaseFile, answered: readonly Discrepancy[], oracle: Oracle): void {
  const indexes = new Map(file.entries.map((entry, index) => [entry.case, index]));
  for (const { case: testCase, live, place } of answered) {
    if (!("ok" in live || "error" in live))
      throw new CannotRunError(`${place}: the oracle has no answer to record (${describeOutcome(live)}).`);
    if (needsClock(testCase))
      throw new CannotRunError(
        `${place}: the answer depends on today's date, so it cannot be recorded. Give the text a full date.`,
      );
    file.setAnswer(indexes.get(testCase) ?? -1, live);
  }
  file.save({ ...oracle.identity, profile: file.provenance.profile });
}
