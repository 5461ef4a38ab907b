import type { Case } from "../cases/case.ts";
import type { Comparison, Outcome } from "../cases/outcome.ts";
import type { Subject } from "./subject.ts";

const NOT_OFFERED: Outcome = { unsupported: "outside what the subject declares" };
const BATCH_SIZE = 500;

/** Has `ask` answer the cases that `refusalOf` has no outcome for, and puts all in order. It stops where `ask` did. */
export async function answerUnless<Item>(
  items: readonly Item[],
  refusalOf: (item: Item) => Outcome | undefined,
  ask: (items: Item[]) => Promise<Outcome[]>,
): Promise<Outcome[]> {
  const refusals = items.map(refusalOf);
  if (!refusals.some(Boolean)) return ask([...items]);
  const answers = (await ask(items.filter((_, index) => !refusals[index]))).values();
  const outcomes: Outcome[] = [];
  for (const refusal of refusals) {
    const outcome: Outcome | undefined = refusal ?? answers.next().value;
    if (!outcome) break;
    outcomes.push(outcome);
  }
  return outcomes;
}

/** The subject, which is now asked only what it offers. */
export function offering(subject: Subject, isAsked: (testCase: Case) => boolean): Subject {
  const refusalOf = (testCase: Case) => (isAsked(testCase) ? undefined : NOT_OFFERED);
  return {
    ...subject,
    answer: (cases, signal) => answerUnless(cases, refusalOf, (asked) => subject.answer(asked, signal)),
  };
}

/** Recorded answers beside the subject's, in order. Once `signal` aborts, only the first may come back. */
export async function compareRecorded<Recorded extends Pick<Comparison, "case" | "expected">>(
  recorded: readonly Recorded[],
  subject: Pick<Subject, "answer">,
  isAsked: (entry: Recorded) => boolean,
  signal?: AbortSignal,
): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (let start = 0; start < recorded.length && !signal?.aborted; start += BATCH_SIZE) {
    const batch = recorded.slice(start, start + BATCH_SIZE);
    const outcomes = await answerUnless(
      batch,
      (entry) => (isAsked(entry) ? undefined : NOT_OFFERED),
      (asked) =>
        subject.answer(
          asked.map((entry) => entry.case),
          signal,
        ),
    );
    for (const [index, actual] of outcomes.entries()) {
      const { case: testCase, expected } = batch[index] as Recorded;
      comparisons.push({ case: testCase, expected, actual });
    }
  }
  return comparisons;
}
