import { causesOf } from "../causes/causes.ts";
import { diagnoseAll } from "../causes/diagnose.ts";
import { hasBehaviours, Search } from "../causes/search.ts";
import type { Verdict } from "../causes/verdict.ts";
import { type Diagnose, type Finding, findingsOf } from "../findings/findings.ts";
import type { KnownFailure } from "../findings/known.ts";
import { groupShifts, type ShiftKind, shiftOf } from "../findings/shifts.ts";
import { checksumOf, guardText } from "../guard/guard-file.ts";
import { chosenPasses, noPasses, type Passes, similarPasses } from "../guard/passes.ts";
import { isOffered } from "../operations/table.ts";
import { runtimeDescribedAs, runtimeNamed } from "../oracle/runtimes.ts";
import { type Finished, type GuardRecord, RUN_VERSION, type Run, type RunHeader, type Shifted } from "./run-record.ts";
import { type Counts, emptyTally, type Tally } from "./tally.ts";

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
  const { diagnose, verdicts } = diagnostician(header, passes);
  const findings = findingsOf(buckets, known, diagnose, excuseByOtherBuild);
  const isAgainst = header.plan.against !== undefined;
  const shifted = (kind: ShiftKind): Shifted => {
    const groups = groupShifts(shifts, kind, diagnose);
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
    causes: causesOf(findings, verdicts, compared - mismatched),
    findings,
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

/** For a run of the first release, which knew no causes. Its findings keep their ids and diagnoses. */
export function withCauses(run: Omit<Run, "causes">): Run {
  const { diagnose, verdicts } = diagnostician(run, noPasses());
  const failing = run.findings.filter(({ status }) => status !== "fixed");
  const diagnoses = diagnose(
    failing.map((finding) => ({ count: finding.count, cells: [], examples: [...finding.examples], shrunk: finding })),
  );
  const findings = run.findings.map((finding) => ({
    ...finding,
    causeId: diagnoses[failing.indexOf(finding)]?.causeId ?? "fixed",
  }));
  return { ...run, findings, causes: causesOf(findings, verdicts, run.compared - run.mismatched) };
}

/** The profile that models a run's oracle, which need not be the one that the library was asked in. */
function modelProfileOf({ runtime, profile }: RunHeader): Run["profile"] {
  return (!runtime.includes(",") && runtimeDescribedAs(runtime)?.profile) || profile;
}

/** It keeps a verdict for each cause that it names. */
function diagnostician(header: RunHeader, passes: Passes): { diagnose: Diagnose; verdicts: Map<string, Verdict> } {
  const search = new Search(modelProfileOf(header));
  const { subject } = header.plan;
  const profile =
    subject === "library"
      ? header.profile
      : subject.startsWith("dotnet:") && runtimeNamed(subject.slice("dotnet:".length)).profile;
  const verdicts = new Map<string, Verdict>();
  const passesLike = similarPasses(passes);
  const diagnose: Diagnose = (buckets) =>
    diagnoseAll(buckets, {
      search,
      passesLike,
      isExpected: profile ? ({ experiment }) => hasBehaviours(profile, experiment) : undefined,
    }).map((verdict) => {
      verdicts.set(verdict.causeId, verdict);
      return { ...verdict, isProved: verdict.proof !== "none" };
    });
  return { diagnose, verdicts };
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
