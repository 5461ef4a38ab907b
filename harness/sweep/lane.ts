import { setImmediate as letSignalsIn } from "node:timers/promises";
import { CannotRunError } from "../cannot-run.ts";
import { describeCase } from "../cases/describe.ts";
import type { Comparison } from "../cases/outcome.ts";
import { verdictOf } from "../operations/verdict.ts";
import type { Share } from "../run/blocks.ts";
import type { Rig } from "../run/rig.ts";
import { count, countMatches, emptyTally, type Tally } from "../run/tally.ts";
import type { Walk, WalkHash } from "../subjects/subject.ts";
import { type SweepRange, SweptCases } from "./range.ts";
import { joined, partOf, type Span } from "./spans.ts";
import { casesIn } from "./walk.ts";

export interface SweepWork {
  readonly range: SweepRange;
  readonly shard: Share | undefined;
  readonly left: readonly Span[];
  /** How many stretches the lanes have taken, in memory that they share. */
  readonly taken: Int32Array;
}

/** Some cases, and all that is kept of them. */
export interface Piece {
  readonly done: readonly Span[];
  readonly tally: Tally;
}

interface Block {
  /** The number of its first case. */
  readonly start: number;
  readonly walk: Walk;
}

/** Each block has a hash. A lane takes a stretch of them at a time, and asks for several hashes at once. */
const BLOCK_SIZE = 2048;
const MOST_AT_ONCE = 32;
const STRETCH_SIZE = MOST_AT_ONCE * BLOCK_SIZE;
const BATCH_SIZE = 512;
const REPORT_MS = 250;
/** A hash leaves no passing case for the guard or the causes, so this many stretches also give one from each block. */
const SAMPLED_STRETCHES = 32;
/** Neighbouring values are so alike that few of a kind are worth keeping. */
export const PASSES_OF_A_KIND = 200;
/** Such answers are too long to walk, and as cases they are kept within limits. */
const LONG_PRECISION = /^[a-z]0*[1-9]\d{4}/i;

/** Takes stretches until none is left, handing over what it has as it goes. Returns why it had to stop, if it did. */
export async function sweepLane(
  rig: Rig,
  { range, shard, left, taken }: SweepWork,
  signal: AbortSignal,
  onPiece: (piece: Piece) => void,
): Promise<{ failure?: string }> {
  const cases = new SweptCases(range, shard);
  const ledger = new Ledger(onPiece);
  let atOnce = 1;
  try {
    while (!signal.aborted) {
      const index = Atomics.add(taken, 0, 1);
      const stretch = partOf(left, STRETCH_SIZE, index);
      if (!stretch) break;
      for (const blocks = blocksOf(cases, stretch); blocks.length > 0 && !signal.aborted; ) {
        const askedAt = performance.now();
        await sweepBlocks(rig, blocks.splice(0, atOnce), index < SAMPLED_STRETCHES, ledger, signal);
        // A question cannot be interrupted, so a slow subject gets short ones.
        atOnce = performance.now() - askedAt > REPORT_MS ? Math.ceil(atOnce / 2) : Math.min(2 * atOnce, MOST_AT_ONCE);
        await letSignalsIn();
      }
    }
    return {};
  } catch (error) {
    if (error instanceof CannotRunError) return { failure: error.message };
    throw error;
  } finally {
    ledger.handOver();
  }
}

function blocksOf(cases: SweptCases, [first, end]: Span): Block[] {
  const blocks: Block[] = [];
  for (let start = first; start < end; ) {
    const walk = cases.walkOf([start, Math.min(start + BLOCK_SIZE, end)]);
    blocks.push({ start, walk });
    start += walk.count;
  }
  return blocks;
}

async function sweepBlocks(rig: Rig, blocks: Block[], isSampled: boolean, ledger: Ledger, signal: AbortSignal) {
  const [expected, actual] = await hashesOf(rig, blocks);
  const agrees = (index: number) => expected[index] !== undefined && expected[index] === actual[index];
  const agreeing = blocks.filter((_, index) => agrees(index));
  const samples = await rig.compare(isSampled ? agreeing.map(({ walk }) => casesIn(walk)(0)) : [], signal);
  for (const [index, block] of agreeing.entries()) ledger.addAgreeing(block, samples[index]);
  for (const [index, block] of blocks.entries()) {
    if (agrees(index) || signal.aborted) continue;
    await open(rig, block, expected[index] !== undefined && actual[index] !== undefined, ledger, signal);
  }
}

async function hashesOf({ oracle, subject }: Rig, blocks: Block[]): Promise<[WalkHash[], WalkHash[]]> {
  const walks = blocks.map(({ walk }) => walk);
  if (!oracle.walk || !subject.walk || walks.some(({ format = "" }) => LONG_PRECISION.test(format))) return [[], []];
  return Promise.all([oracle.walk(walks), subject.walk(walks)]);
}

/** Compares a block case by case. Where the hashes differed, it counts only once the difference has been seen again. */
async function open(rig: Rig, { start, walk }: Block, mustDiffer: boolean, ledger: Ledger, signal: AbortSignal) {
  const caseAt = casesIn(walk);
  const held: Comparison[] = [];
  let isExplained = !mustDiffer;
  for (let offset = 0; offset < walk.count && !signal.aborted; ) {
    const length = Math.min(BATCH_SIZE, walk.count - offset);
    const batch = Array.from({ length }, (_, index) => caseAt(offset + index));
    const comparisons = await rig.compare(batch, signal);
    held.push(...comparisons);
    offset += comparisons.length;
    isExplained ||= comparisons.some((comparison) => verdictOf(comparison) !== "match");
    if (isExplained) ledger.addCompared(start + offset - held.length, held.splice(0));
  }
  if (!isExplained && !signal.aborted)
    throw new CannotRunError(
      `The subject's answers vary. It disagreed with .NET somewhere in ${walk.count} values, and agreed on each when asked again. The first of them: ${describeCase(caseAt(0))}`,
    );
}

/** What a lane has done since it last handed that over. */
class Ledger {
  private done: Span[] = [];
  private tally = Ledger.newTally();
  private handedAt = performance.now();

  constructor(private readonly onPiece: (piece: Piece) => void) {}

  addAgreeing({ start, walk }: Block, sample: Comparison | undefined): void {
    if (sample) count(this.tally, sample, start);
    countMatches(this.tally, casesIn(walk)(0), walk.count - (sample ? 1 : 0));
    this.finish([start, start + walk.count]);
  }

  addCompared(start: number, comparisons: readonly Comparison[]): void {
    for (const [offset, comparison] of comparisons.entries()) count(this.tally, comparison, start + offset);
    this.finish([start, start + comparisons.length]);
  }

  handOver(): void {
    const piece = { done: joined(this.done), tally: this.tally };
    [this.done, this.tally, this.handedAt] = [[], Ledger.newTally(), performance.now()];
    this.onPiece(piece);
  }

  private finish(span: Span): void {
    this.done.push(span);
    if (performance.now() - this.handedAt > REPORT_MS) this.handOver();
  }

  private static newTally(): Tally {
    const tally = emptyTally();
    tally.passes.most = PASSES_OF_A_KIND;
    return tally;
  }
}
