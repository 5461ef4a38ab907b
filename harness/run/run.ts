import { availableParallelism } from "node:os";
import { CannotRunError } from "../cannot-run.ts";
import type { Comparison } from "../cases/outcome.ts";
import { intersectScopes, type Scope } from "../cases/scope.ts";
import { loadKnownFile } from "../corpus/known-file.ts";
import type { Buckets } from "../findings/buckets.ts";
import { type Compare, shrinkAll } from "../findings/shrink.ts";
import { isBuiltIn } from "../subjects/open.ts";
import { rangeOf, type Selection } from "./blocks.ts";
import { type Observer, runLanes } from "./lanes.ts";
import { Rig, type RigSettings } from "./rig.ts";
import { type Run, summarize } from "./run-record.ts";

export interface RunPlan extends RigSettings, Selection {
  readonly timeMs?: number | undefined;
  readonly scope: Scope;
  /** Default: as many as pay off. */
  readonly jobs?: number | undefined;
  /** Default: the subject's own file, if it has one. */
  readonly knownFile?: string | undefined;
}

export interface RunObserver extends Observer {
  /** Called once the oracle and the subject are up. Returns the signal that ends the run early, keeping what it has. */
  readonly starting: () => AbortSignal;
  readonly shrinking: (buckets: number) => void;
}

/** After Ctrl-C, what was found is still shrunk, for this long. */
const SHRINK_AFTER_INTERRUPT_MS = 3000;
/** A lane takes about as long to start and warm up as it does to compare this many cases. */
const CASES_TO_PAY_FOR_A_LANE = 100_000;

export async function run(plan: RunPlan, observer: RunObserver): Promise<Run> {
  const rig = await Rig.open(plan, observer.log);
  return runOn(rig, plan, observer).finally(() => rig.close());
}

/** Generate, compare, group, shrink. */
export async function runOn(rig: Rig, plan: RunPlan, observer: RunObserver): Promise<Run> {
  const { seed, cases, shard, timeMs, profile } = plan;
  const knownFile = loadKnownFile(plan.knownFile, rig.subject.name);
  const scope = intersectScopes(plan.scope, rig.subject.supports);
  const interrupt = observer.starting();
  const startedAt = performance.now();

  const stop =
    timeMs === undefined ? interrupt : AbortSignal.any([interrupt, abortsLater(AbortSignal.abort(), timeMs)]);
  const work = { selection: { seed, cases, shard }, scope };
  const { tally, failure } = await runLanes(rig, plan, work, plan.jobs ?? jobsFor(plan), stop, observer);
  let stopped = failure ?? (interrupt.aborted ? "interrupted" : undefined);

  observer.shrinking(Object.keys(tally.buckets).length);
  const cutOff = abortsLater(interrupt, SHRINK_AFTER_INTERRUPT_MS);
  // If the subject can no longer be asked, what was found is kept as it is.
  const compare: Compare = (tried) =>
    (failure || cutOff.aborted ? Promise.resolve([]) : rig.compare(tried, cutOff)).catch((error: unknown) => {
      if (!(error instanceof CannotRunError)) throw error;
      stopped = error.message;
      return [];
    });
  const known = knownFile.withResults(await compare(knownFile.entries.map((entry) => entry.case)));
  await shrinkBuckets(tally.buckets, scope, compare);

  const header = {
    seed,
    subject: rig.subject.name,
    ...rig.oracle.identity,
    profile,
    plan: recordOf(plan),
    knownFile: knownFile.path,
  };
  return summarize(
    { kind: "run", ...header },
    { tally, known, stopped, seconds: (performance.now() - startedAt) / 1000 },
  );
}

/** A lane keeps its thread busy and its oracle about half so. */
function jobsFor(plan: RunPlan): number {
  const [start, end] = rangeOf(plan);
  const isLong = (plan.timeMs ?? Infinity) >= 10_000;
  const most = isBuiltIn(plan.subject) && isLong ? Math.ceil(availableParallelism() / 1.5) : 1;
  return Math.max(Math.min(most, Math.floor((end - start) / CASES_TO_PAY_FOR_A_LANE)), 1);
}

async function shrinkBuckets(buckets: Buckets, scope: Scope, compare: Compare): Promise<void> {
  // In order of key, so that like cases are shrunk together and share their questions.
  const all = Object.keys(buckets)
    .sort()
    .flatMap((key) => buckets[key] ?? []);
  const shrunk = await shrinkAll(
    all.map(({ examples }) => examples[0] as Comparison),
    scope,
    compare,
  );
  for (const [index, bucket] of all.entries()) bucket.shrunk = shrunk[index];
}

function abortsLater(signal: AbortSignal, delayMs: number): AbortSignal {
  const later = new AbortController();
  const startClock = () => setTimeout(() => later.abort(), delayMs).unref();
  if (signal.aborted) startClock();
  else signal.addEventListener("abort", startClock, { once: true });
  return later.signal;
}

function recordOf({ subject, runtime, cases, timeMs, shard, scope }: RunPlan): Run["plan"] {
  return { subject, runtime, cases, timeMs, shard, scope };
}
