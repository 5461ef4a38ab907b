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
import { type Observer, runLanes } from "./lanes.ts";
import { isBuiltIn } from "./open-subject.ts";
import { Rig, type RigSettings } from "./rig.ts";
import type { FailOn, Finished, RunHeader } from "./run-record.ts";
import { checkStoredGuard, loadStored, nothingStored } from "./stored.ts";
import { summarize } from "./summarize.ts";
import { emptyTally, sumTallies } from "./tally.ts";

export interface RunPlan extends RigSettings, Selection {
  readonly timeMs?: number | undefined;
  readonly scope: Scope;
  /** Default: as many as pay off. */
  readonly jobs?: number | undefined;
  /** Default: the subject's own file, if it has one. */
  readonly knownFile?: string | undefined;
  readonly failOn?: FailOn | undefined;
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

/** Check what is stored; generate and compare; group and shrink. */
export async function runOn(rig: Rig, plan: RunPlan, observer: RunObserver): Promise<Finished> {
  const { seed, cases, shard, timeMs } = plan;
  const stored = rig.otherBuild ? nothingStored() : loadStored(plan.knownFile, rig.subject.name);
  const scope = intersectScopes(plan.scope, rig.supports);
  const header = headerOf(rig, plan, stored.knownFile.path);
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

  const stop =
    timeMs === undefined ? interrupt : AbortSignal.any([interrupt, abortsLater(AbortSignal.abort(), timeMs)]);
  const work = { selection: { seed, cases, shard }, scope };
  const lanes = await runLanes(rig, plan, work, plan.jobs ?? jobsFor(plan), stop, observer);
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
  return summarize(header, { tally, known, guard, stopped, seconds: (performance.now() - startedAt) / 1000 });
}

/** A lane keeps its thread busy and its oracle about half so. */
function jobsFor(plan: RunPlan): number {
  const [start, end] = rangeOf(plan);
  const isLong = (plan.timeMs ?? Infinity) >= 10_000;
  const most =
    isBuiltIn(plan.subject) && isBuiltIn(plan.against ?? "library") && isLong
      ? Math.ceil(availableParallelism() / 1.5)
      : 1;
  return Math.max(Math.min(most, Math.floor((end - start) / CASES_TO_PAY_FOR_A_LANE)), 1);
}

function abortsLater(signal: AbortSignal, delayMs: number): AbortSignal {
  const later = new AbortController();
  const startClock = () => setTimeout(() => later.abort(), delayMs).unref();
  if (signal.aborted) startClock();
  else signal.addEventListener("abort", startClock, { once: true });
  return later.signal;
}

function headerOf({ subject: tested, oracle }: Rig, plan: RunPlan, knownFile: string): RunHeader {
  const { seed, profile, subject, runtime, cases, timeMs, shard, scope, against, failOn } = plan;
  return {
    kind: "run",
    seed,
    subject: tested.name,
    ...oracle.identity,
    profile,
    plan: { subject, runtime, cases, timeMs, shard, scope, against, failOn },
    knownFile,
    declaredSuites: tested.supports.suites,
  };
}
