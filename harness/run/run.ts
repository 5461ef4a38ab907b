import { availableParallelism } from "node:os";
import type { ProfileName } from "../../src/index.ts";
import { CannotRunError } from "../cannot-run.ts";
import { intersectScopes, type Scope } from "../cases/scope.ts";
import { probe } from "../causes/probe.ts";
import { StandingFailures } from "../findings/known.ts";
import { shrinkRegressions, shrinkShifts } from "../findings/shifts.ts";
import { type Compare, shrinkBuckets } from "../findings/shrink.ts";
import { librarySubject } from "../subjects/library.ts";
import { rangeOf, type Selection } from "./blocks.ts";
import { INTERRUPTED } from "./describe-run.ts";
import type { LaneResult } from "./lane.ts";
import { type Observer, runLanes } from "./lanes.ts";
import { isBuiltIn } from "./open-subject.ts";
import { Rig, type RigSettings } from "./rig.ts";
import type { FailOn, Finished, RunHeader } from "./run-record.ts";
import { checkStoredGuard, loadStored, nothingStored } from "./stored.ts";
import { summarize } from "./summarize.ts";
import { emptyTally, sumTallies } from "./tally.ts";

/** What a run and a sweep are both told. */
export interface Inquiry extends RigSettings {
  readonly scope: Scope;
  /** Default: the subject's own file, if it has one. */
  readonly knownFile?: string | undefined;
  readonly failOn?: FailOn | undefined;
}

export interface RunPlan extends Inquiry, Selection {
  readonly timeMs?: number | undefined;
  /** Default: as many as pay off. */
  readonly jobs?: number | undefined;
}

/** Where the cases come from, which is all that sets a sweep apart from a run. */
export interface CaseSource extends Pick<RunHeader, "kind" | "seed"> {
  readonly plan: Partial<RunHeader["plan"]>;
  compare(header: RunHeader, scope: Scope, signal: AbortSignal): Promise<LaneResult & { earlierSeconds?: number }>;
}

export interface RunObserver extends Observer {
  /** Called once the oracle and the subject are up. Returns the signal that ends the run early, keeping what it has. */
  readonly starting: (header: RunHeader) => AbortSignal;
  readonly shrinking: (buckets: number) => void;
}

/** After Ctrl-C, what was found is still shrunk, for this long. */
const SHRINK_AFTER_INTERRUPT_MS = 3000;
/** A lane takes about as long to start and warm up as it does to compare this many cases. */
const CASES_TO_PAY_FOR_A_LANE = 100_000;

export async function run(plan: RunPlan, observer: RunObserver): Promise<Finished> {
  const rig = await Rig.open(plan, observer.log);
  return runOn(rig, plan, observer).finally(() => rig.close());
}

export function runOn(rig: Rig, plan: RunPlan, observer: RunObserver): Promise<Finished> {
  const { seed, cases, shard, timeMs } = plan;
  return inquire(rig, plan, observer, {
    kind: "run",
    seed,
    plan: { cases, timeMs, shard, scope: plan.scope },
    compare(_, scope, interrupt) {
      const stop =
        timeMs === undefined ? interrupt : AbortSignal.any([interrupt, abortsLater(AbortSignal.abort(), timeMs)]);
      const work = { selection: { seed, cases, shard }, scope, isRegrouped: isAllBuiltIn(plan) };
      return runLanes(rig, plan, work, plan.jobs ?? jobsFor(plan), stop, observer);
    },
  });
}

