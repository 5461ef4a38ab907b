import type { Culture, ProfileName } from "../../src/index.ts";
import type { Case } from "../cases/case.ts";
import { describeCase } from "../cases/describe.ts";
import type { Comparison, Outcome } from "../cases/outcome.ts";
import { isInScope, type Scope, uniteScopes } from "../cases/scope.ts";
import { differingData } from "../causes/rules/culture-data.ts";
import { evaluate } from "../operations/evaluate.ts";
import { isOffered } from "../operations/table.ts";
import { sameOutcome, verdictOf } from "../operations/verdict.ts";
import { type Oracle, openOracle } from "../oracle/oracle.ts";
import { runtimeNamed } from "../oracle/runtimes.ts";
import { offering } from "../subjects/ask.ts";
import { sparing } from "../subjects/costly.ts";
import type { Log, Subject } from "../subjects/subject.ts";
import { isBuiltIn, openSubject, type SubjectSettings } from "./open-subject.ts";
import { DRIFT } from "./tally.ts";

export interface RigSettings extends SubjectSettings {
  /** The oracle's, as `--runtime` takes it. */
  readonly runtime: string;
  /** Another build of the subject, as `--against` takes it. */
  readonly against?: string | undefined;
}

/** An oracle and a subject side by side, and perhaps another build of the subject. */
export class Rig {
  private readonly liveCultures = new Map<string, Culture>();

  constructor(
    readonly oracle: Oracle,
    readonly subject: Subject,
    private readonly profile: ProfileName,
    private readonly log: Log,
    readonly otherBuild?: Subject,
  ) {}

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
    const [expected, actual, before] = await Promise.all([
      this.oracle.answer(cases, signal),
      this.subject.answer(cases, signal),
      this.otherBuild?.answer(cases, signal),
    ]);
    const comparisons: Comparison[] = [];
    for (let index = 0; index < Math.min(expected.length, actual.length, before?.length ?? Infinity); index++) {
      const comparison = {
        case: cases[index] as Case,
        expected: expected[index] as Outcome,
        actual: actual[index] as Outcome,
        before: before?.[index],
      };
      if ("fault" in comparison.expected) comparison.expected = this.excuse(comparison.case, comparison.expected.fault);
      else if (comparison.case.culture && verdictOf(comparison) === "mismatch" && (await this.isDrift(comparison)))
        comparison.expected = { unsupported: DRIFT };
      comparisons.push(comparison);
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

  private excuse(testCase: Case, fault: string): Outcome {
    this.log(`The oracle ${fault}, and was restarted. The case: ${describeCase(testCase)}`);
    return { unsupported: `the oracle ${fault}` };
  }

  /** Whether the data explains it all: the subject is right for the recorded culture, and the oracle for its own. */
  private async isDrift({ case: testCase, expected, actual }: Comparison): Promise<boolean> {
    if (!sameOutcome(testCase, evaluate(testCase, this.profile), actual)) return false;
    const name = testCase.culture ?? "";
    const live = this.liveCultures.get(name) ?? (await this.oracle.culture(name));
    this.liveCultures.set(name, live);
    const withLiveData = evaluate(testCase, this.profile, live);
    return "unsupported" in withLiveData || sameOutcome(testCase, expected, withLiveData);
  }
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
