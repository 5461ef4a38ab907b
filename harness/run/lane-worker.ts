// A lane on a thread of its own, with its own oracle and subject.
import { parentPort, workerData } from "node:worker_threads";
import { type SweepWork, sweepLane } from "../sweep/lane.ts";
import { type LaneWork, runLane } from "./lane.ts";
import { Rig, type RigSettings } from "./rig.ts";

export interface WorkerInput {
  readonly settings: RigSettings;
  readonly work: LaneWork | SweepWork;
}

export type WorkerMessage<Report, Result> =
  { readonly log: string } | { readonly report: Report } | { readonly result: Result };

const { settings, work }: WorkerInput = workerData;
const post = (message: WorkerMessage<unknown, unknown>): void => parentPort?.postMessage(message);
const stop = new AbortController();
parentPort?.once("message", () => stop.abort()).unref();

const rig = await Rig.open(settings, (log) => post({ log }));
try {
  const result =
    "range" in work
      ? await sweepLane(rig, work, stop.signal, (report) => post({ report }))
      : await runLane(rig, work, stop.signal, ({ compared, mismatched, unsupported }) =>
          post({ report: { compared, mismatched, unsupported } }),
        );
  post({ result });
} finally {
  await rig.close();
}
