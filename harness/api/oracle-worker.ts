// The thread that owns an oracle's process. Its pipes then hold up this thread alone, which the program can let go of.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { CannotRunError } from "../cannot-run.ts";
import type { Case } from "../cases/case.ts";
import { type Oracle, openOracle } from "../oracle/oracle.ts";
import { runtimeNamed } from "../oracle/runtimes.ts";

export type Request =
  | { readonly call: "open" | "cultureNames" | "close" }
  | { readonly call: "answer"; readonly cases: readonly Case[] }
  | { readonly call: "culture"; readonly name: string };

export type Reply = { readonly log: string } | { readonly result: unknown } | { readonly problem: string };

const port = parentPort as MessagePort;
const post = (reply: Reply): void => port.postMessage(reply);
let oracle: Oracle | undefined;

port.on("message", async (request: Request) => {
  try {
    post({ result: await serve(request) });
  } catch (error) {
    if (!(error instanceof CannotRunError)) throw error;
    post({ problem: error.message });
  }
});

async function serve(request: Request): Promise<unknown> {
  if (request.call === "close") return oracle?.close();
  oracle ??= await openOracle(runtimeNamed(workerData), (log) => post({ log }));
  if (request.call === "answer") return oracle.answer(request.cases);
  if (request.call === "culture") return oracle.culture(request.name);
  return request.call === "open" ? oracle.identity : oracle.cultureNames();
}
