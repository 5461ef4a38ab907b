import type { ProfileName } from "../../src/index.ts";
import type { Case } from "../cases/case.ts";
import { describeCase } from "../cases/describe.ts";
import type { Comparison, Outcome } from "../cases/outcome.ts";
import { isInScope, type Scope, uniteScopes } from "../cases/scope.ts";
import { differingData } from "../causes/rules/culture-data.ts";
import { needsClock } from "../operations/evaluate.ts";
import { isOffered } from "../operations/table.ts";
import { verdictOf } from "../operations/verdict.ts";
import { type Oracle, openOracle } from "../oracle/oracle.ts";
import { runtimeNamed } from "../oracle/runtimes.ts";
import { offering } from "../subjects/ask.ts";
import { sparing } from "../subjects/costly.ts";
import type { Log, Subject } from "../subjects/subject.ts";
import { Drift } from "./drift.ts";
import { isBuiltIn, openSubject, type SubjectSettings } from "./open-subject.ts";

export interface RigSettings extends SubjectSettings {
  /** The oracle's, as `--runtime` takes it. */
  readonly runtime: string;
  /** Another build of the subject, as `--against` takes it. */
  readonly against?: string | undefined;
}

/** An oracle and a subject side by side, and perhaps another build of the subject. */
export class Rig {
  private readonly drift: Drift;

  constructor(
    readonly oracle: Oracle,
    readonly subject: Subject,
    profile: ProfileName,
    private readonly log: Log,
    readonly otherBuild?: Subject,
  ) {
    this.drift = new Drift(oracle, subject, profile);
  }

  static async open(settings: RigSettings, log: Log): Promise<Rig> {
    const oracle = await openOracle(runtimeNamed(settings.runtime), log);
    const open = async (spec: string) => {
      const opened = await openSubject({ ...settings, subject: spec }, log);
      return isBuiltIn(spec) ? opened : sparing(opened);
    };
    let subject: Subject | undefined;
    try {
      subject = await open(settings.subject);
      if (settings.against === undefined) return new Rig(oracle, subject, settings.profile, log);
      const other = await open(settings.against);
      return new Rig(oracle, besideBuild(subject, other), settings.profile, log, besideBuild(other, subject));
    } catch (error) {
      await Promise.all([oracle.close(), subject?.close()]);
      throw error;
    }
  }

  /** What either build offers, so that what one of them has dropped is drawn too. */
  get supports(): Scope {
    return this.otherBuild ? uniteScopes(this.subject.supports, this.otherBuild.supports) : this.subject.supports;
  }

  /** All work at once. Once `signal` aborts, only the first cases may come back. */
  async compare(cases: readonly Case[], signal?: AbortSignal): Promise<Comparison[]> {
    const minute = thisMinute();
    const comparisons = await this.ask(cases, signal);
    // At any minute it is midnight at some offset, and the two may have read the clock on either side of that.
    const mayBeStale = minute !== thisMinute();
    for (const [index, first] of comparisons.entries()) {
      if (verdictOf(first) !== "mismatch") continue;
      const [comparison = first] = mayBeStale && needsClock(first.case) ? await this.ask([first.case], signal) : [];
      const reason = verdictOf(comparison) === "mismatch" ? await this.drift.reasonFor(comparison) : undefined;
      comparisons[index] = reason === undefined ? comparison : { ...comparison, expected: { unsupported: reason } };
    }
    return comparisons;
  }

  /** Where the subject is a runtime too: the properties of its own culture data that make its answer, if they do. */
  async cultureDataBehind(mismatch: Comparison): Promise<string[] | undefined> {
    const { culture } = mismatch.case;
    const { runtime } = this.subject;
    return culture && runtime ? differingData(mismatch, await runtime.culture(culture), runtime.profile) : undefined;
  }

  async close(): Promise<void> {
    await Promise.all([this.oracle.close(), this.subject.close(), this.otherBuild?.close()]);
  }

  private async ask(cases: readonly Case[], signal: AbortSignal | undefined): Promise<Comparison[]> {
    const [expected, actual, before] = await Promise.all([
      this.oracle.answer(cases, signal),
      this.subject.answer(cases, signal),
      this.otherBuild?.answer(cases, signal),
    ]);
    return cases
      .slice(0, Math.min(expected.length, actual.length, before?.length ?? Infinity))
      .map((testCase, index) => ({
        case: testCase,
        expected: this.unlessFault(testCase, expected[index] as Outcome),
        actual: actual[index] as Outcome,
        before: before?.[index],
      }));
  }

  private unlessFault(testCase: Case, expected: Outcome): Outcome {
    if (!("fault" in expected)) return expected;
    this.log(`The oracle ${expected.fault}, and was restarted. The case: ${describeCase(testCase)}`);
    return { unsupported: `the oracle ${expected.fault}` };
  }
}

function thisMinute(): number {
  return Math.floor(Date.now() / 60_000);
}

/** A generator may stray outside its suite, so a suite counts as left out only where the other build has it. */
function besideBuild(subject: Subject, other: Subject): Subject {
  return offering(
    subject,
    (testCase) =>
      isInScope(testCase, subject.supports) &&
      (isOffered(testCase, subject.supports) || !isOffered(testCase, other.supports)),
  );
}
