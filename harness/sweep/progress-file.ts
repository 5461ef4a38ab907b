import { existsSync } from "node:fs";
import * as v from "valibot";
import { CannotRunError, messageOf } from "../cannot-run.ts";
import { readText } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";
import { BUCKETS, COUNTS, PASSES, TABLES } from "../run/run-file.ts";
import { emptyTally, sumTallies, type Tally } from "../run/tally.ts";
import { shorten, visible } from "../text/visible.ts";
import type { Piece } from "./lane.ts";
import { joined, sizeOf } from "./spans.ts";

export const PROGRESS_FILE = "sweep-progress.json";
const VERSION = 1;

/** How far a sweep has come. */
export interface Progress extends Piece {
  /** What it is a sweep of, by names that a message can use. Only a sweep with the same may go on from here. */
  readonly identity: Readonly<Record<string, string>>;
  readonly seconds: number;
}

const place = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const PROGRESS = v.pipe(
  v.object({
    version: v.literal(VERSION),
    identity: v.record(v.string(), v.string()),
    seconds: v.pipe(v.number(), v.minValue(0)),
    done: v.array(v.strictTuple([place, place])),
    tally: v.object({ ...COUNTS, ...TABLES, buckets: BUCKETS, passes: PASSES }),
  }),
  v.check(
    ({ done, tally }) => sizeOf(joined(done)) === tally.compared + tally.unsupported,
    "Its counts are not those of the cases that it calls done",
  ),
);

export function saveProgress(path: string, { tally, ...progress }: Progress): void {
  const { shifts: _, unsupportedReasons, driftedCultures, ...plain } = tally;
  const stored = { ...plain, unsupportedReasons: [...unsupportedReasons], driftedCultures: [...driftedCultures] };
  writeAtomically(path, `${JSON.stringify({ version: VERSION, ...progress, tally: stored })}\n`);
}

export function loadProgress(path: string): Progress | undefined {
  if (!existsSync(path)) return undefined;
  const refusal = (problem: string) =>
    new CannotRunError(`${path} cannot be resumed: ${visible(shorten(problem, 200))}. To start over, add --restart.`);
  const text = readText(path);
  let raw: unknown;
  try {
    raw = JSON.parse(text);
  } catch (error) {
    throw refusal(messageOf(error));
  }
  const version = Reflect.get(Object(raw), "version");
  if (typeof version === "number" && version > VERSION)
    throw refusal(`it has version ${version}, and this release reads up to ${VERSION}`);
  const { success, output, issues } = v.safeParse(PROGRESS, raw, { abortEarly: true });
  if (!success) throw refusal(`${v.getDotPath(issues[0]) ?? "the file"}: ${issues[0].message}`);
  const { identity, seconds, done, tally } = output;
  const revived = {
    ...emptyTally(),
    ...tally,
    unsupportedReasons: new Map(tally.unsupportedReasons),
    driftedCultures: new Set(tally.driftedCultures),
  };
  return { identity, seconds, done, tally: sumTallies([revived as Tally]) };
}
