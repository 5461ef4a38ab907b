import { caseKey } from "../cases/case.ts";
import { type Comparison, partsOf } from "../cases/outcome.ts";
import { type Bucket, shownOf } from "../findings/buckets.ts";
import { splitAtDifference } from "../findings/difference.ts";
import type { Pass } from "../guard/passes.ts";
import { sameOutcome } from "../operations/verdict.ts";
import { quoteShort } from "../text/visible.ts";
import { rulesFor, suspectFor } from "./catalogue.ts";
import type { Suspicion } from "./model.ts";
import { type Ablation, ablationsOf } from "./probe.ts";
import { editing } from "./rule.ts";
import { otherCultureData } from "./rules/culture-data.ts";
import type { Proof, Search } from "./search.ts";
import {
  bestOf,
  type Candidate,
  causeKeyOf,
  type Evidence,
  type Exhibit,
  hitsOf,
  isBorneOut,
  scoreOf,
  standingsIn,
  weigh,
} from "./weigh.ts";

/** Why a mismatch is one. The first of a proof's changes is the one that it is filed under. */
export type Attribution = Proved | { readonly missing: Ablation } | undefined;

interface Proved {
  readonly proof: Proof;
  /** The subject passed cases that it would fail if it always did so. */
  readonly isPartial: boolean;
  /** The proof holds on the cases as drawn, but shrinking went on to one that is wrong in some further way. */
  readonly isOfSamples?: boolean;
  /** Another change that the evidence favours just as much. */
  readonly rival?: Suspicion | undefined;
}

const MAX_SAMPLES = 6;
const FLUKE_SHARE = 0.001;
/** A commoner cause takes in what it explains as well as a rarer one does; even against passing cases, if by this much. */
const DOMINANCE = 5;

/** One for each bucket. Each is decided in the light of all the others. */
export function attribute(buckets: readonly Bucket[], evidence: Evidence): Attribution[] {
  const exhibits = exhibitsOf(buckets, evidence.search);
  const inquest = new Inquest([...new Set(exhibits)], evidence);
  const attributions = new Map([...new Set(exhibits)].map((exhibit) => [exhibit, inquest.decide(exhibit)]));
  // What was learnt from later exhibits may explain earlier ones.
  for (const [exhibit, attribution] of attributions) attributions.set(exhibit, attribution ?? inquest.retry(exhibit));
  dropFlukes(attributions);
  return exhibits.map((exhibit) => attributions.get(exhibit));
}

/** A cause that stands for next to nothing, and that passing cases speak against, most likely fits by chance. */
function dropFlukes(attributions: Map<Exhibit, Attribution>): void {
  const keyOf = (attribution: Attribution) =>
    attribution && "proof" in attribution && causeKeyOf(attribution.proof[0] as Suspicion);
  const weights = new Map<unknown, number>();
  let total = 0;
  for (const [{ count }, attribution] of attributions) {
    const isContradicted = attribution && "proof" in attribution && attribution.isPartial;
    weights.set(keyOf(attribution), (weights.get(keyOf(attribution)) ?? 0) + (isContradicted ? count : Infinity));
    total += count;
  }
  for (const [exhibit, attribution] of attributions)
    if ((weights.get(keyOf(attribution)) ?? 0) < FLUKE_SHARE * total) attributions.set(exhibit, undefined);
}

class Inquest {
  private readonly singles = new Map<Exhibit, readonly Candidate[]>();
  private readonly standingOf: (suspicion: Suspicion) => number;
  /** The changes that alone explain some exhibit and its samples, and how many mismatches each cause has so. */
  private readonly established = new Set<Suspicion>();
  private readonly counts = new Map<string, number>();
  private readonly habits = new Map<Comparison, Proof>();

  constructor(
    exhibits: readonly Exhibit[],
    private readonly evidence: Evidence,
  ) {
    const flawless = new Set<Suspicion>();
    for (const exhibit of exhibits.toSorted((a, b) => b.count - a.count)) {
      const isFlawless = ({ hits, spoilt }: Candidate) =>
        hits === exhibit.samples.length && hits > 1 && spoilt.length === 0;
      const holding = [...flawless]
        .map((suspicion) => [suspicion])
        .filter((proof) => evidence.search.holds(proof, exhibit.mismatch));
      // Most exhibits are more of what has been seen, and the whole catalogue could not do better.
      const seen = evidence.search.canTry(exhibit.mismatch) ? weigh(holding, exhibit, evidence) : [];
      const candidates = seen.some(isFlawless)
        ? seen
        : weigh(evidence.search.singles(exhibit.mismatch), exhibit, evidence);
      this.singles.set(exhibit, candidates);
      for (const { proof } of candidates.filter(isFlawless))
        if (!proof[0]?.experiment.isFitted) flawless.add(proof[0] as Suspicion);
    }
    this.standingOf = standingsIn(this.singles);
    for (const [{ count }, candidates] of this.singles) {
      const { proof: [winner] = [], hits = 0 } = this.choose(candidates) ?? {};
      if (!winner || hits === 0) continue;
      this.established.add(winner);
      this.counts.set(causeKeyOf(winner), this.countOf(winner) + count);
    }
  }

