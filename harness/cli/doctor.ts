import { existsSync } from "node:fs";
import pc from "picocolors";
import { CannotRunError } from "../cannot-run.ts";
import { findProgram } from "../files/find-program.ts";
import { buildFolder, cacheFolder, PINNED_ICU } from "../oracle/build.ts";
import { damageIn } from "../oracle/manifest.ts";
import { openOracle } from "../oracle/oracle.ts";
import { absenceOf, platformIn } from "../oracle/platform.ts";
import { DEFAULT_RUNTIME, RUNTIMES, type Runtime } from "../oracle/runtimes.ts";
import { describeDotnet, listSdks, MissingToolError, MONO_ADVICE, SDK_ADVICE, willDo } from "../oracle/sdk.ts";
import { log, print } from "./terminal.ts";

type Row = readonly [name: string, state: keyof typeof COLOURS, detail: string];

const COLOURS = { ok: pc.green, "not built": pc.dim, missing: pc.red, broken: pc.red };

/** It builds nothing. The status is 2 if a plain `parity run` could not work. */
export async function doctorCommand(): Promise<void> {
  const sdks = await listSdks();
  const sdk = sdks.findLast(willDo);
  const platform = sdk && platformIn(await describeDotnet());
  const runtimes = await Promise.all(RUNTIMES.map((runtime) => examine(runtime, platform)));
  const older = sdks.length > 0 ? `${sdks.at(-1)} is too old. ` : "";
  const rows: Row[] = [
    ["Node", "ok", process.version],
    [".NET SDK", sdk ? "ok" : "missing", sdk ? `${sdk}, for ${platform}` : older + SDK_ADVICE],
    ...runtimes,
  ];
  for (const [name, state, detail] of rows) print(`${name.padEnd(14)}${COLOURS[state](state.padEnd(11))}${detail}\n`);
  print(`\nOracles are built into ${cacheFolder()} (PARITY_CACHE moves it).\n`);
  const [, state] = runtimes[RUNTIMES.indexOf(DEFAULT_RUNTIME)] ?? [];
  if (state === "missing" || state === "broken") process.exitCode = 2;
}

/** `platform` is that of the SDK, if there is one. */
async function examine(runtime: Runtime, platform: string | undefined): Promise<Row> {
  const name = `runtime ${runtime.id}`;
  if (runtime.title === "Mono" && !findProgram("mono")) return [name, "missing", MONO_ADVICE];
  const absence = platform && absenceOf(runtime, platform);
  if (absence) return [name, "missing", absence];
  const damage = damageIn(buildFolder(runtime));
  if (damage !== undefined) {
    const when = existsSync(buildFolder(runtime))
      ? `damaged (${damage}), so built again on next use`
      : "built on first use";
    return platform
      ? [name, "not built", `${when}, as by: parity explain 1 --runtime ${runtime.id}`]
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
