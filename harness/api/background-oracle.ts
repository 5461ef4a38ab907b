import { Worker } from "node:worker_threads";
import type { Culture } from "../../src/index.ts";
import { CannotRunError } from "../cannot-run.ts";
import { inPackage } from "../files/package-root.ts";
import type { Oracle } from "../oracle/oracle.ts";
import type { Runtime } from "../oracle/runtimes.ts";
import type { Log } from "../subjects/subject.ts";
import type { Reply, Request } from "./oracle-worker.ts";

/** An oracle that may be called at any time, and keeps the program alive only while it owes an answer. */
export async function openInBackground(runtime: Runtime, log: Log): Promise<Oracle> {
  const thread = new OracleThread(runtime, log);
  const identity = await thread.ask<Oracle["identity"]>({ call: "open" }).catch(async (error: unknown) => {
    await thread.end();
    throw error;
  });
  const culture = (name: string) => thread.ask<Culture>({ call: "culture", name });
  return {
    name: identity.runtime,
    identity,
    supports: {},
    answer: (cases) => thread.ask({ call: "answer", cases }),
    cultureNames: () => thread.ask({ call: "cultureNames" }),
    culture,
    runtime: { profile: runtime.profile, culture },
    close: () => thread.end(),
  };
}

class OracleThread {
  private readonly worker: Worker;
  private last: Promise<unknown> = Promise.resolve();
  private awaited: { resolve(result: unknown): void; reject(error: unknown): void } | undefined;
  private crash: unknown;

  constructor(runtime: Runtime, log: Log) {
    // The program's own flags, such as --input-type, may not suit a thread.
    this.worker = new Worker(inPackage("dist", "oracle-worker.js"), { workerData: runtime.id, execArgv: [] });
    this.worker.on("message", (reply: Reply) => {
      if ("log" in reply) log(reply.log);
      else if ("result" in reply) this.awaited?.resolve(reply.result);
      else this.awaited?.reject(new CannotRunError(reply.problem));
    });
    this.worker.on("error", (error) => {
      this.crash = error;
      this.awaited?.reject(error);
    });
  }

  /** Requests take turns, as the oracle's process needs. */
  ask<Result>(request: Request): Promise<Result> {
    const result = this.last.then(() => this.send(request));
    this.last = result.catch(() => {});
    return result as Promise<Result>;
  }

  async end(): Promise<void> {
    if (!this.crash) await this.ask({ call: "close" });
    this.worker.ref();
    await this.worker.terminate();
  }

  private send(request: Request): Promise<unknown> {
    if (this.crash) return Promise.reject(this.crash);
    this.worker.ref();
    return new Promise((resolve, reject) => {
      this.awaited = { resolve, reject };
      this.worker.postMessage(request);
    }).finally(() => this.worker.unref());
  }
}
