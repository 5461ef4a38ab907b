import type { ProfileName } from "../../src/index.ts";
import type { Comparison, Outcome } from "../cases/outcome.ts";
import type { Scope } from "../cases/scope.ts";
import { UNKNOWN_ICU } from "../corpus/case-file.ts";
import { loadKnownFile } from "../corpus/known-file.ts";
import type { RecordedCase, RecordedFile } from "../corpus/recorded.ts";
import { coveringFailure, failsAsAccepted } from "../findings/known.ts";
import { signatureOf } from "../findings/signature.ts";
import { isOffered } from "../operations/table.ts";
import { librarySubject } from "../subjects/library.ts";
import { openSubject } from "../subjects/open.ts";
import type { Log, Subject } from "../subjects/subject.ts";
import { type Run, summarize } from "./run-record.ts";
import { count, emptyTally } from "./tally.ts";

export interface ReplayPlan {
  readonly subject: string;
  readonly timeoutMs: number;
  /** As they were given. */
  readonly paths: readonly string[];
  readonly knownFile?: string | undefined;
}

const BATCH_SIZE = 500;
const NOT_OFFERED: Outcome = { unsupported: "outside what the subject declares" };

/** Recorded answers against a subject. Without an oracle nothing is shrunk. */
export async function replay(
  files: readonly RecordedFile[],
  plan: ReplayPlan,
  interrupt: AbortSignal,
  log: Log,
): Promise<Run> {
  const startedAt = performance.now();
  const profile = files.some((file) => file.profile === "net10") ? "net10" : (files[0]?.profile ?? "net10");
  const subject = await openSubject({ ...plan, profile }, log);
  const subjectFor = (ofFile: ProfileName) => (plan.subject === "library" ? librarySubject(ofFile) : subject);
  try {
    const knownFile = loadKnownFile(plan.knownFile, subject.name);
    // Shrinking may have taken a known case out of its suite.
    const inAnySuite = { ...subject.supports, suites: undefined };
    const known = knownFile.withResults(await compareRecorded(knownFile.entries, subject, interrupt, inAnySuite));
    const standing = known.filter(failsAsAccepted);
    const keyOf = (mismatch: Comparison) => signatureOf(coveringFailure(mismatch, standing) ?? mismatch);
    const tally = emptyTally();
    for (const file of files) {
      for (const comparison of await compareRecorded(file.cases, subjectFor(file.profile), interrupt))
        count(tally, comparison, keyOf);
    }
    const distinct = (names: string[]) => [...new Set(names)].sort().join(", ");
    const recordedBy = {
      runtime: distinct(files.map((file) => file.runtime)),
      icu: distinct(files.map((file) => file.icu).filter((icu) => /^\d/.test(icu))) || UNKNOWN_ICU,
    };
    return summarize(
      {
        kind: "replay",
        seed: null,
        subject: subject.name,
        ...recordedBy,
        profile,
        plan: { subject: plan.subject, files: plan.paths },
        knownFile: knownFile.path,
      },
      {
        tally,
        known,
        seconds: (performance.now() - startedAt) / 1000,
        stopped: interrupt.aborted ? "interrupted" : undefined,
      },
    );
  } finally {
    await subject.close();
  }
}

async function compareRecorded(
  recorded: readonly RecordedCase[],
  subject: Subject,
  signal: AbortSignal,
  scope: Scope = subject.supports,
): Promise<Comparison[]> {
  const offered = recorded.filter((entry) => isOffered(entry.case, scope));
  const comparisons = recorded
    .filter((entry) => !isOffered(entry.case, scope))
    .map((entry) => ({ case: entry.case, expected: entry.expected, actual: NOT_OFFERED }));
  for (let start = 0; start < offered.length && !signal.aborted; start += BATCH_SIZE) {
    const batch = offered.slice(start, start + BATCH_SIZE);
    const cases = batch.map((entry) => entry.case);
    for (const [index, actual] of (await subject.answer(cases, signal)).entries()) {
      const { case: testCase, expected } = batch[index] as RecordedCase;
      comparisons.push({ case: testCase, expected, actual });
    }
  }
  return comparisons;
}
