import type { Culture, ProfileName } from "../../src/index.ts";
import { PROFILES } from "../../src/profile.ts";
import { type Case, isFloat } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { evaluate } from "../operations/evaluate.ts";
import { sameOutcome } from "../operations/verdict.ts";
import { buildFolder } from "../oracle/build.ts";
import { platformOfBuild } from "../oracle/manifest.ts";
import type { Oracle } from "../oracle/oracle.ts";
import { runtimeDescribedAs } from "../oracle/runtimes.ts";
import type { Subject } from "../subjects/subject.ts";
import { departsFromIana, instantsBehind } from "./zone-drift.ts";

export const CULTURE_DRIFT = "culture drift: the oracle's data for the culture is not the recorded data";
const ZONE_DRIFT = "zone drift: at that time, .NET departs from the IANA rules for the zone";
const PROCESSOR_DRIFT = "processor drift: before .NET 9 this cast is the processor's, and the profile has x64's";

/** Tells a mismatch that comes of .NET's data or its processor from one that comes of the subject's rules. */
export class Drift {
  private readonly liveCultures = new Map<string, Culture>();

  constructor(
    private readonly oracle: Oracle,
    private readonly subject: Subject,
    private readonly profile: ProfileName,
    private readonly platform: string | undefined = platformOf(oracle),
  ) {}

  /** Why the mismatch is no fault of the subject's, if it is none. */
  async reasonFor(mismatch: Comparison): Promise<string | undefined> {
    const { case: testCase, actual } = mismatch;
    const { culture, timeZone } = testCase;
    const isOfProcessor = this.isLeftToProcessor(testCase);
    if (!culture && !timeZone && !isOfProcessor) return undefined;
    const isRight = sameOutcome(testCase, evaluate(testCase, this.profile), actual);
    if (isRight && isOfProcessor) return PROCESSOR_DRIFT;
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

  /** x64's instructions show in just those casts that .NET 10, which is the same everywhere, answers otherwise. */
  private isLeftToProcessor(testCase: Case): boolean {
    const { platform, profile, oracle, subject } = this;
    // Two runtimes are on one processor, so what differs between them is real.
    if (platform === undefined || platform.endsWith("-x64") || subject.runtime) return false;
    if ([profile, oracle.runtime?.profile ?? profile].some((name) => PROFILES[name].saturatingCasts)) return false;
    return castsFloat(testCase) && !sameOutcome(testCase, evaluate(testCase, profile), evaluate(testCase, "net10"));
  }

  private async followsLiveCulture({ case: testCase, expected }: Comparison, name: string): Promise<boolean> {
    const culture = this.liveCultures.get(name) ?? (await this.oracle.culture(name));
    this.liveCultures.set(name, culture);
    const withLiveData = evaluate(testCase, this.profile, { culture });
    return "unsupported" in withLiveData || sameOutcome(testCase, expected, withLiveData);
  }
}

/** Adding to a time casts the amount to ticks, and only a TimeOnly does not check its range first. */
function castsFloat({ op, type, from, to, amount }: Case): boolean {
  if (amount !== undefined) return amount === "NaN" || type === "timeonly";
  return (op === "cast" && isFloat(from)) || (from === "uint64" && isFloat(to));
}

function platformOf({ identity }: Oracle): string | undefined {
  const runtime = runtimeDescribedAs(identity.runtime);
  return runtime && platformOfBuild(buildFolder(runtime));
}
