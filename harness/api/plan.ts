import { randomInt } from "node:crypto";
import { PROFILE_NAMES } from "../../src/profile.ts";
import { CannotRunError } from "../cannot-run.ts";
import { DEFAULT_RUNTIME } from "../oracle/runtimes.ts";
import type { Share } from "../run/blocks.ts";
import { checkSubject } from "../run/open-subject.ts";
import type { RunPlan } from "../run/run.ts";
import { FAIL_ON } from "../run/run-record.ts";
import { readDeclaration } from "../subjects/declaration.ts";
import { library } from "../subjects/library.ts";
import type { SubjectModule } from "../subjects/subject.ts";
import {
  callback,
  oneOf,
  readEach,
  readOptions,
  readRuntime,
  SCOPE_READERS,
  satisfying,
  wholeNumber,
} from "./options.ts";
import type { Progress, RunOptions } from "./run-options.ts";

export interface Plan extends RunPlan {
  /** The subject, where it is an object in this process. `subject` is then only what a report prints. */
  readonly module?: SubjectModule | undefined;
}

const DEFAULT_CASES = 120_000;
const DEFAULT_TIMEOUT_MS = 5000;
const MAX_SHARDS = 10_000;

const readPath = satisfying<string>("a path", (raw) => typeof raw === "string" && raw !== "");
const readDuration = wholeNumber(1, 240 * 3_600_000);

const READERS = {
  ...SCOPE_READERS,
  subject: satisfying<SubjectModule | string>(
    "{ name, evaluate }, or text as --subject takes it",
    (raw) => typeof raw === "string" || typeof Object(raw).evaluate === "function",
  ),
  against: satisfying<string>("text as --against takes it", (raw) => typeof raw === "string"),
  cases: wholeNumber(1),
  timeMs: readDuration,
  seed: wholeNumber(Number.MIN_SAFE_INTEGER),
  shard: readShard,
  runtime: readRuntime,
  profile: oneOf(PROFILE_NAMES),
  jobs: wholeNumber(1, 256),
  timeoutMs: readDuration,
  known: satisfying<string>("a path", (raw) => typeof raw === "string"),
  failOn: oneOf(FAIL_ON),
  out: readPath,
  corpus: readPath,
  history: readPath,
  signal: satisfying<AbortSignal>("an AbortSignal", (raw) => typeof Object(raw).aborted === "boolean"),
  onProgress: callback<Progress>(),
  log: callback<string>(),
};

/** Checks the options and fills in their defaults, before time goes into building an oracle. */
export function planOf(options: RunOptions): Plan {
  const read = readOptions("run", options, READERS);
  const { subject = "library", against, runtime = DEFAULT_RUNTIME, timeMs } = read;
  const { suites, ops, types, cultures, formats, specifiers, timeZones, numberFormat } = read;
  const conflict = conflictIn(options);
  if (conflict) throw new CannotRunError(`run: ${conflict}`);
  return {
    ...(subject === library ? { subject: "library" } : subjectOf(subject)),
    against: against === undefined ? undefined : checkSubject(against),
    failOn: read.failOn,
    runtime: runtime.id,
    profile: read.profile ?? runtime.profile,
    timeoutMs: read.timeoutMs ?? DEFAULT_TIMEOUT_MS,
    seed: read.seed ?? randomInt(1e9),
    cases: timeMs === undefined ? (read.cases ?? DEFAULT_CASES) : undefined,
    timeMs,
    shard: read.shard,
    scope: { suites, ops, types, cultures, formats, specifiers, timeZones, numberFormat },
    jobs: read.jobs,
    knownFile: read.known,
  };
}

function conflictIn({ subject, against, known, cases, timeMs, shard, seed, jobs = 1 }: RunOptions): string | undefined {
  if (cases !== undefined && timeMs !== undefined) return "give cases or timeMs, but not both.";
  if (shard && seed === undefined) return "shard needs seed: shards are parts of one seed's cases.";
  if (against !== undefined && known !== undefined) return "give against or known, but not both.";
  if (typeof subject === "string" || subject === undefined || subject === library) return undefined;
  const needsProcess = against !== undefined ? "against" : jobs > 1 && "jobs";
  return needsProcess ? `${needsProcess} needs the path of the subject's module, not an object.` : undefined;
}

function subjectOf(given: SubjectModule | string): Pick<Plan, "subject" | "module"> {
  if (typeof given === "string") return { subject: checkSubject(given) };
  return { subject: `<the module of ${readDeclaration(given, "subject").name}>`, module: given };
}

function readShard(name: string, raw: unknown): Share {
  const part = wholeNumber(1, MAX_SHARDS);
  const { index, count } = readEach(name, raw, { index: part, count: part });
  if (index === undefined || count === undefined || index > count)
    throw new CannotRunError(`${name} must be a part of a whole, such as { index: 2, count: 8 }.`);
  return { index, count };
}
