import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { PROFILE_NAMES } from "../../src/profile.ts";
import { CannotRunError, messageOf } from "../cannot-run.ts";
import { toOutcome } from "../cases/outcome.ts";
import { readText } from "../files/read.ts";
import { STATUSES } from "../findings/findings.ts";
import { checksumOf } from "../guard/guard-file.ts";
import { tryReadCase } from "../operations/read-case.ts";
import { SWEPT_TYPES } from "../sweep/domain.ts";
import { shorten, visible } from "../text/visible.ts";
import { FAIL_ON, RUN_VERSION, type Run } from "./run-record.ts";
import { withCauses } from "./summarize.ts";
import type { Counts } from "./tally.ts";

export const PASSED_FILE = "passed.guard";
/** A copy of the last run.json that a replay did not write. */
export const LAST_RUN_FILE = "last-run.json";

const amount = v.pipe(v.number(), v.minValue(0));
const names = v.optional(v.array(v.string()));
export const COUNTS: Record<keyof Counts, v.GenericSchema<number>> = {
  compared: amount,
  mismatched: amount,
  unsupported: amount,
};
const outcome = v.custom((raw) => toOutcome(raw) !== undefined, "Expected an outcome");
const comparison = {
  case: v.custom((raw) => !("invalid" in tryReadCase(raw)), "Expected a valid case"),
  expected: outcome,
  actual: outcome,
  before: v.optional(outcome),
};
const examples = v.array(v.object(comparison));
const findings = v.array(
  v.object({
    id: v.pipe(v.string(), v.regex(/^\w+$/)),
    status: v.picklist(STATUSES),
    count: amount,
    title: v.string(),
    ...comparison,
    cells: v.array(v.string()),
    examples,
    reason: v.optional(v.string()),
    cause: v.string(),
    diagnosis: v.string(),
  }),
);
const shifted = v.object({ cases: amount, groups: findings });
const probe = v.optional(v.object({ alike: examples, missing: v.optional(v.string()), cultureData: names }));
export const BUCKETS: v.GenericSchema = v.record(
  v.string(),
  v.object({
    count: amount,
    cells: v.array(v.string()),
    examples: v.pipe(examples, v.nonEmpty()),
    shrunk: v.optional(v.object(comparison)),
    probe,
  }),
);
const stratum = v.object({ hasMismatch: v.boolean(), kept: v.array(v.tuple([amount, v.string()])) });
export const PASSES: v.GenericSchema = v.object({ strata: v.record(v.string(), stratum) });
export const TABLES: {
  readonly suites: v.GenericSchema;
  readonly cells: v.GenericSchema;
  readonly classes: v.GenericSchema;
  readonly unsupportedReasons: v.GenericSchema<[string, number][]>;
  readonly driftedCultures: v.GenericSchema<string[]>;
} = {
  suites: v.optional(v.record(v.string(), v.object(COUNTS)), {}),
  cells: v.record(v.pipe(v.string(), v.includes("/")), v.object(COUNTS)),
  classes: v.record(v.string(), v.object(COUNTS)),
  unsupportedReasons: v.array(v.tuple([v.string(), amount])),
  driftedCultures: v.array(v.string()),
};

const RUN = v.object({
  kind: v.picklist(["run", "replay", "sweep"]),
  seed: v.nullable(v.number()),
  subject: v.string(),
  runtime: v.string(),
  icu: v.string(),
  profile: v.picklist(PROFILE_NAMES),
  plan: v.object({
    subject: v.string(),
    runtime: v.optional(v.string()),
    cases: v.optional(amount),
    timeMs: v.optional(amount),
    shard: v.optional(v.object({ index: amount, count: amount })),
    scope: v.optional(v.object({ suites: names, ops: names, types: names, cultures: names, formats: names })),
    sweep: v.optional(
      v.object({
        type: v.picklist(SWEPT_TYPES),
        from: v.optional(v.string()),
        to: v.optional(v.string()),
        formats: v.array(v.string()),
        cultures: v.array(v.string()),
      }),
    ),
    files: names,
    against: v.optional(v.string()),
    failOn: v.optional(v.picklist(FAIL_ON)),
  }),
  knownFile: v.string(),
  declaredSuites: names,
  cases: amount,
  ...COUNTS,
  seconds: amount,
  finishedAt: v.string(),
  stopped: v.optional(v.string()),
  regressed: v.optional(amount),
  regressions: v.optional(findings),
  guard: v.optional(v.object({ path: v.string(), cases: amount, checked: amount, lost: v.array(v.string()) })),
  against: v.optional(v.object({ mended: shifted, changed: shifted })),
  passed: v.optional(v.string()),
  causes: v.optional(
    v.array(
      v.object({
        id: v.string(),
        title: v.string(),
        rule: v.string(),
        verified: v.boolean(),
        count: amount,
        agreeAfter: amount,
        example: v.object(comparison),
        findings: v.array(v.string()),
      }),
    ),
  ),
  findings,
  ...TABLES,
  forMerge: v.optional(
    v.object({
      buckets: BUCKETS,
      shifts: v.optional(v.object({ regressed: BUCKETS, mended: BUCKETS, changed: BUCKETS })),
      passes: v.optional(PASSES),
      known: v.array(v.object({ ...comparison, reason: v.string(), accepted: v.optional(outcome), probe })),
    }),
  ),
});

/** Reads a run.json, or the one in a folder. */
export function readRunFile(given: string): Run {
  const path = runFilePath(given);
  const raw = parseJson(path);
  const version = typeof raw === "object" && raw !== null && "version" in raw ? raw.version : undefined;
  if (typeof version === "number" && version > RUN_VERSION) {
    throw new CannotRunError(
      `${path} has version ${version}, and this release reads up to ${RUN_VERSION}. Upgrade dotnet-parity.`,
    );
  }
  const [issue] = v.safeParse(RUN, raw, { abortEarly: true }).issues ?? [];
  if (issue)
    throw new CannotRunError(
      `${path} is not a run.json: ${visible(shorten(`${v.getDotPath(issue) ?? "the file"}: ${issue.message}`, 200))}.`,
    );
  // The first release wrote none of these.
  const run = { regressed: 0, regressions: [], suites: {}, ...(raw as Partial<Run>) } as Run;
  return run.causes ? run : withCauses(run);
}

/** The cases that a run passed, if its own file of them is still beside it. */
export function readPassed(given: string, { passed }: Run): string | undefined {
  const path = join(dirname(runFilePath(given)), PASSED_FILE);
  const text = passed !== undefined && existsSync(path) ? readText(path).replaceAll("\r\n", "\n") : undefined;
  return text !== undefined && checksumOf([text]) === passed ? text : undefined;
}

function runFilePath(given: string): string {
  return statSync(given, { throwIfNoEntry: false })?.isDirectory() ? join(given, "run.json") : given;
}

function parseJson(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CannotRunError(`${path} is not a run.json: ${visible(messageOf(error))}.`);
  }
}
