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
    rmSync(draft, { force: true });
    throw new CannotRunError(`Cannot write ${path}: ${messageOf(error)}`);
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new CannotRunError(`Cannot make the folder ${path}: ${messageOf(error)}`);
  }
}
