import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { CannotRunError } from "../cannot-run.ts";
import type { Outcome } from "../cases/outcome.ts";
import { inPackage } from "../files/package-root.ts";
import { readText } from "../files/read.ts";
import { DEFAULT_RUNTIME } from "../oracle/runtimes.ts";
import { shellCommand } from "../text/shell.ts";
import type { CaseFile, Provenance } from "./case-file.ts";
import { CorpusFile } from "./corpus-file.ts";
import type { Entry } from "./entry.ts";
import { isJsonArray, JsonFile } from "./json-file.ts";

export interface RecordedCase extends Entry {
  readonly expected: Outcome;
}

export interface RecordedFile extends Provenance {
  readonly path: string;
  readonly cases: readonly RecordedCase[];
}

export const OWN_CORPUS = "corpus";

/**
 * Files and folders of recorded cases. With none given: `./corpus` and the corpus that ships, whose answers
 * from older runtimes are only for a subject that has profiles.
 */
export function readRecorded(paths: readonly string[], hasProfiles: boolean): RecordedFile[] {
  if (paths.length > 0) return openCaseFiles(paths).map(toRecorded);
  const shipped = inPackage("corpus");
  const isForSubject = ({ path, runtime }: CaseFile) =>
    hasProfiles || runtime === DEFAULT_RUNTIME || dirname(realpathSync(path)) !== realpathSync(shipped);
  return openCaseFiles([OWN_CORPUS, shipped].filter(existsSync)).filter(isForSubject).map(toRecorded);
}

function toRecorded({ path, provenance, entries }: CaseFile): RecordedFile {
  const unanswered = entries.find(({ expected }) => !expected);
  if (!unanswered) return { path, ...provenance, cases: entries as RecordedCase[] };
  const command = shellCommand(["parity", "record", path]);
  throw new CannotRunError(`${unanswered.place}: the case has no expected answer. To record it, run: ${command}`);
}

export function openCaseFiles(paths: readonly string[]): CaseFile[] {
  return findFiles(paths).map((path) => {
    const source = readText(path);
    const isJson = /\.(jsonl|ndjson)$/i.test(path) || (isJsonArray(source) && !/\.ya?ml$/i.test(path));
    return isJson ? new JsonFile(path, source) : new CorpusFile(path, source);
  });
}

/** A folder may have other JSON in it too, such as a run's. */
function holdsCases(path: string): boolean {
  if (!/\.json$/i.test(path)) return true;
  const source = readText(path);
  return isJsonArray(source) && source.includes('"op"');
}

/** Each file once, with folders opened to any depth. */
function findFiles(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new CannotRunError(`Cannot read ${path}: there is no such file or folder.`);
    if (!stats.isDirectory()) return [path];
    const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) =>
      /\.(ya?ml|jsonl?|ndjson)$/i.test(name),
    );
    // Editors and macOS leave hidden files beside the real ones.
    return names
      .filter((name) => !/(^|[\\/])\./.test(name))
      .sort()
      .map((name) => join(path, name))
      .filter(holdsCases);
  });
  const realPaths = files.map((path) => realpathSync(path));
  return files.filter((_, index) => realPaths.indexOf(realPaths[index] as string) === index);
}