/** Check what is stored; compare the source's cases; group and shrink. */
export async function inquire(
  rig: Rig,
  plan: Inquiry,
  observer: Pick<RunObserver, "starting" | "shrinking">,
  source: CaseSource,
): Promise<Finished> {
  const stored = rig.otherBuild ? nothingStored() : loadStored(plan.knownFile, rig.subject.name);
  const scope = intersectScopes(plan.scope, rig.supports);
  const header = headerOf(rig, plan, source, stored.knownFile.path);
  const interrupt = observer.starting(header);
  const startedAt = performance.now();
  const cutOff = abortsLater(interrupt, SHRINK_AFTER_INTERRUPT_MS);

  const regressions = emptyTally();
  const subjectFor = (profile: ProfileName) => (plan.subject === "library" ? librarySubject(profile) : rig.subject);
  const guard = await checkStoredGuard(stored, subjectFor, regressions.shifts, interrupt);
  const known = stored.knownFile.withResults(
    await rig.compare(
      stored.knownFile.entries.map((entry) => entry.case),
      cutOff,
    ),
  );

  const lanes = await source.compare(header, scope, interrupt);
  const tally = sumTallies([lanes.tally, regressions]);
  let { failure } = lanes;

  observer.shrinking(Object.keys(tally.buckets).length);
  // If the subject can no longer be asked, what was found is kept as it is.
  const compare: Compare = (tried) =>
    (failure || cutOff.aborted ? Promise.resolve([]) : rig.compare(tried, cutOff)).catch((error: unknown) => {
      if (!(error instanceof CannotRunError)) throw error;
      failure = error.message;
      return [];
    });
  // In another profile than the guard's, the library is another subject, whose mismatches are no regressions.
  const isGuarded = stored.guard && (plan.subject !== "library" || stored.guard.profile === plan.profile);
  if (isGuarded)
    await shrinkRegressions(tally.shifts.regressed, { scope: rig.supports, compare }, new StandingFailures(known));
  if (rig.otherBuild) await shrinkShifts(tally.shifts, { scope, compare });
  await shrinkBuckets(tally.buckets, { scope, compare });
  const buckets = Object.values(tally.buckets);
  const probes = await probe(
    [...known, ...buckets.flatMap(({ shrunk }) => shrunk ?? [])],
    { scope, compare },
    (mismatch) => rig.cultureDataBehind(mismatch),
  );
  for (const entry of known) entry.probe = probes.get(entry);
  for (const bucket of buckets) bucket.probe = bucket.shrunk && probes.get(bucket.shrunk);

  const stopped = failure ?? (interrupt.aborted ? INTERRUPTED : undefined);
  const seconds = (lanes.earlierSeconds ?? 0) + (performance.now() - startedAt) / 1000;
  return summarize(header, { tally, known, guard, stopped, seconds });
}

/** A lane keeps its thread busy, and its oracle and compilers about half so; while it warms up, they need a whole core. */
function jobsFor(plan: RunPlan): number {
  if (!isAllBuiltIn(plan) || (plan.timeMs ?? Infinity) < 10_000) return 1;
  const [start, end] = rangeOf(plan);
  const cores = availableParallelism();
  const lanes = (most: number, casesForEach: number) => Math.min(most, Math.floor((end - start) / casesForEach));
  return Math.max(
    lanes(Math.floor(cores / 2), CASES_TO_PAY_FOR_A_LANE),
    lanes(Math.ceil(cores / 1.5), 3 * CASES_TO_PAY_FOR_A_LANE),
    1,
  );
}

function isAllBuiltIn({ subject, against = "library" }: RunPlan): boolean {
  return isBuiltIn(subject) && isBuiltIn(against);
}

function abortsLater(signal: AbortSignal, delayMs: number): AbortSignal {
  const later = new AbortController();
  const startClock = () => setTimeout(() => later.abort(), delayMs).unref();
  if (signal.aborted) startClock();
  else signal.addEventListener("abort", startClock, { once: true });
  return later.signal;
}

function headerOf({ subject: tested, oracle }: Rig, plan: Inquiry, source: CaseSource, knownFile: string): RunHeader {
  const { profile, subject, runtime, against, failOn } = plan;
  return {
    kind: source.kind,
    seed: source.seed,
    subject: tested.name,
    ...oracle.identity,
    profile,
    plan: { subject, runtime, ...source.plan, against, failOn },
    knownFile,
    declaredSuites: tested.supports.suites,
  };
}
