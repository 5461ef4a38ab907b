import { CannotRunError, messageOf } from "../cannot-run.ts";
import type { Outcome } from "../cases/outcome.ts";
import { writeAtomically } from "../files/write.ts";
import { DEFAULT_RUNTIME, type Runtime } from "../oracle/runtimes.ts";
import { visible } from "../text/visible.ts";
import { type CaseFile, type Provenance, UNKNOWN_ICU } from "./case-file.ts";
import { type Entry, readEntry } from "./entry.ts";

/** One case a line, or one array of them. There is no header, so the answers are taken to be the default runtime's. */
export class JsonFile implements CaseFile {
  readonly runtime: Runtime = DEFAULT_RUNTIME;
  readonly provenance: Provenance = {
    runtime: DEFAULT_RUNTIME.title,
    icu: UNKNOWN_ICU,
    profile: DEFAULT_RUNTIME.profile,
  };
  readonly entries: Entry[] = [];
  /** The whole text: each case at an odd place, and what stands between them at the even ones. */
  private readonly pieces: string[];

  constructor(
    readonly path: string,
    source: string,
  ) {
    this.pieces = isJsonArray(source) ? splitArray(path, source) : source.split(/(\S(?:[^\r\n]*\S)?)/);
    let line = 1;
    for (const [index, piece] of this.pieces.entries()) {
      if (index % 2 === 1) this.entries.push(entryIn(piece, `${path}:${line}`));
      line += piece.match(/\r\n?|\n/g)?.length ?? 0;
    }
  }

  setAnswer(index: number, expected: Outcome): void {
    this.pieces[2 * index + 1] = visible(JSON.stringify({ ...JSON.parse(this.pieces[2 * index + 1] ?? ""), expected }));
  }

  save(): void {
    writeAtomically(this.path, this.pieces.join(""));
  }
}

export function isJsonArray(source: string): boolean {
  return /^\s*\[\s*[{\]]/.test(source);
}

export function parseLine(line: string): { readonly record: unknown } | { readonly invalid: string } {
  try {
    // Trimming also drops the byte-order mark that joining two files leaves in the middle.
    return { record: JSON.parse(line.trim()) };
  } catch (error) {
    return { invalid: `the line is not JSON: ${visible(messageOf(error))}.` };
  }
}

function entryIn(text: string, place: string): Entry {
  const complain = (message: string) => new CannotRunError(`${place}: ${message}`);
  const parsed = parseLine(text);
  if ("invalid" in parsed) throw complain(parsed.invalid);
  return readEntry(parsed.record, place, complain);
}

/** Cuts at the braces that open and close the array's own items. */
function splitArray(path: string, source: string): string[] {
  const whole = parseLine(source);
  if ("invalid" in whole) throw new CannotRunError(`${path}: ${whole.invalid.replace("the line", "the array")}`);
  const stray = (whole.record as unknown[]).findIndex(
    (item) => typeof item !== "object" || item === null || Array.isArray(item),
  );
  if (stray >= 0)
    throw new CannotRunError(`${path}: item ${stray + 1} of the array is no case, which must be an object.`);
  const cuts = [0];
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}]/g)) {
    if (token === "{" && depth++ === 0) cuts.push(index);
    if (token === "}" && --depth === 0) cuts.push(index + 1);
  }
  return cuts.map((start, index) => source.slice(start, cuts[index + 1]));
}
