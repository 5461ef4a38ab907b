import type { ProfileName } from "../../src/index.ts";
import type { Scope } from "../cases/scope.ts";
import type { Cause } from "../causes/causes.ts";
import type { Finding } from "../findings/findings.ts";
import type { KnownFailure } from "../findings/known.ts";
import type { SweepRange } from "../sweep/range.ts";
import type { Share } from "./blocks.ts";
import type { Counts, Tally } from "./tally.ts";

export const RUN_VERSION = 1;

/** What was run, and against what. */
export interface RunHeader {
  readonly kind: "run" | "replay" | "sweep";
  /** `null` for a replay or a sweep. */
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
    readonly sweep?: SweepRange | undefined;
    readonly files?: readonly string[] | undefined;
    readonly against?: string | undefined;
    /** Default: `new`. */
    readonly failOn?: FailOn | undefined;
  };
  readonly knownFile: string;
  /** The suites that the subject declares, if not all. */
  readonly declaredSuites?: Scope["suites"];
}

export const FAIL_ON = ["new", "regression"] as const;
export type FailOn = (typeof FAIL_ON)[number];

export interface GuardRecord {
  readonly path: string;
  readonly cases: number;
  readonly checked: number;
  /** The fingerprints of its cases that have regressed. */
  readonly lost: readonly string[];
}

/** Cases whose answers have moved in one way. */
export interface Shifted {
  readonly cases: number;
  readonly groups: readonly Finding[];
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
  /** How many cases passed before, in the guard or in the other build, and do not now. */
  readonly regressed: number;
  /** Those cases in groups. Each example is a case that passed. */
  readonly regressions: readonly Finding[];
  readonly guard?: GuardRecord | undefined;
  /** What else has moved since the other build: it is right now, or wrong in another way. */
  readonly against?: { readonly mended: Shifted; readonly changed: Shifted } | undefined;
  /** The checksum of the file of passing cases beside this one. */
  readonly passed?: string | undefined;
  /** The commonest first. Each finding is in one. */
  readonly causes: readonly Cause[];
  readonly findings: readonly Finding[];
  readonly suites: Readonly<Record<string, Counts>>;
  readonly cells: Readonly<Record<string, Counts>>;
  readonly classes: Readonly<Record<string, Counts>>;
  readonly unsupportedReasons: readonly (readonly [reason: string, cases: number])[];
  readonly driftedCultures: readonly string[];
  /** Only in a shard: what `merge` needs to arrive at the findings of an unsharded run. */
  readonly forMerge?:
    | (Pick<Tally, "buckets"> & Partial<Pick<Tally, "shifts" | "passes">> & { readonly known: readonly KnownFailure[] })
    | undefined;
}

/** A run, and the cases that it passed as the text of a guard, for `accept` to take. */
export interface Finished {
  readonly run: Run;
  readonly passed?: string | undefined;
}
