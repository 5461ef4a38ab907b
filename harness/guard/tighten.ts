import { caseKey } from "../cases/case.ts";
import type { GuardCase } from "./guard-line.ts";
import { stratumOf } from "./passes.ts";

/** Past this, a file would grow by a megabyte with each run that is accepted, and guard little more. */
const FULL_GUARD = 50_000;
/** Even a full guard takes in a kind of case of which it has fewer than this. */
const FEW = 8;

/** Those of the passing cases that join a guard: all while there is room, the kinds that it has least of first. */
export function joining(
  present: readonly GuardCase[],
  passing: readonly GuardCase[],
): { added: GuardCase[]; leftOut: number } {
  const keys = new Set(present.map((entry) => caseKey(entry.case)));
  const fresh = [...new Map(passing.map((entry) => [caseKey(entry.case), entry]))]
    .filter(([key]) => !keys.has(key))
    .map(([, entry]) => entry);
  const room = FULL_GUARD - present.length;
  if (fresh.length <= room) return { added: fresh, leftOut: 0 };

  const sizes = new Map<string, number>();
  const takeTurn = (entry: GuardCase) => {
    const key = stratumOf(entry);
    const turn = sizes.get(key) ?? 0;
    sizes.set(key, turn + 1);
    return { entry, turn };
  };
  present.forEach(takeTurn);
  const added = fresh
    .map(takeTurn)
    .sort((a, b) => a.turn - b.turn)
    .filter(({ turn }, index) => index < room || turn < FEW)
    .map(({ entry }) => entry);
  return { added, leftOut: fresh.length - added.length };
}
