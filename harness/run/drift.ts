import type { Culture, ProfileName } from "../../src/index.ts";
import type { Comparison } from "../cases/outcome.ts";
import { evaluate } from "../operations/evaluate.ts";
import { sameOutcome } from "../operations/verdict.ts";
import type { Oracle } from "../oracle/oracle.ts";
import type { Subject } from "../subjects/subject.ts";
import { departsFromIana, instantsBehind } from "./zone-drift.ts";

export const CULTURE_DRIFT = "culture drift: the oracle's data for the culture is not the recorded data";
const ZONE_DRIFT = "zone drift: at that time, .NET departs from the IANA rules for the zone";

/** Tells a mismatch that comes of .NET's data from one that comes of the subject's rules. */
export class Drift {
  private readonly liveCultures = new Map<string, Culture>();

  constructor(
    private readonly oracle: Oracle,
    private readonly subject: Subject,
    private readonly profile: ProfileName,
  ) {}

  /** Why the mismatch is no fault of the subject's, if it is none. */
  async reasonFor(mismatch: Comparison): Promise<string | undefined> {
    const { case: testCase, actual } = mismatch;
    const { culture, timeZone } = testCase;
    if (!culture && !timeZone) return undefined;
    const isRight = sameOutcome(testCase, evaluate(testCase, this.profile), actual);
    if (isRight && culture && (await this.followsLiveCulture(mismatch, culture))) return CULTURE_DRIFT;
    // Between two runtimes it may be either that departs.
    const runtimes = [
      ...(isRight || this.subject.runtime ? [this.oracle] : []),
      ...(this.subject.runtime ? [this.subject] : []),
    ];
    for (const runtime of timeZone ? runtimes : [])
      if (await departsFromIana(runtime, timeZone as string, instantsBehind(testCase, this.profile))) return ZONE_DRIFT;
    return undefined;
  }

  private async followsLiveCulture({ case: testCase, expected }: Comparison, name: string): Promise<boolean> {
    const culture = this.liveCultures.get(name) ?? (await this.oracle.culture(name));
    this.liveCultures.set(name, culture);
    const withLiveData = evaluate(testCase, this.profile, { culture });
    return "unsupported" in withLiveData || sameOutcome(testCase, expected, withLiveData);
  }
}