  /** From the strongest kind of evidence to the weakest. */
  decide(exhibit: Exhibit): Attribution {
    const { mismatch } = exhibit;
    const { search, isExpected } = this.evidence;
    const known = isExpected && search.fewestOf(mismatch, isExpected);
    if (known) return { proof: known, isPartial: false };
    if (exhibit.cultureData) return { proof: [otherCultureData(exhibit.cultureData)], isPartial: false };
    const single = this.singleFor(exhibit);
    const missing = this.missingIn(exhibit);
    // Many changes end in the same refusal, so one that the run contradicts says less than ablation does.
    if (single && !(missing && single.spoilt.length > 1 && "error" in mismatch.actual))
      return { ...this.proved(single), rival: this.rivalOf(single, exhibit) };
    if (single && missing) return { missing };

    const rules = new Set(rulesFor(mismatch.case));
    const likely = [...this.established].filter(({ rule }) => rules.has(rule));
    const habitsIn = (sample: Comparison) => this.habitsIn(sample);
    const chosen = (proofs: Proof[]) => this.choose(weigh(proofs, exhibit, { ...this.evidence, habitsIn }));
    const likelyPair = chosen(search.pairsAmong(mismatch, likely));
    if (likelyPair) return this.proved(likelyPair);
    if (missing) return this.substitutionIn(exhibit, exhibit.samples.length) ?? { missing };
    for (const proofsOf of [
      () => search.beyond(mismatch, habitsIn(mismatch)),
      () => search.pairsToward(mismatch, likely),
    ]) {
      const candidate = chosen(proofsOf());
      if (!candidate || !isBorneOut(candidate, exhibit)) continue;
      if (candidate.hits > 1) this.learn(candidate.proof);
      return this.proved(candidate);
    }
    return this.fromSamples(exhibit) ?? this.substitutionIn(exhibit);
  }

  retry(exhibit: Exhibit): Attribution {
    const habitsIn = (sample: Comparison) => this.habitsIn(sample);
    const proofs = this.evidence.search.beyond(exhibit.mismatch, habitsIn(exhibit.mismatch));
    const candidate = this.choose(weigh(proofs, exhibit, { ...this.evidence, habitsIn }));
    return candidate && isBorneOut(candidate, exhibit) ? this.proved(candidate) : undefined;
  }

  /** A way that never shows alone, since a commoner one always comes with it. */
  private learn(proof: Proof): void {
    for (const suspicion of proof) this.established.add(suspicion);
    this.habits.clear();
  }

  private habitsIn(mismatch: Comparison): Proof {
    const habits = this.habits.get(mismatch) ?? this.evidence.search.habitsIn(mismatch, [...this.established]);
    this.habits.set(mismatch, habits);
    return habits;
  }

  /** What else fits a mismatch as well, where there are no other cases to tell them apart. */
  private rivalOf({ proof: [chosen] }: Candidate, exhibit: Exhibit): Suspicion | undefined {
    if (exhibit.samples.length > 0 || this.established.has(chosen as Suspicion)) return undefined;
    return bestOf(this.singles.get(exhibit) ?? [])
      .flatMap(({ proof }) => proof)
      .find(({ experiment }) => experiment.title !== chosen?.experiment.title);
  }

  private choose(candidates: readonly Candidate[]): Candidate | undefined {
    const standing = ({ proof }: Candidate) => Math.min(...proof.map(this.standingOf));
    return bestOf(candidates).sort((a, b) => standing(b) - standing(a) || scoreOf(b) - scoreOf(a))[0];
  }

