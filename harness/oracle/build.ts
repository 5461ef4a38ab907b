import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import envPaths from "env-paths";
import { CannotRunError, messageOf } from "../cannot-run.ts";
import { inPackage } from "../files/package-root.ts";
import { makeWithParents } from "../files/write.ts";
import type { Log } from "../subjects/subject.ts";
import { damageIn, writeManifest } from "./manifest.ts";
import { absenceOf, machineKind, platformIn } from "./platform.ts";
import { PINNED_ICU, PUBLISHED, publish } from "./publish.ts";
import type { Runtime } from "./runtimes.ts";
import { describeDotnet, needSdk } from "./sdk.ts";
import { furnish, workshopInsteadOf } from "./workshop.ts";

export { PINNED_ICU };

/** Part of a folder's name, so that versions of this package which fill it differently can share a cache. */
const LAYOUT = "with a manifest";

export function cacheFolder(): string {
  return resolve(process.env.PARITY_CACHE || envPaths("dotnet-parity", { suffix: "" }).cache);
}

/** Where the oracle for these sources is, or will be once it is built. */
export function buildFolder(runtime: Runtime, machine: string = machineKind()): string {
  const hash = createHash("sha256").update(LAYOUT + PINNED_ICU + machine);
  for (const source of sources()) hash.update(readFileSync(source));
  return join(cacheFolder(), `oracle-${runtime.framework}-${hash.digest("hex").slice(0, 12)}`);
}

export async function ensureBuilt(runtime: Runtime, log: Log): Promise<string> {
  const folder = buildFolder(runtime);
  const wasThere = existsSync(folder);
  const damage = damageIn(folder);
  if (damage === undefined) return folder;
  if (wasThere) log(`The oracle in ${folder} is damaged: ${damage}.`);
  await needSdk();
  const platform = platformIn(await describeDotnet());
  const absence = absenceOf(runtime, platform);
  if (absence) throw new CannotRunError(absence);
  // It joins the paths of its assemblies with colons.
  if (process.platform !== "win32" && folder.includes(":"))
    throw unusableCache(".NET cannot start from a path with a colon");
  try {
    await build(runtime, platform, folder, log);
  } catch (error) {
    // Another run may have got there first.
    if (damageIn(folder) !== undefined) throw "syscall" in Object(error) ? unusableCache(messageOf(error)) : error;
  }
  return folder;
}

/** Builds in a folder of its own and renames it into place, so that two runs may start together. */
async function build(runtime: Runtime, platform: string, folder: string, log: Log): Promise<void> {
  makeWithParents(cacheFolder());
  const stage = mkdtempSync(join(cacheFolder(), "building-"));
  const workshop = workshopInsteadOf(stage) ?? stage;
  const clear = () => {
    for (const path of [stage, workshop]) rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once("exit", clear);
  try {
    log(`Building the oracle for ${runtime.title}. This is done once.`);
    furnish(workshop, sources());
    const { lacksIcu } = await publish(runtime, platform, workshop);
    const built = join(stage, PUBLISHED);
    if (workshop !== stage) cpSync(join(workshop, PUBLISHED), built, { recursive: true });
    writeManifest(built, platform);
    if (existsSync(folder) && damageIn(folder) !== undefined) renameSync(folder, join(stage, "damaged"));
    renameSync(built, folder);
    if (lacksIcu)
      log(`ICU ${PINNED_ICU} could not be downloaded, so the system's is used. To try again, delete ${folder}`);
  } finally {
    process.off("exit", clear);
    clear();
  }
}

function unusableCache(why: string): CannotRunError {
  return new CannotRunError(
    `Cannot build the oracle in ${cacheFolder()}: ${why}.\nSet PARITY_CACHE to another folder.`,
  );
}

export function sources(): string[] {
  const files = readdirSync(inPackage("dotnet-oracle")).filter((name) => /\.cs(proj)?$/.test(name));
  return [...files.sort().map((name) => inPackage("dotnet-oracle", name)), inPackage("global.json")];
}
