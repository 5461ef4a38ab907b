import { createHash } from "node:crypto";
import fc from "fast-check";
import type { Case } from "../cases/case.ts";
import type { Scope } from "../cases/scope.ts";
import { casesArbitrary, suiteScopes } from "../operations/arbitrary.ts";

/** Part `index` of `count`, counting from 1. */
export interface Share {
  readonly index: number;
  readonly count: number;
}

/** Which of a seed's endless cases to take. Without `cases` there is no end. */
export interface Selection {
  readonly seed: number;
  readonly cases?: number | undefined;
  readonly shard?: Share | undefined;
}

const WHOLE: Share = { index: 1, count: 1 };

/** Each block is seeded apart, so any shard or thread can make its own without making the others. */
const BLOCK_SIZE = 500;

/**
 * Past this many blocks, each is of one suite, which is quicker to draw and answer because the same code keeps running.
 * The suites take turns by their weights, so a case is as likely as before.
 */
const MIXED_BLOCKS = 40;
/** Steps of this part of a circle stay evenly spread, whichever of them a shard takes. */
const GOLDEN_SECTION = 0.6180339887498949;

export interface Block {
  /** The place of its first case among all of the seed's. */
  readonly first: number;
  readonly cases: Case[];
}

export function* blocksOf(selection: Selection, scope: Scope): Generator<Case[], void> {
  for (const { cases } of numberedBlocksOf(selection, scope, WHOLE)) yield cases;
}

export function* numberedBlocksOf(selection: Selection, scope: Scope, lane: Share): Generator<Block, void> {
  const mixed = casesArbitrary(scope, BLOCK_SIZE);
  const turns = arbitrariesByTurn(scope);
  const { seed, cases, shard = WHOLE } = selection;
  const [start, end] = rangeOf(selection);
  // Shards of a counted run are consecutive ranges. Those of a timed run take turns.
  const [first, stride] = cases === undefined ? [shard.index - 1, shard.count] : [Math.floor(start / BLOCK_SIZE), 1];
  for (let block = first; block * BLOCK_SIZE < end; block += stride) {
    // A lane has an arc of the circle, and so only some suites: it need not warm up the code of the others.
    const angle = (block * GOLDEN_SECTION) % 1;
    if (Math.floor(angle * lane.count) !== lane.index - 1) continue;
    const arbitrary = (block >= MIXED_BLOCKS && turns[Math.floor(angle * turns.length)]) || mixed;
    const [drawn = []] = fc.sample(arbitrary, { seed: seedOfBlock(seed, block), numRuns: 1 });
    const skipped = Math.max(start - block * BLOCK_SIZE, 0);
    yield { first: block * BLOCK_SIZE + skipped, cases: drawn.slice(skipped, end - block * BLOCK_SIZE) };
  }
}

export function rangeOf({ cases, shard = WHOLE }: Selection): [start: number, end: number] {
  if (cases === undefined) return [0, Infinity];
  return [Math.floor((cases * (shard.index - 1)) / shard.count), Math.floor((cases * shard.index) / shard.count)];
}

function arbitrariesByTurn(scope: Scope): (fc.Arbitrary<Case[]> | undefined)[] {
  const turns = suiteScopes(scope) ?? [];
  const arbitraries = new Map([...new Set(turns)].map((turn) => [turn, casesArbitrary(turn, BLOCK_SIZE)]));
  return turns.map((turn) => arbitraries.get(turn));
}

function seedOfBlock(seed: number, block: number): number {
  return createHash("sha256").update(`${seed}/${block}`).digest().readInt32BE();
}
