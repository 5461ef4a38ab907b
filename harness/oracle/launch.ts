import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../files/find-program.ts";
import type { Launch } from "../subjects/child.ts";
import type { Log } from "../subjects/subject.ts";
import { ensureBuilt, PINNED_ICU } from "./build.ts";
import type { Runtime } from "./runtimes.ts";
import { MissingToolError, MONO_ADVICE, missingSdk } from "./sdk.ts";

export type IcuChoice = "pinned" | "system";

/** Settings of the caller's that could change an answer. */
const UNWANTED =
  /^(LANG|LANGUAGE|LC_.*|ICU_.*|CLR_ICU_.*|DOTNET_SYSTEM_.*|DOTNET_ICU_.*|DOTNET_ROLL_FORWARD.*|DOTNET_STARTUP_HOOKS|DOTNET_Enable.*|COMPlus_.*)$/i;
const HEAP_LIMIT = "0x40000000";
const LIBRARY_FOLDERS = ["/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu", "/usr/lib64", "/usr/lib"];

/** How to start the oracle for a runtime, which is built first if need be. */
export async function launchOf(runtime: Runtime, icu: IcuChoice, log: Log): Promise<Launch> {
  const isWindows = process.platform === "win32";
  const mono = runtime.id === "mono" && !isWindows ? needMono() : undefined;
  const folder = await ensureBuilt(runtime, log);
  const env = environmentFor(runtime, icu === "pinned" && readdirSync(folder).some((name) => name.includes("icuuc")));
  const program = join(folder, runtime.id === "mono" || isWindows ? "parity-oracle.exe" : "parity-oracle");
  if (mono) return { command: mono, args: [program], env };
  if (existsSync(program)) return { command: program, args: [], env };
  const dotnet = findProgram("dotnet");
  if (!dotnet) throw missingSdk();
  return { command: dotnet, args: [join(folder, "parity-oracle.dll")], env };
}

function needMono(): string {
  const mono = findProgram("mono");
  if (!mono) throw new MissingToolError("The runtime mono needs Mono, and there is none on PATH.", MONO_ADVICE);
  return mono;
}

function environmentFor(runtime: Runtime, isPinned: boolean): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNWANTED.test(name))),
    LC_ALL: "C",
    DOTNET_GCHeapHardLimit: HEAP_LIMIT,
    // Diagnostics leave a socket in the temporary folder when the process is killed.
    DOTNET_EnableDiagnostics: "0",
    COMPlus_EnableDiagnostics: "0",
    DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU: isPinned ? PINNED_ICU : undefined,
    // With AVX-512, .NET 8 and 9 round a UInt64 to a float another way, so the answer would depend on the machine.
    DOTNET_EnableAVX512F: runtime.id === "8" || runtime.id === "9" ? "0" : undefined,
    // .NET Core 3.1 does not look for an ICU as new as today's unless it is told the version.
    CLR_ICU_VERSION_OVERRIDE: runtime.id === "3.1" ? systemIcuVersion() : undefined,
  };
}

function systemIcuVersion(): string | undefined {
  const names = LIBRARY_FOLDERS.filter(existsSync).flatMap((folder) => readdirSync(folder));
  return names.map((name) => /^libicuuc\.so\.(\d+)$/.exec(name)?.[1]).findLast(Boolean);
}
