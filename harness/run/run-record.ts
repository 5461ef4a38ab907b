import type { ProfileName } from "../../src/index.ts";
import type { Scope } from "../cases/scope.ts";
import { diagnose } from "../explain/diagnose.ts";
import type { Buckets } from "../findings/buckets.ts";
import { type Finding, findingsOf } from "../findings/findings.ts";
import type { KnownFailure } from "../findings/known.ts";
import type { Share } from "./blocks.ts";
import type { Counts, Tally } from "./tally.ts";

export const RUN_VERSION = 1;

/** What was run, and against what. */
export interface RunHeader {
  readonly kind: "run" | "replay";
  /** `null` for a replay. */
  readonly seed: number | null;
  /** The subject's own name. */
  readonly subject: string;
  readonly runtime: string;
  readonly icu: string;
  readonly profile: ProfileName;
  /** What the command line asked for. */
  readonly plan: {
    readonly subject: string;
    readonly runtime?: string | undefined;
    readonly cases?: number | undefined;
    readonly timeMs?: number | undefined;
    readonly shard?: Share | undefined;
    readonly scope?: Scope | undefined;
    readonly files?: readonly string[] | undefined;
  };
  readonly knownFile: string;
}

export interface DiagnosedFinding extends Finding {
  readonly cause: string;
  readonly diagnosis: string;
}

/** The contents of run.json. */
export interface Run extends RunHeader, Counts {
  readonly version: typeof RUN_VERSION;
  /** `compared` and `unsupported` together. */
  readonly cases: number;
  readonly seconds: number;
  readonly finishedAt: string;
  /** `interrupted`, or why the run could not go on. */
  readonly stopped?: string | undefined;
  readonly findings: readonly DiagnosedFinding[];
  readonly cells: Readonly<Record<string, Counts>>;
  readonly classes: Readonly<Record<string, Counts>>;
  readonly unsupportedReasons: readonly (readonly [reason: string, cases: number])[];
  readonly driftedCultures: readonly string[];
  /** Only in a shard: what `merge` needs to arrive at the findings of an unsharded run. */
  readonly forMerge?: { readonly buckets: Buckets; readonly known: readonly KnownFailure[] } | undefined;
}

export interface Results {
  readonly tally: Tally;
  readonly known: readonly KnownFailure[];
  readonly seconds: number;
  readonly stopped?: string | undefined;
}

export function summarize(header: RunHeader, { tally, known, seconds, stopped }: Results): Run {
  const { compared, unsupported, mismatched, buckets } = tally;
  return {
    version: RUN_VERSION,
    ...header,
    cases: compared + unsupported,
    compared,
    unsupported,
    mismatched,
    seconds: Math.round(seconds * 100) / 100,
    finishedAt: new Date().toISOString(),
    stopped,
    findings: findingsOf(buckets, known).map((finding) => ({ ...finding, ...diagnose(finding) })),
    cells: sortedByKey(tally.cells),
    classes: sortedByKey(tally.classes),
    unsupportedReasons: [...tally.unsupportedReasons].sort(
      ([a, aCases], [b, bCases]) => bCases - aCases || (a < b ? -1 : 1),
    ),
    driftedCultures: [...tally.driftedCultures].sort(),
    forMerge: header.plan.shard && { buckets, known },
  };
}

function sortedByKey(table: Record<string, Counts>): Record<string, Counts> {
  return Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
}
