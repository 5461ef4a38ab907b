import { chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { CannotRunError, messageOf } from "../cannot-run.ts";

/** A reader sees the old file or the new one, never a part. A link stays a link, and permissions are kept. */
export function writeAtomically(path: string, text: string): void {
  makeFolder(dirname(path));
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new CannotRunError(`Cannot write ${path}: ${messageOf(error)}`);
  }
}

/** Says now what {@link writeAtomically} would say later. Only a real write shows a full or read-only disk. */
export function checkWritable(path: string): void {
  makeFolder(dirname(path));
  const draft = `${existsSync(path) ? realpathSync(path) : path}.${process.pid}.tmp`;
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder.");
    writeFileSync(draft, "\n");
  } catch (error) {
    throw new CannotRunError(`Cannot write ${path}: ${messageOf(error)}`);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

export function makeFolder(path: string): void {
  try {
    makeWithParents(path);
  } catch (error) {
    throw new CannotRunError(`Cannot make the folder ${path}: ${messageOf(error)}`);
  }
}

/** Node's own recursion never ends where a folder exists but denies that anything can be in it, as /proc does. */
export function makeWithParents(path: string): void {
  if (!existsSync(dirname(path)) && dirname(path) !== path) makeWithParents(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (!existsSync(path) || !statSync(path).isDirectory()) throw error;
  }
}
