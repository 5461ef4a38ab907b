import { availableParallelism } from "node:os";
import { CannotRunError } from "../cannot-run.ts";
import { describeCase } from "../cases/describe.ts";
import { keepFirstPasses } from "../guard/passes.ts";
import { isOffered } from "../operations/table.ts";
import type { Share } from "../run/blocks.ts";
import type { LaneResult } from "../run/lane.ts";
import { runOnThread, sideBySide } from "../run/lanes.ts";
import { Rig } from "../run/rig.ts";
import { type Inquiry, inquire, type RunObserver } from "../run/run.ts";
import type { Finished, RunHeader } from "../run/run-record.ts";
import { type Counts, emptyTally, sumTallies } from "../run/tally.ts";
import type { Log } from "../subjects/subject.ts";
import { figure } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import { identityOf } from "./identity.ts";
import { PASSES_OF_A_KIND, type Piece, type SweepWork, sweepLane } from "./lane.ts";
import { loadProgress, type Progress, saveProgress } from "./progress-file.ts";
import { type SweepRange, SweptCases } from "./range.ts";
import { joined, sizeOf, without } from "./spans.ts";
import { casesIn } from "./walk.ts";

export interface SweepPlan extends Omit<Inquiry, "scope" | "against"> {
  readonly range: SweepRange;
  readonly shard?: Share | undefined;
  /** Default: one for each core, unless the subject is a program. */
  readonly jobs?: number | undefined;
  /** Where it notes how far it has come. */
  readonly progressFile: string;
  /** Whether to ignore what that file holds already. */
  readonly restart?: boolean | undefined;
}

export interface SweepObserver extends Omit<RunObserver, "progress"> {
  /** Of the shard's `size` cases, `resumed` were done before this sweep began. The counts include those. */
  readonly progress: (counts: Counts, size: number, resumed: number) => void;
}

const SAVE_MS = 2000;
const CASES_TO_PAY_FOR_A_LANE = 1_000_000;

/** Compares every case of a range. From there it is a run. */
export async function sweep(plan: SweepPlan, observer: SweepObserver): Promise<Finished> {
  const { range, shard } = plan;
  const cases = new SweptCases(range, shard);
  const saved = plan.restart ? undefined : loadProgress(plan.progressFile);
  const rig = await Rig.open(plan, observer.log);
  try {
    checkOffered(cases, rig);
    const scope = { ops: ["format"], types: [range.type], formats: range.formats, cultures: range.cultures };
    return await inquire(rig, { ...plan, scope }, observer, {
      kind: "sweep",
      seed: null,
      plan: { sweep: range, cases: cases.size, shard },
      compare: (header, _, signal) =>
        sweepLanes(rig, plan, cases, startingPoint(saved, header, observer.log), signal, observer),
    });
  } finally {
    await rig.close();
  }
}

function checkOffered({ starts }: SweptCases, { subject }: Rig): void {
  const stray = starts.map((walk) => casesIn(walk)(0)).find((testCase) => !isOffered(testCase, subject.supports));
  if (stray)
    throw new CannotRunError(
      `The subject ${visible(subject.name)} declares that it does not support such cases as: ${describeCase(stray)}`,
    );
}

function startingPoint(saved: Progress | undefined, header: RunHeader, log: Log): Progress {
  const identity = identityOf(header);
  const changed = Object.keys(identity).find((what) => saved?.identity[what] !== identity[what]);
  if (saved && changed === undefined) {
    log(`Resuming after ${figure(sizeOf(saved.done))} cases. If the subject has changed since, add --restart.`);
    return saved;
  }
  if (saved) log(`Starting over: the sweep that stopped here had another ${changed}.`);
  return { identity, seconds: 0, done: [], tally: emptyTally() };
}

async function sweepLanes(
  rig: Rig,
  plan: SweepPlan,
  { span }: SweptCases,
  before: Progress,
  signal: AbortSignal,
  observer: SweepObserver,
): Promise<LaneResult & { earlierSeconds: number }> {
  const { range, shard, progressFile } = plan;
  const work: SweepWork = {
    range,
    shard,
    left: without(span, before.done),
    taken: new Int32Array(new SharedArrayBuffer(4)),
  };
  const startedAt = performance.now();
  let { done, tally } = before;
  let savedAt = startedAt;
  const save = () => {
    savedAt = performance.now();
    saveProgress(progressFile, { ...before, done, tally, seconds: before.seconds + (savedAt - startedAt) / 1000 });
  };
  const add = (piece: Piece) => {
    done = joined([...done, ...piece.done]);
    tally = sumTallies([tally, piece.tally]);
    keepFirstPasses(tally.passes, PASSES_OF_A_KIND);
    if (performance.now() - savedAt > SAVE_MS) save();
    observer.progress(tally, sizeOf([span]), sizeOf(before.done));
  };
  const results = await sideBySide<Pick<LaneResult, "failure">>(
    plan.jobs ?? jobsFor(plan, sizeOf(work.left)),
    signal,
    (index, stop) =>
      index === 0 ? sweepLane(rig, work, stop, add) : runOnThread({ settings: plan, work }, stop, observer.log, add),
  ).finally(save);
  const failure = results.find((result) => result.failure)?.failure;
  if (failure !== undefined && done.length === 0) throw new CannotRunError(failure);
  const isWhole = tally.compared + tally.unsupported === sizeOf([span]) && without(span, done).length === 0;
  if (!isWhole && failure === undefined && !signal.aborted)
    throw new CannotRunError(`The cases swept are not those of the range. To start over, add --restart.`);
  // Only the opened blocks have their values put in classes, which would give a false picture.
  return { tally: { ...tally, classes: {} }, failure, earlierSeconds: before.seconds };
}

/** A program may well hold a file or a port that a second copy would want too. */
function jobsFor({ subject }: SweepPlan, cases: number): number {
  const most = subject.startsWith("exec:") ? 1 : availableParallelism();
  return Math.max(Math.min(most, Math.floor(cases / CASES_TO_PAY_FOR_A_LANE)), 1);
}
