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
  const failed = new AbortController();
  const stop = AbortSignal.any([signal, failed.signal]);
  const lanes = progress.map(async (_, index) => {
    const laneWork = { ...work, lane: { index: index + 1, count: jobs } };
    const report = (counts: Counts) => {
      progress[index] = counts;
      const sum = noCounts();
      for (const ofLane of progress) addCounts(sum, ofLane);
      observer.progress(sum);
    };
    return index === 0
      ? runLane(rig, laneWork, stop, report)
      : runOnThread({ settings, work: laneWork }, stop, { ...observer, progress: report });
  });
  for (const lane of lanes) lane.catch(() => failed.abort());
  await Promise.allSettled(lanes);
  const results = await Promise.all(lanes);
  return { ...results.find(({ failure }) => failure), tally: sumTallies(results.map(({ tally }) => tally)) };
}

function runOnThread(workerData: WorkerInput, signal: AbortSignal, observer: Observer): Promise<LaneResult> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(inPackage("dist", "lane-worker.js"), { workerData });
    let result: LaneResult | undefined;
    signal.addEventListener("abort", () => worker.postMessage("stop"), { once: true });
    worker.on("message", (message: WorkerMessage) => {
      if ("log" in message) observer.log(message.log);
      else if ("progress" in message) observer.progress(message.progress);
      else result = message.result;
    });
    // An error loses its class on the way between threads.
    worker.on("error", (error) => reject(error.name === "CannotRunError" ? new CannotRunError(error.message) : error));
    worker.on("exit", () => (result ? resolve(result) : reject(new Error("A lane ended without a result."))));
  });
}
