import { CannotRunError, messageOf } from "../cannot-run.ts";
import type { Outcome } from "../cases/outcome.ts";
import { readText } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";
import { DEFAULT_RUNTIME, type Runtime } from "../oracle/runtimes.ts";
import { visible } from "../text/visible.ts";
import { type CaseFile, type Provenance, UNKNOWN_ICU } from "./case-file.ts";
import { type Entry, readEntry } from "./entry.ts";

/** One case a line. There is no header, so the answers are taken to be the default runtime's. */
export class JsonLinesFile implements CaseFile {
  readonly runtime: Runtime = DEFAULT_RUNTIME;
  readonly provenance: Provenance = {
    runtime: DEFAULT_RUNTIME.title,
    icu: UNKNOWN_ICU,
    profile: DEFAULT_RUNTIME.profile,
  };
  readonly entries: Entry[] = [];
  /** Each with its own line break. */
  private readonly lines: string[];
  private readonly lineOfEntry: number[] = [];

  constructor(readonly path: string) {
    this.lines = readText(path).match(/[^\r\n]*(\r\n?|\n|$)/g) ?? [];
    for (const [index, line] of this.lines.entries()) {
      if (line.trim() === "") continue;
      const place = `${path}:${index + 1}`;
      const complain = (message: string) => new CannotRunError(`${place}: ${message}`);
      const parsed = parseLine(line);
      if ("invalid" in parsed) throw complain(parsed.invalid);
      this.entries.push(readEntry(parsed.record, place, complain));
      this.lineOfEntry.push(index);
    }
  }

  setAnswer(index: number, expected: Outcome): void {
    const lineIndex = this.lineOfEntry[index] as number;
    const line = this.lines[lineIndex] as string;
    this.lines[lineIndex] =
      visible(JSON.stringify({ ...JSON.parse(line.trim()), expected })) + line.slice(line.trimEnd().length);
  }

  save(): void {
    writeAtomically(this.path, this.lines.join(""));
  }
}

export function parseLine(line: string): { readonly record: unknown } | { readonly invalid: string } {
  try {
    // Trimming also drops the byte-order mark that joining two files leaves in the middle.
    return { record: JSON.parse(line.trim()) };
  } catch (error) {
    return { invalid: `the line is not JSON: ${visible(messageOf(error))}.` };
  }
}
