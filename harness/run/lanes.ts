import { Worker } from "node:worker_threads";
import { CannotRunError } from "../cannot-run.ts";
import { inPackage } from "../files/package-root.ts";
import type { Log } from "../subjects/subject.ts";
import { type LaneResult, type LaneWork, runLane } from "./lane.ts";
import type { WorkerInput, WorkerMessage } from "./lane-worker.ts";
import type { Rig, RigSettings } from "./rig.ts";
import { addCounts, type Counts, noCounts, sumTallies } from "./tally.ts";

export interface Observer {
  readonly log: Log;
  readonly progress: (counts: Counts) => void;
}

/** Spreads the blocks over `jobs` lanes: the first on this thread with the given rig, the others on their own. */
export async function runLanes(
  rig: Rig,
  settings: RigSettings,
  work: Omit<LaneWork, "lane">,
  jobs: number,
  signal: AbortSignal,
  observer: Observer,
): Promise<LaneResult> {
  const progress = Array.from({ length: jobs }, noCounts);
  const results = await sideBySide(jobs, signal, (index, stop): Promise<LaneResult> => {
    const laneWork = { ...work, lane: { index: index + 1, count: jobs } };
    const report = (counts: Counts) => {
      progress[index] = counts;
      const sum = noCounts();
      for (const ofLane of progress) addCounts(sum, ofLane);
      observer.progress(sum);
    };
    return index === 0
      ? runLane(rig, laneWork, stop, report)
      : runOnThread({ settings, work: laneWork }, stop, observer.log, report);
  });
  return { ...results.find(({ failure }) => failure), tally: sumTallies(results.map(({ tally }) => tally)) };
}

/** Once one lane fails the others are told to stop, and all are waited for. */
export async function sideBySide<Result extends Pick<LaneResult, "failure">>(
  jobs: number,
  signal: AbortSignal,
  start: (index: number, stop: AbortSignal) => Promise<Result>,
): Promise<Result[]> {
  const failed = new AbortController();
  const stop = AbortSignal.any([signal, failed.signal]);
  const lanes = Array.from({ length: jobs }, (_, index) => start(index, stop));
  for (const lane of lanes)
    lane.then(
      ({ failure }) => failure !== undefined && failed.abort(),
      () => failed.abort(),
    );
  await Promise.allSettled(lanes);
  return Promise.all(lanes);
}

/** What the lane reports and returns depends on its work: a run's, or a sweep's. */
export function runOnThread<Report, Result>(
  workerData: WorkerInput,
  signal: AbortSignal,
  log: Log,
  onReport: (report: Report) => void,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    // The caller's own flags, such as --input-type, would not suit a worker.
    const worker = new Worker(inPackage("dist", "lane-worker.js"), { workerData, execArgv: [] });
    const stop = () => worker.postMessage("stop");
    let result: Result | undefined;
    let failure: unknown = new Error("A lane ended without a result.");
    let isHeard = true;
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop, { once: true });
    worker.on("message", (message: WorkerMessage<Report, Result>) => {
      try {
        if ("log" in message) log(message.log);
        else if ("report" in message) onReport(message.report);
        else result = message.result;
      } catch (error) {
        [failure, isHeard] = [error, false];
        stop();
      }
    });
    // An error loses its class on the way between threads.
    worker.on("error", (error) => reject(error.name === "CannotRunError" ? new CannotRunError(error.message) : error));
    worker.on("exit", () => (result && isHeard ? resolve(result) : reject(failure)));
  });
}
