import type { Case } from "../cases/case.ts";
import type { Comparison } from "../cases/outcome.ts";
import type { Probe } from "../findings/buckets.ts";
import type { Pass } from "../guard/passes.ts";
import { sameOutcome } from "../operations/verdict.ts";
import type { Suspicion } from "./model.ts";
import type { Proof, Search } from "./search.ts";

// Many changes give the subject's answer to a tiny case by chance. The true one also gives its answers to the larger
// cases that were shrunk to it, does not spoil cases that it passed, and explains much else in the run.

export interface Evidence {
  readonly search: Search;
  /** Cases like the given one that the subject passed. */
  readonly passesLike: (testCase: Case) => readonly Pass[];
  /** Where the subject is a version of .NET, the ways that it is known to have. */
  readonly isExpected?: ((suspicion: Suspicion) => boolean) | undefined;
  /** The ways of the subject that the run has established and that show in a case, once they are known. */
  readonly habitsIn?: (sample: Comparison) => Proof;
}

/** A shrunk mismatch, with a few of the cases as drawn that came down to it. */
export interface Exhibit {
  readonly mismatch: Comparison;
  readonly samples: readonly Comparison[];
  readonly count: number;
  /** The feature that ablation showed the subject to lack. */
  readonly missing: string | undefined;
  readonly cultureData: Probe["cultureData"];
}

/** A proof that holds on an exhibit, and how the rest of the run bears it out. */
export interface Candidate {
  readonly proof: Proof;
  /** On how many samples it holds too. */
  readonly hits: number;
  /** The cases that the subject passed, and would fail if it were so. */
  readonly spoilt: readonly Pass[];
}

/** Scores this close say nothing, since a sample may have a second fault. */
const NOISE = 1;
const MAX_SPOILT_COUNTED = 6;

const spoiltByProof = new WeakMap<readonly Pass[], Map<Suspicion, Pass[]>>();

export function weigh(proofs: readonly Proof[], exhibit: Exhibit, evidence: Evidence): Candidate[] {
  return proofs.map((proof) => ({
    proof,
    hits: hitsOf(proof, exhibit.samples, evidence),
    spoilt: spoiltBy(proof, exhibit.mismatch, evidence),
  }));
}

/** Those that the exhibit's own evidence does not tell apart. */
export function bestOf(candidates: readonly Candidate[]): Candidate[] {
  // A version's way takes in several rules at once, so it is named only if no one rule does as well.
  const isOneRule = ({ proof }: Candidate) => Number(proof.every(({ experiment }) => !experiment.behaviours));
  const close = topBy(candidates, scoreOf, NOISE);
  const isOutdone = (one: Candidate) =>
    close.some((other) => other.hits > one.hits && other.spoilt.length <= one.spoilt.length);
  return topBy(
    close.filter((candidate) => !isOutdone(candidate)),
    isOneRule,
    0,
  );
}

export function isBorneOut({ hits, spoilt }: Candidate, { samples }: Exhibit): boolean {
  return samples.length === 0 ? spoilt.length <= 1 : hits > 0;
}

/** For each cause, how many mismatches it may stand for, marked down for each case in the run that speaks against it. */
export function standingsIn(
  candidatesOf: ReadonlyMap<Exhibit, readonly Candidate[]>,
): (suspicion: Suspicion) => number {
  const records = new Map<string, { support: number; hits: number; spoilt: Set<Pass> }>();
  for (const [{ count }, candidates] of candidatesOf) {
    const ranked = bestOf(candidates).sort((a, b) => scoreOf(b) - scoreOf(a));
    for (const [index, candidate] of ranked.entries()) {
      const key = causeKeyOf(candidate.proof[0] as Suspicion);
      if (ranked.slice(0, index).some(({ proof }) => causeKeyOf(proof[0] as Suspicion) === key)) continue;
      const record = records.get(key) ?? { support: 0, hits: 0, spoilt: new Set() };
      records.set(key, record);
      record.support += (count + 1) / (1 + scoreOf(ranked[0] as Candidate) - scoreOf(candidate));
      record.hits += 1 + candidate.hits;
      for (const pass of candidate.spoilt) record.spoilt.add(pass);
    }
  }
  return (suspicion) => {
    const record = records.get(causeKeyOf(suspicion));
    return record ? record.support * (record.hits / (record.hits + record.spoilt.size)) ** 4 : 0;
  };
}

/**
 * Another experiment of the same cause may stand in, as where each culture has another pattern. And a larger case may
 * show more of the subject's habits than the shrunk one does.
 */
export function hitsOf(proof: Proof, samples: readonly Comparison[], { search, habitsIn }: Evidence): number {
  const [{ rule, experiment }, second] = proof as [Suspicion, Suspicion?];
  const kin = second
    ? []
    : rule.experiments.filter((other) => other !== experiment && other.title === experiment.title);
  const proofs = [proof, ...kin.map((other) => [{ rule, experiment: other }])];
  const holdsAmongHabits = (sample: Comparison) => {
    const habits = habitsIn?.(sample) ?? [];
    const others = proof.filter((one) => habits.every((habit) => causeKeyOf(habit) !== causeKeyOf(one)));
    return habits.length > 0 && !search.holds(habits, sample) && search.holds([...habits, ...others], sample);
  };
  return samples.filter((sample) => proofs.some((each) => search.holds(each, sample)) || holdsAmongHabits(sample))
    .length;
}

export function scoreOf({ proof, hits, spoilt }: Candidate): number {
  const unlikely = proof.filter(({ experiment }) => experiment.isUnlikely).length;
  return hits - Math.min(spoilt.length, MAX_SPOILT_COUNTED) / 2 - 2 * NOISE * unlikely;
}

export function causeKeyOf({ rule, experiment }: Suspicion): string {
  return `${rule.id} ${experiment.title}`;
}

function spoiltBy(proof: Proof, mismatch: Comparison, { search, passesLike }: Evidence): Pass[] {
  const passes = passesLike(mismatch.case);
  const [first, second] = proof as [Suspicion, Suspicion?];
  const known = spoiltByProof.get(passes) ?? new Map<Suspicion, Pass[]>();
  spoiltByProof.set(passes, known);
  const isSpoilt = (pass: Pass) =>
    !sameOutcome(pass.case, pass.expected, search.predict(proof, pass.case, pass.expected));
  if (second) return passes.filter(isSpoilt);
  if (!known.has(first)) known.set(first, passes.filter(isSpoilt));
  return known.get(first) as Pass[];
}

function topBy<Item>(items: readonly Item[], measure: (item: Item) => number, tolerance: number): Item[] {
  const best = Math.max(...items.map(measure));
  return items.filter((item) => measure(item) >= best - tolerance);
}
