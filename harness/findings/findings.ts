import { createHash } from "node:crypto";
import { caseKey } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import { verdictOf } from "../operations/verdict.ts";
import { addToBucket, type Bucket, type Buckets, smallest } from "./buckets.ts";
import { type KnownFailure, StandingFailures } from "./known.ts";
import { signatureOf } from "./signature.ts";
import { specifierOf } from "./syntax-traits.ts";
import { traitsOf } from "./traits.ts";

const MAX_TAIL_CASES = 5;
const MAX_TAIL_SHARE = 0.02;

export const STATUSES = ["new", "known", "fixed"] as const;
export type Status = (typeof STATUSES)[number];

/** Mismatches with one signature, shown by the smallest shrunk case among them. */
export interface Finding extends Comparison {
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

export type Group = Omit<Finding, "id" | "status" | "reason">;

/** `excuseOf` gives a reason to call a finding known that no entry matches. */
export function findingsOf(
  buckets: Buckets,
  known: readonly KnownFailure[],
  excuseOf: (finding: Group) => string | undefined = () => undefined,
): Finding[] {
  const standing = new StandingFailures(known);
  const drawn = Object.values(buckets).map((bucket) => ({
    ...bucket,
    shrunk: bucket.shrunk ?? standing.covering(bucket.examples[0] as Comparison),
  }));
  const titles = new Set(drawn.map((bucket) => signatureOf(shownOf(bucket))));
  const notDrawn = known
    .filter((entry) => verdictOf(entry) === "mismatch" && !titles.has(signatureOf(entry)))
    .map((shrunk) => ({ count: 0, cells: [], examples: [], shrunk }));
  const found = groupBuckets([...drawn, ...notDrawn], signatureOf).map((group): Finding => {
    const reason = standing.matching(group)?.reason ?? excuseOf(group);
    return { id: idOf(group.title), status: reason === undefined ? "new" : "known", ...group, reason };
  });
  const fixed = known.filter((entry) => verdictOf(entry) === "match").map(asFixed);
  return [...found.map((finding) => asTailOfKnown(finding, found) ?? finding), ...fixed].sort(
    (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || b.count - a.count || (a.id < b.id ? -1 : 1),
  );
}

/**
 * A specifier that is often wrong is also wrong in ways that come once in several runs, which the accepted run may
 * well have missed. So a handful of such cases is taken for more of the same. A longer run shows them as new.
 */
function asTailOfKnown(finding: Finding, all: readonly Finding[]): Finding | undefined {
  const specifier = miswrittenSpecifierOf(finding);
  if (!specifier || finding.status !== "new" || finding.count === 0 || finding.count > MAX_TAIL_CASES) return undefined;
  const kin = all.filter((other) => other.status === "known" && miswrittenSpecifierOf(other) === specifier);
  if (finding.count > MAX_TAIL_SHARE * kin.reduce((sum, { count }) => sum + count, 0)) return undefined;
  return { ...finding, status: "known", reason: `Too rare to tell from the known failures of ${specifier} formats.` };
}

function miswrittenSpecifierOf({ case: { op, type, format }, expected, actual }: Comparison): string | undefined {
  const isWrongText = op === "format" && type !== "datetime" && "ok" in expected && "ok" in actual;
  return isWrongText ? specifierOf(format).replace("none", "G") : undefined;
}

/** Buckets whose shrunk cases have the same title are one group. */
export function groupBuckets(buckets: readonly Bucket[], titleOf: (shown: Comparison) => string): Group[] {
  const groups: Buckets = {};
  const shownBy = new Map<string, Comparison[]>();
  for (const bucket of buckets) {
    const shown = shownOf(bucket);
    const title = titleOf(shown);
    addToBucket(groups, title, bucket);
    shownBy.set(title, smallest([...(shownBy.get(title) ?? []), shown]));
  }
  return Object.entries(groups).map(([title, { count, cells, examples }]) => ({
    count,
    title,
    ...bare(shownBy.get(title)?.[0] as Comparison),
    cells,
    examples,
  }));
}

function shownOf({ shrunk, examples }: Bucket): Comparison {
  return shrunk ?? (examples[0] as Comparison);
}

function asFixed(entry: KnownFailure): Finding {
  const title = `${traitsOf(entry.case).call}: agrees now`;
  return {
    id: idOf(caseKey(entry.case)),
    status: "fixed",
    count: 0,
    title,
    ...bare(entry),
    cells: [],
    examples: [],
    reason: entry.reason,
  };
}

function bare({ case: testCase, expected, actual, before }: Comparison): Comparison {
  return { case: testCase, expected, actual, before };
}

// It starts with a letter, so that `parity explain` cannot take it for a number.
export function idOf(text: string): string {
  return `f${createHash("sha256").update(text).digest("hex").slice(0, 8)}`;
}
