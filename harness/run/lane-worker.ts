// A lane on a thread of its own, with its own oracle and subject.
import { parentPort, workerData } from "node:worker_threads";
import { type LaneResult, type LaneWork, runLane } from "./lane.ts";
import { Rig, type RigSettings } from "./rig.ts";
import type { Counts } from "./tally.ts";

export interface WorkerInput {
  readonly settings: RigSettings;
  readonly work: LaneWork;
}

export type WorkerMessage = { readonly log: string } | { readonly progress: Counts } | { readonly result: LaneResult };

const { settings, work }: WorkerInput = workerData;
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);
const stop = new AbortController();
parentPort?.once("message", () => stop.abort()).unref();

const rig = await Rig.open(settings, (log) => post({ log }));
try {
  const result = await runLane(rig, work, stop.signal, ({ compared, mismatched, unsupported }) =>
    post({ progress: { compared, mismatched, unsupported } }),
  );
  post({ result });
} finally {
  await rig.close();
}
