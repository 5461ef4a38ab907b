import { CannotRunError } from "../cannot-run.ts";
import { noShifts } from "../findings/shifts.ts";
import { noPasses } from "../guard/passes.ts";
import { visible } from "../text/visible.ts";
import { readPassed } from "./run-file.ts";
import type { FailOn, Finished, Run } from "./run-record.ts";
import { summarize } from "./summarize.ts";
import { sumTallies, type Tally } from "./tally.ts";

export interface Shard {
  readonly path: string;
  readonly run: Run;
}

/** The shards of one seed or sweep as one run. With `--cases`, that is the run that would have come out unsharded. */
export function merge(shards: readonly Shard[], failOn?: FailOn): Finished {
  const [first] = shards;
  if (!first) throw new CannotRunError("There is nothing to merge.");
  const plan = { ...first.run.plan, shard: undefined, failOn: failOn ?? first.run.plan.failOn };
  if (shards.length === 1 && !first.run.plan.shard)
    return { run: { ...first.run, plan }, passed: readPassed(first.path, first.run) };
  for (const shard of shards) checkBelongs(shard, first);
  checkComplete(shards, first.run.plan.shard?.count ?? 1);

  const { kind, seed, subject, runtime, icu, profile, knownFile, declaredSuites, forMerge } = first.run;
  const runs = shards.map(({ run }) => run);
  // Every shard checks the whole guard, so one of them speaks for all.
  const [worst] = runs.filter(({ guard }) => guard).sort((a, b) => b.regressed - a.regressed);
  return summarize(
    { kind, seed, subject, runtime, icu, profile, plan, knownFile, declaredSuites },
    {
      tally: sumTallies(runs.map((run) => tallyOf(run, !worst || run === worst))),
      guard: worst?.guard,
      known: forMerge?.known ?? [],
      seconds: runs.reduce((sum, { seconds }) => sum + seconds, 0),
      stopped: runs.find(({ stopped }) => stopped)?.stopped,
    },
  );
}

function checkBelongs({ path, run }: Shard, first: Shard): void {
  if (run.plan.shard && !run.forMerge)
    throw new CannotRunError(`${path} is a shard that did not finish. Run it again.`);
  if (!run.plan.shard) throw new CannotRunError(`${path} is not a shard: its run had no --shard.`);
  const [ours, theirs] = [identityOf(run), identityOf(first.run)];
  for (const [what, value] of Object.entries(ours)) {
    if (value !== theirs[what])
      throw new CannotRunError(visible(`${path} has the ${what} ${value}, but ${first.path} has ${theirs[what]}.`));
  }
}

function identityOf({ seed, subject, runtime, icu, profile, plan }: Run): Record<string, string> {
  const facts = {
    "swept range": plan.sweep,
    seed,
    subject,
    runtime,
    ICU: icu,
    profile,
    "shard count": plan.shard?.count,
    "case count": plan.cases,
    scope: plan.scope,
    "other build": plan.against,
  };
  return Object.fromEntries(Object.entries(facts).map(([what, value]) => [what, JSON.stringify(value) ?? "none"]));
}

function checkComplete(shards: readonly Shard[], count: number): void {
  const pathsOf = (index: number) =>
    shards.filter(({ run }) => run.plan.shard?.index === index).map(({ path }) => path);
  const indexes = Array.from({ length: count }, (_, offset) => offset + 1);
  const repeated = indexes.find((index) => pathsOf(index).length > 1);
  if (repeated) throw new CannotRunError(`Shard ${repeated}/${count} is repeated: ${pathsOf(repeated).join(" and ")}.`);
  const missing = indexes.filter((index) => pathsOf(index).length === 0).map((index) => `${index}/${count}`);
  if (missing.length > 0)
    throw new CannotRunError(
      `${missing.length > 1 ? "Shards" : "Shard"} ${missing.join(", ")} ${missing.length > 1 ? "are" : "is"} missing.`,
    );
}

function tallyOf(run: Run, hasShifts: boolean): Tally {
  return {
    ...run,
    unsupportedReasons: new Map(run.unsupportedReasons),
    buckets: run.forMerge?.buckets ?? {},
    shifts: (hasShifts && run.forMerge?.shifts) || noShifts(),
    passes: run.forMerge?.passes ?? noPasses(),
    driftedCultures: new Set(run.driftedCultures),
  };
}
