import type { Verdict } from "./verdict.ts";

/** A cause is rare below this share of all mismatches. */
const RARE = 0.01;
/** A rare cause joins one of the same rule that has this many times its cases. */
const MUCH_COMMONER = 4;
const MAX_GUESSES = 3;

const REST = { causeId: "unexplained", title: "Unexplained: rarer differences", rule: undefined };

/**
 * Keeps the list of causes to what a maintainer would fix one by one. A rare way of breaking a rule goes under the
 * common one, since writing the rule anew mends both; and the rarer guesses are one. Each diagnosis stays as it is.
 */
export function foldRareCauses(verdicts: readonly Verdict[], counts: readonly number[]): Verdict[] {
  const sums = new Map<string, { verdict: Verdict; count: number }>();
  for (const [index, verdict] of verdicts.entries())
    sums.set(verdict.causeId, { verdict, count: (sums.get(verdict.causeId)?.count ?? 0) + (counts[index] ?? 0) });
  const causes = [...sums.values()].sort(
    (a, b) => b.count - a.count || (a.verdict.causeId < b.verdict.causeId ? -1 : 1),
  );
  const rare = RARE * counts.reduce((sum, count) => sum + count, 0);
  const proven = causes.filter(({ verdict }) => verdict.proof !== "none");
  const guesses = causes.filter(({ verdict }) => verdict.proof === "none" && verdict.rule);

  const moves = new Map<string, Pick<Verdict, "causeId" | "title" | "rule"> & Partial<Pick<Verdict, "proof">>>();
  for (const { verdict, count } of proven) {
    const main = proven.find((other) => other.verdict.rule?.id === verdict.rule?.id);
    if (!main || count >= rare || count * MUCH_COMMONER > main.count) continue;
    const { causeId, title, rule, proof } = main.verdict;
    moves.set(verdict.causeId, { causeId, title, rule, proof });
  }
  const minor = guesses.filter(({ count }, index) => index >= MAX_GUESSES || count < rare);
  for (const { verdict } of minor.length > 1 ? minor : []) moves.set(verdict.causeId, REST);
  return verdicts.map((verdict) => ({ ...verdict, ...moves.get(verdict.causeId) }));
}
