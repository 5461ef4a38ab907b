import { mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CannotRunError, messageOf } from "../cannot-run.ts";
import { makeFolder } from "./write.ts";

/** A lock this old was left by a process that was killed. */
const STALE_MS = 60_000;

/** Keeps two runs that end together from each rewriting a file without the other's additions. */
export async function withLock<Result>(folder: string, work: () => Result): Promise<Result> {
  makeFolder(folder);
  const lock = join(folder, ".parity-lock");
  const release = () => rmSync(lock, { recursive: true, force: true });
  while (!tryToTake(lock)) {
    if (Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) > STALE_MS) release();
    await sleep(50);
  }
  try {
    return work();
  } finally {
    release();
  }
}

function tryToTake(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw new CannotRunError(`Cannot write ${lock}: ${messageOf(error)}`);
  }
}
