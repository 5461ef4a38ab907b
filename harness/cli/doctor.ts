import { existsSync } from "node:fs";
import pc from "picocolors";
import { CannotRunError } from "../cannot-run.ts";
import { findProgram } from "../files/find-program.ts";
import { buildFolder, cacheFolder, PINNED_ICU } from "../oracle/build.ts";
import { openOracle } from "../oracle/oracle.ts";
import { DEFAULT_RUNTIME, RUNTIMES, type Runtime } from "../oracle/runtimes.ts";
import { findSdk, MissingToolError, MONO_ADVICE, SDK_ADVICE } from "../oracle/sdk.ts";
import { log, print } from "./terminal.ts";

type Row = readonly [name: string, state: keyof typeof COLOURS, detail: string];

const COLOURS = { ok: pc.green, "not built": pc.dim, missing: pc.red, broken: pc.red };

/** It builds nothing. The status is 2 if a plain `parity run` could not work. */
export async function doctorCommand(): Promise<void> {
  const sdk = await findSdk();
  const runtimes = await Promise.all(RUNTIMES.map((runtime) => examine(runtime, sdk !== undefined)));
  const rows: Row[] = [
    ["Node", "ok", process.version],
    [".NET SDK", sdk ? "ok" : "missing", sdk ?? SDK_ADVICE],
    ...runtimes,
  ];
  for (const [name, state, detail] of rows) print(`${name.padEnd(14)}${COLOURS[state](state.padEnd(11))}${detail}\n`);
  print(`\nOracles are built into ${cacheFolder()} (PARITY_CACHE moves it).\n`);
  const [, state] = runtimes[RUNTIMES.indexOf(DEFAULT_RUNTIME)] ?? [];
  if (state === "missing" || state === "broken") process.exitCode = 2;
}

async function examine(runtime: Runtime, hasSdk: boolean): Promise<Row> {
  const name = `runtime ${runtime.id}`;
  if (runtime.title === "Mono" && !findProgram("mono")) return [name, "missing", MONO_ADVICE];
  if (!existsSync(buildFolder(runtime))) {
    return hasSdk
      ? [name, "not built", `built on first use, as by: parity explain 1 --runtime ${runtime.id}`]
      : [name, "missing", "needs the SDK"];
  }
  try {
    const { identity, close } = await openOracle(runtime, log);
    await close();
    const icu =
      identity.icu === "none"
        ? "culture data not pinned"
        : `ICU ${identity.icu} (${identity.icu === PINNED_ICU ? "pinned" : "the system's"})`;
    return [name, "ok", `${identity.runtime}, ${icu}, profile ${runtime.profile}`];
  } catch (error) {
    if (error instanceof MissingToolError) return [name, "missing", "needs dotnet on PATH"];
    if (!(error instanceof CannotRunError)) throw error;
    return [name, "broken", `${error.message}\n  To build it again, delete ${buildFolder(runtime)}`];
  }
}
