import { CannotRunError } from "../cannot-run.ts";
import type { Case } from "../cases/case.ts";
import type { Scope } from "../cases/scope.ts";
import { alikeTogether, uniform } from "./alike-together.ts";
import { numberedBlocksOf, type Selection, type Share } from "./blocks.ts";
import type { Rig } from "./rig.ts";
import { count, emptyTally, type Tally } from "./tally.ts";

export interface LaneWork {
  readonly selection: Selection;
  readonly scope: Scope;
  readonly lane: Share;
  /** Whether like cases are asked together, all in one shape. Not of a program, which thirty crashes in a row end. */
  readonly isRegrouped?: boolean;
}

export interface LaneResult {
  readonly tally: Tally;
  /** Why it had to stop, after some cases had been compared. */
  readonly failure?: string | undefined;
}

/** The main loop. One block is in flight while the next is drawn, and no more, so memory stays flat. */
export async function runLane(
  rig: Rig,
  { selection, scope, lane, isRegrouped }: LaneWork,
  signal: AbortSignal,
  onBlock: (tally: Tally) => void,
): Promise<LaneResult> {
  const tally = emptyTally();
  const blocks = numberedBlocksOf(selection, scope, lane);
  try {
    for (let block = blocks.next(); !block.done && !signal.aborted; ) {
      const { first, cases: drawn } = block.value;
      const cases = isRegrouped ? drawn.map(uniform) : drawn;
      const order = isRegrouped ? alikeTogether(cases) : [...cases.keys()];
      const comparing = rig.compare(
        order.map((index) => cases[index] as Case),
        signal,
      );
      block = blocks.next();
      for (const [index, comparison] of (await comparing).entries())
        count(tally, comparison, first + (order[index] as number));
      onBlock(tally);
    }
    return { tally };
  } catch (error) {
    if (error instanceof CannotRunError && tally.compared > 0) return { tally, failure: error.message };
    throw error;
  }
}
