import type { ProfileName } from "../../src/index.ts";
import type { Scope } from "../cases/scope.ts";
import { diagnose } from "../explain/diagnose.ts";
import { type Finding, findingsOf } from "../findings/findings.ts";
import type { KnownFailure } from "../findings/known.ts";
import { groupShifts, type ShiftKind, shiftOf, wrongSideOf } from "../findings/shifts.ts";
import { checksumOf, guardText } from "../guard/guard-file.ts";
import { chosenPasses } from "../guard/passes.ts";
import { isOffered } from "../operations/table.ts";
import { runtimeDescribedAs } from "../oracle/runtimes.ts";
import type { Share } from "./blocks.ts";
import { type Counts, emptyTally, type Tally } from "./tally.ts";

export const RUN_VERSION = 1;

/** What was run, and against what. */
export interface RunHeader {
  readonly kind: "run" | "replay";
  /** `null` for a replay. */
  readonly seed: number | null;
  /** The subject's own name. */
  readonly subject: string;
  readonly runtime: string;
  readonly icu: string;
  readonly profile: ProfileName;
  /** What the command line asked for. */
  readonly plan: {
    readonly subject: string;
    readonly runtime?: string | undefined;
    readonly cases?: number | undefined;
    readonly timeMs?: number | undefined;
    readonly shard?: Share | undefined;
    readonly scope?: Scope | undefined;
    readonly files?: readonly string[] | undefined;
    readonly against?: string | undefined;
    /** Default: `new`. */
    readonly failOn?: FailOn | undefined;
  };
  readonly knownFile: string;
  /** The suites that the subject declares, if not all. */
  readonly declaredSuites?: Scope["suites"];
}

export const FAIL_ON = ["new", "regression"] as const;
export type FailOn = (typeof FAIL_ON)[number];

export interface GuardRecord {
  readonly path: string;
  readonly cases: number;
  readonly checked: number;
  /** The fingerprints of its cases that have regressed. */
  readonly lost: readonly string[];
}

/** Cases whose answers have moved in one way. */
export interface Shifted {
  readonly cases: number;
  readonly groups: readonly DiagnosedFinding[];
}

export interface DiagnosedFinding extends Finding {
  readonly cause: string;
  readonly diagnosis: string;
}

/** The contents of run.json. */
export interface Run extends RunHeader, Counts {
  readonly version: typeof RUN_VERSION;
  /** `compared` and `unsupported` together. */
  readonly cases: number;
  readonly seconds: number;
  readonly finishedAt: string;
  /** `interrupted`, or why the run could not go on. */
  readonly stopped?: string | undefined;
  /** How many cases passed before, in the guard or in the other build, and do not now. */
  readonly regressed: number;
  /** Those cases in groups. Each example is a case that passed. */
  readonly regressions: readonly DiagnosedFinding[];
  readonly guard?: GuardRecord | undefined;
  /** What else has moved since the other build: it is right now, or wrong in another way. */
  readonly against?: { readonly mended: Shifted; readonly changed: Shifted } | undefined;
  /** The checksum of the file of passing cases beside this one. */
  readonly passed?: string | undefined;
  readonly findings: readonly DiagnosedFinding[];
  readonly suites: Readonly<Record<string, Counts>>;
  readonly cells: Readonly<Record<string, Counts>>;
  readonly classes: Readonly<Record<string, Counts>>;
  readonly unsupportedReasons: readonly (readonly [reason: string, cases: number])[];
  readonly driftedCultures: readonly string[];
  /** Only in a shard: what `merge` needs to arrive at the findings of an unsharded run. */
  readonly forMerge?:
    | (Pick<Tally, "buckets"> & Partial<Pick<Tally, "shifts" | "passes">> & Pick<Results, "known">)
    | undefined;
}

/** A run, and the cases that it passed as the text of a guard, for `accept` to take. */
export interface Finished {
  readonly run: Run;
  readonly passed?: string | undefined;
}

export interface Results {
  readonly tally: Tally;
  readonly known: readonly KnownFailure[];
  readonly guard?: GuardRecord | undefined;
  readonly seconds: number;
  readonly stopped?: string | undefined;
  /** Whose answers the passing cases have. Default: the header's runtime. */
  readonly passedRuntime?: string | undefined;
}

export function summarize(header: RunHeader, results: Results): Finished {
  const { tally, known, guard, seconds, stopped } = results;
  const { compared, unsupported, mismatched, buckets, shifts, passes } = tally;
  const isAgainst = header.plan.against !== undefined;
  const shifted = (kind: ShiftKind): Shifted => {
    const groups = groupShifts(shifts, kind).map(withDiagnosis);
    return { cases: groups.reduce((sum, { count }) => sum + count, 0), groups };
  };
  const regressed = shifted("regressed");
  const passed = isAgainst ? undefined : passedText(header, results);
  const run: Run = {
    version: RUN_VERSION,
    ...header,
    cases: compared + unsupported,
    compared,
    unsupported,
    mismatched,
    regressed: regressed.cases,
    seconds: Math.round(seconds * 100) / 100,
    finishedAt: new Date().toISOString(),
    stopped,
    regressions: regressed.groups,
    against: isAgainst ? { mended: shifted("mended"), changed: shifted("changed") } : undefined,
    findings: findingsOf(buckets, known, excuseByOtherBuild).map(withDiagnosis),
    suites: sortedByKey(tally.suites),
    cells: sortedByKey(tally.cells),
    classes: sortedByKey(tally.classes),
    unsupportedReasons: [...tally.unsupportedReasons].sort(
      ([a, aCases], [b, bCases]) => bCases - aCases || (a < b ? -1 : 1),
    ),
    driftedCultures: [...tally.driftedCultures].sort(),
    guard,
    passed: passed && checksumOf([passed]),
    forMerge: header.plan.shard && { buckets, known, shifts, passes },
  };
  return { run, passed };
}

/** What stands in a run's folder until it ends, so that an earlier run's files never pass for its own. */
export function unfinished(header: RunHeader, stopped: string): Run {
  return { ...summarize(header, { tally: emptyTally(), known: [], seconds: 0, stopped }).run, forMerge: undefined };
}

function withDiagnosis(finding: Finding): DiagnosedFinding {
  return { ...finding, ...diagnose(wrongSideOf(finding)) };
}

function excuseByOtherBuild({ examples }: Pick<Finding, "examples">): string | undefined {
  const isOld = examples.every((example) => example.before && shiftOf(example) !== "regressed");
  return isOld && examples.length > 0 ? "The other build does not pass these either." : undefined;
}

function passedText(
  { runtime, profile, declaredSuites }: RunHeader,
  { tally, passedRuntime = runtime }: Results,
): string | undefined {
  const cases = chosenPasses(tally.passes).map((pass) => ({
    ...pass,
    isOutsideSuites: !isOffered(pass.case, { suites: declaredSuites }),
  }));
  if (cases.length === 0) return undefined;
  return guardText({ runtime: runtimeDescribedAs(passedRuntime)?.title ?? passedRuntime, profile, cases }, "plain");
}

function sortedByKey(table: Record<string, Counts>): Record<string, Counts> {
  return Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
}
