import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join, resolve } from "node:path";
import envPaths from "env-paths";
import { CannotRunError } from "../cannot-run.ts";
import { inPackage } from "../files/package-root.ts";
import { makeFolder } from "../files/write.ts";
import { startChild } from "../subjects/child.ts";
import type { Log } from "../subjects/subject.ts";
import { DEFAULT_RUNTIME, type Runtime } from "./runtimes.ts";
import { findSdk, hasInstalledRuntime, missingSdk } from "./sdk.ts";

/** The NuGet package of ICU that the recorded cultures come from. It has no build for macOS. */
export const PINNED_ICU = "72.1.0.3";

/** MSBuild looks for these in every folder above a project. Empty ones end the search. */
const SHIELDS = ["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props"];

export function cacheFolder(): string {
  return resolve(process.env.PARITY_CACHE || envPaths("dotnet-parity", { suffix: "" }).cache);
}

/** Where the oracle for these sources is, or will be once it is built. */
export function buildFolder(runtime: Runtime): string {
  const hash = createHash("sha256").update(PINNED_ICU + platformId());
  for (const source of sources()) hash.update(readFileSync(source));
  return join(cacheFolder(), `oracle-${runtime.framework}-${hash.digest("hex").slice(0, 12)}`);
}

/** Builds in a folder of its own and renames it into place, so that two runs may start together. */
export async function ensureBuilt(runtime: Runtime, log: Log): Promise<string> {
  const folder = buildFolder(runtime);
  if (existsSync(folder)) return folder;
  if (!(await findSdk())) throw missingSdk();
  log(`Building the oracle for ${runtime.title}. This is done once.`);
  makeFolder(cacheFolder());
  const workshop = mkdtempSync(join(cacheFolder(), "building-"));
  const clear = () => rmSync(workshop, { recursive: true, force: true, maxRetries: 3 });
  process.once("exit", clear);
  try {
    for (const source of sources()) copyFileSync(source, join(workshop, basename(source)));
    for (const shield of SHIELDS) writeFileSync(join(workshop, shield), "<Project />\n");
    await publishWithFallback(runtime, workshop, log);
    renameSync(join(workshop, "out"), folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    process.off("exit", clear);
    clear();
  }
  return folder;
}

async function publishWithFallback(runtime: Runtime, workshop: string, log: Log): Promise<void> {
  const canPin = runtime.canPinIcu && process.platform !== "darwin";
  const flags = await packagingFlags(runtime);
  if (canPin && (await publish(runtime, workshop, [...flags, `-p:PinnedIcu=${PINNED_ICU}`])) === undefined) return;
  const problem = await publish(runtime, workshop, flags);
  if (problem !== undefined) {
    throw new CannotRunError(
      `The oracle for ${runtime.title} could not be built. A first build downloads from NuGet: check that \`dotnet restore\` works here.\n${problem}`,
    );
  }
  if (canPin)
    log(
      `ICU ${PINNED_ICU} could not be downloaded, so the system's is used. To try again, delete ${buildFolder(runtime)}`,
    );
}

/** Other runtimes come along in the build, so none has to be installed. */
async function packagingFlags(runtime: Runtime): Promise<string[]> {
  if (runtime.id === "mono") return [];
  const isShared = runtime === DEFAULT_RUNTIME && (await hasInstalledRuntime(runtime.id));
  return [
    "--runtime",
    platformId(),
    ...(isShared ? ["--no-self-contained", "-p:UseAppHost=false"] : ["--self-contained"]),
  ];
}

/** Returns the errors, if it fails. */
async function publish(runtime: Runtime, workshop: string, flags: string[]): Promise<string | undefined> {
  const output: string[] = [];
  const collect = (lines: string[]) => output.push(...lines);
  // Without --disable-build-servers, compiler processes stay behind.
  const args = [
    "publish",
    "--disable-build-servers",
    "-noAutoResponse",
    "-c",
    "Release",
    "-o",
    "out",
    `-p:OracleFramework=${runtime.framework}`,
    ...flags,
  ];
  const env = {
    ...process.env,
    DOTNET_NOLOGO: "1",
    DOTNET_CLI_TELEMETRY_OPTOUT: "1",
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
  };
  const ending = await startChild({ command: "dotnet", args, env, cwd: workshop }, collect, collect).ended;
  if (ending === "exited with status 0") return undefined;
  const errors = output.filter((line) => line.includes("error"));
  return [...new Set(errors.length > 0 ? errors : output)].slice(0, 5).join("\n");
}

function sources(): string[] {
  const files = readdirSync(inPackage("dotnet-oracle")).filter((name) => /\.cs(proj)?$/.test(name));
  return [...files.sort().map((name) => inPackage("dotnet-oracle", name)), inPackage("global.json")];
}

function platformId(): string {
  const linux = existsSync("/etc/alpine-release") ? "linux-musl" : "linux";
  return `${process.platform === "win32" ? "win" : process.platform === "darwin" ? "osx" : linux}-${process.arch}`;
}
