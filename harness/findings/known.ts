import type { Comparison, Outcome } from "../cases/outcome.ts";
import { verdictOf } from "../operations/verdict.ts";
import type { Probe } from "./buckets.ts";
import { broadDifferenceOf, differenceOf, hasFreeText } from "./difference.ts";
import { essenceOf, signatureOf } from "./signature.ts";
import { SubsetIndex } from "./subset-index.ts";
import { traitsOf } from "./traits.ts";

/** An entry of a known-failure file, with what its case comes to now. */
export interface KnownFailure extends Comparison {
  readonly reason: string;
  /** What the subject answered when the entry was accepted. One that was typed in may lack it. */
  readonly accepted?: Outcome | undefined;
  probe?: Probe | undefined;
}

/** The known failures that still fail as they did when they were accepted, arranged for looking up. */
export class StandingFailures {
  readonly entries: readonly KnownFailure[];
  private readonly bySignature = new Map<string, KnownFailure>();
  private readonly byNeeds = new SubsetIndex<KnownFailure>();
  private readonly byTraits = new SubsetIndex<KnownFailure>();

  constructor(known: readonly KnownFailure[]) {
    this.entries = known.filter(failsAsAccepted);
    for (const entry of this.entries) {
      const signature = signatureOf(entry);
      if (!this.bySignature.has(signature)) this.bySignature.set(signature, entry);
      if (isOpenEnded(entry)) this.byNeeds.add(needLabels(entry), entry);
      this.byTraits.add(traitLabels(entry, [hasFreeText(entry) ? broadDifferenceOf : differenceOf]), entry);
    }
  }

  /** The one that a shrunk mismatch is, or is with more going on. */
  matching(shrunk: Comparison): KnownFailure | undefined {
    return this.bySignature.get(signatureOf(shrunk)) ?? this.byNeeds.find(needLabels(shrunk));
  }

  /** Where nothing was shrunk, as in a replay: the one that the mismatch is, or might have shrunk to. */
  covering(mismatch: Comparison): KnownFailure | undefined {
    if (this.entries.length === 0) return undefined;
    return this.byTraits.find(traitLabels(mismatch, [differenceOf, broadDifferenceOf])) ?? this.matching(mismatch);
  }
}

/** An entry that has gone from a wrong sign to a crash, say, excuses nothing any more. */
function failsAsAccepted(entry: KnownFailure): boolean {
  const then = { ...entry, actual: entry.accepted ?? entry.actual };
  return verdictOf(entry) === "mismatch" && signatureOf(then) === signatureOf(entry);
}

/** The features of free text combine without end, so a failure that is about one stands for its combinations too. */
function isOpenEnded(entry: Comparison): boolean {
  return hasFreeText(entry) && essenceOf(entry).needs.some((need) => need !== "custom format");
}

function needLabels(shrunk: Comparison): string[] {
  const { call, needs, difference } = essenceOf(shrunk);
  return [`${call}: ${difference}`, ...needs];
}

function traitLabels(mismatch: Comparison, kinds: readonly ((mismatch: Comparison) => string)[]): string[] {
  const { call, syntax, value, provider } = traitsOf(mismatch.case);
  const labelled = Object.entries({ syntax, value, provider }).flatMap(([list, traits]) =>
    traits.map((trait) => `${list} ${trait}`),
  );
  return [...new Set([...kinds.map((kindOf) => `${call}: ${kindOf(mismatch)}`), ...labelled])];
}