  private singleFor(exhibit: Exhibit): Candidate | undefined {
    const all = this.singles.get(exhibit) ?? [];
    const best = this.choose(all);
    if (!best) return undefined;
    const countOf = ({ proof }: Candidate) => this.countOf(proof[0] as Suspicion);
    const takesIn = (other: Candidate) =>
      other.hits >= best.hits &&
      countOf(other) > countOf(best) * (other.spoilt.length > best.spoilt.length + 1 ? DOMINANCE : 1);
    const [commonest] = all.filter(takesIn).sort((a, b) => countOf(b) - countOf(a));
    if (commonest) return commonest;
    return isBorneOut(best, exhibit) || best.proof.every((suspicion) => this.established.has(suspicion))
      ? best
      : undefined;
  }

  /** What ablation showed, unless the run itself has more cases in which the feature works than chance would give. */
  private missingIn({ mismatch, missing, count }: Exhibit): Ablation | undefined {
    const ablation = missing && ablationsOf(mismatch.case).find(({ feature }) => feature.name === missing);
    if (!ablation) return undefined;
    const works = (pass: Pass) => {
      const removal = ablation.rule.concerns(pass.case) && ablation.feature.without(pass.case);
      return (
        removal && !sameOutcome(pass.case, pass.expected, this.evidence.search.model({ ...pass.case, ...removal }))
      );
    };
    const passes = this.evidence.passesLike(mismatch.case).filter(({ expected }) => "ok" in expected);
    return passes.filter(works).length > Math.max(passes.length, count / 5) / 10 ? undefined : ablation;
  }

  private fromSamples({ samples }: Exhibit): Proved | undefined {
    const holds = (suspicion: Suspicion) => hitsOf([suspicion], samples, this.evidence) > samples.length / 2;
    const suspicion = [...this.established].find(holds);
    return suspicion && { proof: [suspicion], isPartial: false, isOfSamples: true };
  }

  /** One text for another. That fits any one mismatch, so it counts only if it also gives other answers. */
  private substitutionIn(
    { mismatch: { case: testCase, expected, actual }, samples }: Exhibit,
    leastHits = 0,
  ): Proved | undefined {
    if (!("ok" in expected && "ok" in actual)) return undefined;
    const { left, right } = splitAtDifference(expected.ok, actual.ok);
    if (left === "" || /\d/.test(left + right) || expected.ok.replaceAll(left, () => right) !== actual.ok)
      return undefined;
    const rule = suspectFor(testCase);
    const title = `${rule.name}: ${quoteShort(left, 20)} is written as ${quoteShort(right, 20)}`;
    const proof = [{ rule, experiment: editing(title, (text) => text.replaceAll(left, () => right)) }];
    return hitsOf(proof, samples, this.evidence) >= Math.max(leastHits, 2) ? { proof, isPartial: false } : undefined;
  }

  /** Fixing the commoner of two changes leaves the case failing, so it counts for the rarer. */
  private proved({ proof, spoilt }: Candidate): Proved {
    return { proof: proof.toSorted((a, b) => this.countOf(a) - this.countOf(b)), isPartial: spoilt.length > 1 };
  }

  private countOf(suspicion: Suspicion): number {
    return this.counts.get(causeKeyOf(suspicion)) ?? 0;
  }
}

/** For each bucket. Those that were shrunk to the same mismatch share one. */
function exhibitsOf(buckets: readonly Bucket[], search: Search): Exhibit[] {
  const keys = buckets.map(shownOf).map((shown) => caseKey(shown.case) + partsOf(shown.actual));
  const alike = new Map<string, Bucket[]>();
  for (const [index, key] of keys.entries()) alike.set(key, [...(alike.get(key) ?? []), buckets[index] as Bucket]);
  const exhibits = new Map([...alike].map(([key, own]) => [key, exhibitOf(own, search)]));
  return keys.map((key) => exhibits.get(key) as Exhibit);
}

function exhibitOf(buckets: readonly Bucket[], search: Search): Exhibit {
  const mismatch = shownOf(buckets[0] as Bucket);
  const own = caseKey(mismatch.case);
  const drawn = buckets.flatMap(({ examples }) => examples).filter((example) => caseKey(example.case) !== own);
  const count = Math.min(drawn.length, MAX_SAMPLES);
  const spread = Array.from(
    { length: count },
    (_, index) => drawn[Math.floor((index * drawn.length) / count)] as Comparison,
  );
  const { alike = [], missing, cultureData } = buckets.find(({ probe }) => probe)?.probe ?? {};
  return {
    mismatch,
    samples: [...spread, ...alike].filter((sample) => search.canTry(sample)),
    count: buckets.reduce((sum, bucket) => sum + bucket.count, 0),
    missing,
    cultureData,
  };
}
