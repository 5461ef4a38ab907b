import type { ProfileName } from "../../src/index.ts";
import type { Comparison } from "../cases/outcome.ts";
import { isInScope } from "../cases/scope.ts";
import { UNKNOWN_ICU } from "../corpus/case-file.ts";
import type { RecordedFile } from "../corpus/recorded.ts";
import { StandingFailures } from "../findings/known.ts";
import { signatureOf } from "../findings/signature.ts";
import { noPasses } from "../guard/passes.ts";
import { isOffered } from "../operations/table.ts";
import { runtimeDescribedAs } from "../oracle/runtimes.ts";
import { compareRecorded } from "../subjects/ask.ts";
import { librarySubject } from "../subjects/library.ts";
import { INTERRUPTED } from "./describe-run.ts";
import { openSubject } from "./open-subject.ts";
import type { RunObserver } from "./run.ts";
import type { FailOn, Finished, RunHeader } from "./run-record.ts";
import { checkStoredGuard, loadStored } from "./stored.ts";
import { summarize } from "./summarize.ts";
import { count, emptyTally, sumTallies } from "./tally.ts";

export interface ReplayPlan {
  readonly subject: string;
  readonly timeoutMs: number;
  /** As they were given. */
  readonly paths: readonly string[];
  readonly knownFile?: string | undefined;
  readonly failOn?: FailOn | undefined;
}

/** Recorded answers against a subject. Without an oracle nothing is shrunk. */
export async function replay(
  files: readonly RecordedFile[],
  plan: ReplayPlan,
  { log, starting }: Pick<RunObserver, "log" | "starting">,
): Promise<Finished> {
  const startedAt = performance.now();
  const main = (files.find((file) => file.profile === "net10") ?? files[0]) as RecordedFile;
  const subject = await openSubject({ ...plan, profile: main.profile }, log);
  const subjectFor = (profile: ProfileName) => (plan.subject === "library" ? librarySubject(profile) : subject);
  try {
    const stored = loadStored(plan.knownFile, subject.name);
    const header: RunHeader = {
      kind: "replay",
      seed: null,
      subject: subject.name,
      ...recordedBy(files),
      profile: main.profile,
      plan: { subject: plan.subject, files: plan.paths, failOn: plan.failOn },
      knownFile: stored.knownFile.path,
      declaredSuites: subject.supports.suites,
    };
    const interrupt = starting(header);
    const [ofMain, ofOthers] = [emptyTally(), emptyTally()];
    const guard = await checkStoredGuard(stored, subjectFor, ofMain.shifts, interrupt);

    // Shrinking may have taken a known case out of its suite.
    const isInAnySuite = (entry: Pick<Comparison, "case">) => isInScope(entry.case, subject.supports);
    const known = stored.knownFile.withResults(
      await compareRecorded(stored.knownFile.entries, subject, isInAnySuite, interrupt),
    );
    const standing = new StandingFailures(known);
    const keyOf = (mismatch: Comparison) => signatureOf(standing.covering(mismatch) ?? mismatch);
    const isAsked = (entry: Pick<Comparison, "case">) => isOffered(entry.case, subject.supports);
    let ordinal = 0;
    for (const file of files) {
      const isMain =
        file.profile === main.profile && runtimeDescribedAs(file.runtime) === runtimeDescribedAs(main.runtime);
      for (const comparison of await compareRecorded(file.cases, subjectFor(file.profile), isAsked, interrupt))
        count(isMain ? ofMain : ofOthers, comparison, ordinal++, keyOf);
    }
    return summarize(header, {
      // A guard holds the answers of one runtime.
      tally: sumTallies([ofMain, { ...ofOthers, passes: noPasses() }]),
      passedRuntime: main.runtime,
      known,
      guard,
      seconds: (performance.now() - startedAt) / 1000,
      stopped: interrupt.aborted ? INTERRUPTED : undefined,
    });
  } finally {
    await subject.close();
  }
}

function recordedBy(files: readonly RecordedFile[]): Pick<RunHeader, "runtime" | "icu"> {
  const distinct = (names: string[]) => [...new Set(names)].sort().join(", ");
  return {
    runtime: distinct(files.map((file) => file.runtime)),
    icu: distinct(files.map((file) => file.icu).filter((icu) => /^\d/.test(icu))) || UNKNOWN_ICU,
  };
}
