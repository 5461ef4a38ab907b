import { existsSync } from "node:fs";
import { dirname } from "node:path";
import * as v from "valibot";
import { CannotRunError } from "../cannot-run.ts";
import { parseLine } from "../corpus/json-file.ts";
import { withLock } from "../files/lock.ts";
import { readText } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";
import { runtimeDescribedAs } from "../oracle/runtimes.ts";
import { shorten, visible } from "../text/visible.ts";
import type { Run } from "./run-record.ts";

/** One line of a history. */
export interface PastRun {
  readonly version: typeof VERSION;
  readonly finishedAt: string;
  readonly kind: string;
  readonly subject: string;
  readonly runtime: string;
  readonly seed: number | null;
  readonly compared: number;
  readonly mismatched: number;
  readonly regressed: number;
  readonly stopped?: string | undefined;
  readonly suites: Readonly<Record<string, { readonly compared: number; readonly mismatched: number }>>;
  /** The ids of those that had not been fixed. */
  readonly findings: readonly string[];
}

const VERSION = 1;

const amount = v.pipe(v.number(), v.minValue(0));
const PAST_RUN = v.object({
  version: v.literal(VERSION),
  finishedAt: v.pipe(v.string(), v.isoTimestamp()),
  kind: v.string(),
  subject: v.string(),
  runtime: v.string(),
  seed: v.nullable(v.number()),
  compared: amount,
  mismatched: amount,
  regressed: amount,
  stopped: v.optional(v.string()),
  suites: v.record(v.string(), v.object({ compared: amount, mismatched: amount })),
  findings: v.array(v.string()),
});

/** A file that is not there yet is an empty history. */
export function readHistory(path: string): PastRun[] {
  return textOf(path)
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (line.trim() === "" ? [] : [readLine(line, `${path}:${index + 1}`)]));
}

export function addToHistory(path: string, run: Run): Promise<void> {
  return withLock(dirname(path), () => {
    const text = textOf(path);
    const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
    const earlier = text === "" || text.endsWith("\n") ? text : text + lineBreak;
    writeAtomically(path, earlier + visible(JSON.stringify(pastRunOf(run))) + lineBreak);
  });
}

/** The runs that this one can be held against, oldest first, and itself last. One file may serve several subjects. */
export function historyOf(run: Run, all: readonly PastRun[]): PastRun[] {
  const versionOf = (runtime: string) => runtimeDescribedAs(runtime)?.id ?? runtime;
  const earlier = all.filter(
    ({ kind, subject, runtime, finishedAt }) =>
      kind === run.kind &&
      versionOf(subject) === versionOf(run.subject) &&
      versionOf(runtime) === versionOf(run.runtime) &&
      Date.parse(finishedAt) < Date.parse(run.finishedAt),
  );
  return [...earlier.sort((a, b) => Date.parse(a.finishedAt) - Date.parse(b.finishedAt)), pastRunOf(run)];
}

/** When each of the last run's findings was first in the history. */
export function firstSeen(history: readonly PastRun[]): Record<string, string> {
  const dates = new Map(
    history.toReversed().flatMap(({ findings, finishedAt }) => findings.map((id) => [id, finishedAt])),
  );
  return Object.fromEntries((history.at(-1)?.findings ?? []).map((id) => [id, dates.get(id) as string]));
}

function pastRunOf(run: Run): PastRun {
  const { finishedAt, kind, subject, runtime, seed, compared, mismatched, regressed, stopped } = run;
  const suites = Object.entries(run.suites).map(([suite, counts]) => [
    suite,
    { compared: counts.compared, mismatched: counts.mismatched },
  ]);
  return {
    version: VERSION,
    ...{ finishedAt, kind, subject, runtime, seed, compared, mismatched, regressed, stopped },
    suites: Object.fromEntries(suites),
    findings: [...run.regressions, ...run.findings].filter(({ status }) => status !== "fixed").map(({ id }) => id),
  };
}

function textOf(path: string): string {
  return existsSync(path) ? readText(path) : "";
}

function readLine(line: string, place: string): PastRun {
  const parsed = parseLine(line);
  if ("invalid" in parsed) throw new CannotRunError(`${place}: ${parsed.invalid} Delete that line to go on.`);
  const version = Reflect.get(Object(parsed.record), "version");
  if (typeof version === "number" && version > VERSION)
    throw new CannotRunError(`${place}: this release reads version ${VERSION}, not ${version}. Upgrade dotnet-parity.`);
  const { success, output, issues } = v.safeParse(PAST_RUN, parsed.record, { abortEarly: true });
  if (success) return output;
  const problem = `${v.getDotPath(issues[0]) ?? "the line"}: ${issues[0].message}`;
  throw new CannotRunError(`${place}: this is no line of a history: ${visible(shorten(problem, 200))}.`);
}
