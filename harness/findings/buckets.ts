import { tidy } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";

/** Mismatches that look alike. */
export interface Bucket {
  count: number;
  /** The cells of the coverage grid that its cases lie in. */
  cells: string[];
  /** The smallest few, smallest first. Chosen by size, not arrival, so that shards add up to the same buckets. */
  examples: Comparison[];
  /** The first example, shrunk. */
  shrunk?: Comparison | undefined;
  probe?: Probe | undefined;
}

/** What the subject made of cases near a shrunk one. */
export interface Probe {
  /** The same case with other values, where it fails too. */
  readonly alike: readonly Comparison[];
  /** The feature of the case that ablation showed the subject to lack. */
  readonly missing?: string | undefined;
  /** Where the subject is a runtime whose own data for the culture gives its answer: the properties that do it. */
  readonly cultureData?: readonly string[] | undefined;
}

export type Buckets = Record<string, Bucket>;

const MAX_EXAMPLES = 3;

export function bucketOf(comparison: Comparison, cell: string): Bucket {
  return { count: 1, cells: [cell], examples: [{ ...comparison, case: tidy(comparison.case) }] };
}

export function addToBucket(buckets: Buckets, key: string, addition: Bucket): void {
  const bucket = buckets[key] ?? { count: 0, cells: [], examples: [] };
  buckets[key] = bucket;
  bucket.count += addition.count;
  if (addition.cells.some((cell) => !bucket.cells.includes(cell))) bucket.cells = union(bucket.cells, addition.cells);
  const kept = smallest([...bucket.examples, ...addition.examples]);
  if (kept[0] === addition.examples[0] && addition.shrunk)
    [bucket.shrunk, bucket.probe] = [addition.shrunk, addition.probe];
  // An outcome's text is a slice of a whole batch's output, which it would keep alive.
  bucket.examples = kept.map((example) => (addition.examples.includes(example) ? structuredClone(example) : example));
}

/** By key, so that nothing depends on the order in which mismatches arrived. */
export function inOrder(buckets: Buckets): Bucket[] {
  return Object.entries(buckets)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, bucket]) => bucket);
}

export function shownOf({ shrunk, examples }: Bucket): Comparison {
  return shrunk ?? (examples[0] as Comparison);
}

function union(a: readonly string[], b: readonly string[]): string[] {
  return [...new Set([...a, ...b])].sort();
}

/** A few distinct ones, smallest first. */
export function smallest(comparisons: readonly Comparison[]): Comparison[] {
  const sorted = comparisons.toSorted(
    (a, b) => textOf(a).length - textOf(b).length || Number(textOf(a) > textOf(b)) - Number(textOf(a) < textOf(b)),
  );
  return sorted
    .filter((comparison, index) => index === 0 || textOf(comparison) !== textOf(sorted[index - 1] as Comparison))
    .slice(0, MAX_EXAMPLES);
}

const texts = new WeakMap<Comparison, string>();

function textOf(comparison: Comparison): string {
  let text = texts.get(comparison);
  if (text === undefined) {
    text = JSON.stringify(comparison.case);
    texts.set(comparison, text);
  }
  return text;
}
