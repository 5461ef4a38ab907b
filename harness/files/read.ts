import { readFileSync, statSync } from "node:fs";
import { CannotRunError, messageOf } from "../cannot-run.ts";

const MAX_FILE_BYTES = 256 * 2 ** 20;

/** The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable = ""] = new TextDecoder(encoding).decode(bytes).split("\ufffd");
    throw new CannotRunError(
      `${path}:${readable.split("\n").length}: this is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`,
    );
  }
}

/** From the first two bytes: a byte-order mark, or the zero half of an ASCII character in UTF-16. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

function readBytes(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error("it is a folder.");
    if (stats.size > MAX_FILE_BYTES) throw new Error("it is past the limit of 256 MB.");
    return readFileSync(path);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new CannotRunError(`Cannot read ${path}: ${isMissing ? "there is no such file." : messageOf(error)}`);
  }
}
