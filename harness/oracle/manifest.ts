import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../cannot-run.ts";

/** What a build left in its folder. Cleaners of caches, virus scanners and full disks all take files away. */
interface Manifest {
  /** The runtime identifier of the dotnet that built it. */
  readonly platform: string;
  readonly files: readonly Listed[];
}

type Listed = readonly [name: string, bytes: number, modifiedAt: number, digest: string];

const MANIFEST = "manifest.json";

export function writeManifest(folder: string, platform: string): void {
  const files = readdirSync(folder).flatMap((name): Listed[] => {
    const stats = statSync(join(folder, name));
    return stats.isFile() ? [[name, stats.size, stats.mtimeMs, digestOf(join(folder, name))]] : [];
  });
  writeFileSync(join(folder, MANIFEST), JSON.stringify({ platform, files } satisfies Manifest));
}

/** What is wrong with a built folder, if anything. */
export function damageIn(folder: string): string | undefined {
  if (!existsSync(join(folder, MANIFEST))) return `${MANIFEST} is missing`;
  try {
    return readManifest(folder)
      .files.map((file) => damageTo(folder, file))
      .find(Boolean);
  } catch (error) {
    return error instanceof SyntaxError || error instanceof TypeError ? `${MANIFEST} has changed` : messageOf(error);
  }
}

export function platformOfBuild(folder: string): string | undefined {
  return existsSync(join(folder, MANIFEST)) ? readManifest(folder).platform : undefined;
}

function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, MANIFEST), "utf8"));
}

/** Only a file with another time is read, as each is after a CI cache has restored it. */
function damageTo(folder: string, [name, bytes, modifiedAt, digest]: Listed): string | undefined {
  const path = join(folder, name);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return `${name} is missing`;
  if (stats.size !== bytes || (stats.mtimeMs !== modifiedAt && digestOf(path) !== digest)) return `${name} has changed`;
  const lostMode = name === "parity-oracle" && process.platform !== "win32" && (stats.mode & 0o111) === 0;
  return lostMode ? `${name} is no longer executable` : undefined;
}

function digestOf(path: string): string {
  return createHash("sha256").update(readFileSync(path)).digest("base64");
}
