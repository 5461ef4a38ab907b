import { createHash } from "node:crypto";
import { caseKey } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { verdictOf } from "../operations/verdict.ts";
import { addToBucket, type Bucket, type Buckets, inOrder, shownOf, smallest } from "./buckets.ts";
import { type KnownFailure, StandingFailures } from "./known.ts";
import { signatureOf } from "./signature.ts";
import { traitsOf } from "./traits.ts";

export const STATUSES = ["new", "known", "fixed"] as const;
export type Status = (typeof STATUSES)[number];

export interface Diagnosis {
  readonly causeId: string;
  /** A short name to filter by. `unknown` where the sentence only says what differs. */
  readonly cause: string;
  readonly diagnosis: string;
}

/** Mismatches with one signature and one cause, shown by the smallest shrunk case among them. */
export interface Finding extends Comparison, Diagnosis {
  /** The same in any run that finds the same signature. */
  readonly id: string;
  readonly title: string;
  readonly status: Status;
  /** How many of the run's cases it stands for. */
  readonly count: number;
  /** The cells of the coverage grid that those lie in. */
  readonly cells: readonly string[];
  /** A few of those, as they were drawn. */
  readonly examples: readonly Comparison[];
  /** From the known failures. */
  readonly reason?: string | undefined;
}

export type Group = Omit<Finding, "status" | "reason">;

/** One for each bucket, and whether it is proved. */
export type Diagnose = (buckets: readonly Bucket[]) => (Diagnosis & { readonly isProved: boolean })[];

/** `excuseOf` gives a reason to call a finding known that no entry stands for. */
export function findingsOf(
  buckets: Buckets,
  known: readonly KnownFailure[],
  diagnose: Diagnose,
  excuseOf: (finding: Group) => string | undefined = () => undefined,
): Finding[] {
  const standing = new StandingFailures(known);
  const drawn = inOrder(buckets).map((bucket) => ({
    ...bucket,
    shrunk: bucket.shrunk ?? standing.covering(bucket.examples[0] as Comparison),
  }));
  const failing = known.filter((entry) => verdictOf(entry) === "mismatch");
  const all = [
    ...failing.map((shrunk) => ({ count: 0, cells: [], examples: [], shrunk, probe: shrunk.probe })),
    ...drawn,
  ];
  const diagnoses = diagnose(all);

  // Accepting a failure accepts its proven cause, so a rare new symptom of that is known too.
  const isStanding = new Set(standing.entries);
  const reasons = new Map(
    failing.flatMap((entry, index) => {
      const { isProved, causeId } = diagnoses[index] as (typeof diagnoses)[number];
      return isProved && isStanding.has(entry) ? [[causeId, entry.reason] as const] : [];
    }),
  );
  const found = groupBuckets(all, diagnoses, signatureOf).map((group): Finding => {
    const reason = standing.matching(group)?.reason ?? reasons.get(group.causeId) ?? excuseOf(group);
    return { ...group, status: reason === undefined ? "new" : "known", reason };
  });
  const fixed = known.filter((entry) => verdictOf(entry) === "match").map(asFixed);
  return [...found, ...fixed].sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || byCount(a, b));
}

/** Buckets whose shrunk cases have the same title and cause are one group. The first cause of a title has its id. */
export function groupBuckets(
  buckets: readonly Bucket[],
  diagnoses: readonly Diagnosis[],
  titleOf: (shown: Comparison) => string,
): Group[] {
  const diagnosisOf = new Map(buckets.map((bucket, index) => [shownOf(bucket), diagnoses[index] as Diagnosis]));
  const sums: Buckets = {};
  const shownBy = new Map<string, Comparison>();
  const leadOf = new Map<string, Comparison>();
  const keepSmallest = (map: Map<string, Comparison>, key: string, shown: Comparison) =>
    map.set(key, smallest([map.get(key) ?? shown, shown])[0] as Comparison);
  for (const bucket of buckets) {
    const shown = shownOf(bucket);
    const title = titleOf(shown);
    const key = `${title} ${diagnosisOf.get(shown)?.causeId}`;
    addToBucket(sums, key, bucket);
    keepSmallest(shownBy, key, shown);
    keepSmallest(leadOf, title, shown);
  }
  return Object.entries(sums).map(([key, { count, cells, examples }]) => {
    const shown = shownBy.get(key) as Comparison;
    const title = titleOf(shown);
    const { causeId, cause, diagnosis } = diagnosisOf.get(shown) as Diagnosis;
    const id = idOf(leadOf.get(title) === shown ? title : key);
    return { id, count, title, ...bare(shown), cells, examples, causeId, cause, diagnosis };
  });
}

export function byCount(a: Group, b: Group): number {
  return b.count - a.count || (a.id < b.id ? -1 : 1);
}

function asFixed(entry: KnownFailure): Finding {
  return {
    id: idOf(caseKey(entry.case)),
    status: "fixed",
    count: 0,
    title: `${traitsOf(entry.case).call}: agrees now`,
    ...bare(entry),
    cells: [],
    examples: [],
    reason: entry.reason,
    causeId: "fixed",
    cause: "none",
    diagnosis: "The two agree.",
  };
}

function bare({ case: testCase, expected, actual, before }: Comparison): Comparison {
  return { case: testCase, expected, actual, before };
}

// It starts with a letter, so that `parity explain` cannot take it for a number.
export function idOf(text: string): string {
  return `f${createHash("sha256").update(text).digest("hex").slice(0, 8)}`;
}
