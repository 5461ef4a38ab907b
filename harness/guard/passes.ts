import type { Case } from "../cases/case.ts";
import type { Comparison, Outcome } from "../cases/outcome.ts";
import { Numbering } from "../findings/numbering.ts";
import { hasProviderTrait, leadingSyntaxOf } from "../findings/traits.ts";
import { valueTraitsOf } from "../findings/value-traits.ts";
import { needsClock } from "../operations/evaluate.ts";

/** Cases that are alike, of which a long run needs only a few. */
interface Stratum {
  /** The subject failed one of them, so those that it passed are near misses. */
  hasMismatch: boolean;
  /** The first that it passed. Cases are random, so that is a fair sample, and the same however a run is split up. */
  kept: [ordinal: number, json: string][];
}

/** A bounded choice of the cases that a subject passed, from which its guard is made. */
export interface Passes {
  readonly strata: Record<string, Stratum>;
  size: number;
  /** No stratum can have more than this many in the final choice. */
  most: number;
}

export type Pass = Pick<Comparison, "case" | "expected">;

const MAX_CHOSEN = 20_000;
/** A stratum with near misses gets this many times the share of another. */
const NEAR_MISS_WEIGHT = 4;
const SIMILAR_PER_STRATUM = 2;
const TRIM_EVERY = MAX_CHOSEN / 4;

const [OPS, TYPES, SYNTAX, VALUES] = [new Numbering(256), new Numbering(64), new Numbering(512), new Numbering(64)];
/** Of the strata, each joined only once. */
const names = new Map<number, string>();

export function noPasses(): Passes {
  return { strata: {}, size: 0, most: MAX_CHOSEN };
}

export function stratumOf(
  { case: testCase, expected }: Pass,
  values: readonly string[] = valueTraitsOf(testCase),
): string {
  const { op, type, from = "", to = "" } = testCase;
  const syntax = leadingSyntaxOf(testCase);
  const isProvided = hasProviderTrait(testCase);
  const isError = "error" in expected;
  const call = TYPES.append(TYPES.append(OPS.append(0, op), type ?? from), to);
  const key = VALUES.append(SYNTAX.append(call, syntax), values[0]) * 4 + (isProvided ? 2 : 0) + (isError ? 1 : 0);
  let name = names.get(key);
  if (name === undefined) {
    name = `${op} ${type ?? from} ${to}|${syntax}|${values[0]}|${isProvided}|${isError}`;
    names.set(key, name);
  }
  return name;
}

export function notePass(passes: Passes, key: string, ordinal: number, { case: testCase, expected }: Pass): void {
  const { kept } = stratumAt(passes, key);
  if (kept.length >= passes.most || needsClock(testCase)) return;
  kept.push([ordinal, JSON.stringify([testCase, expected])]);
  if (++passes.size > MAX_CHOSEN && passes.size % TRIM_EVERY === 0) trim(passes);
}

export function noteMiss(passes: Passes, key: string): void {
  stratumAt(passes, key).hasMismatch = true;
}

export function addPasses(sum: Passes, passes: Passes): void {
  for (const [key, { hasMismatch, kept }] of Object.entries(passes.strata)) {
    const stratum = stratumAt(sum, key);
    stratum.hasMismatch ||= hasMismatch;
    stratum.kept = [...stratum.kept, ...kept].sort(([a], [b]) => a - b);
    sum.size += kept.length;
  }
  if (sum.size > MAX_CHOSEN) trim(sum);
}

/** The strata take turns, so a rare one is taken whole before a common one has had its fill. */
export function chosenPasses({ strata }: Passes): Pass[] {
  return Object.values(strata)
    .flatMap(({ hasMismatch, kept }) =>
      kept.map(([ordinal, json], index) => ({ turn: index / (hasMismatch ? NEAR_MISS_WEIGHT : 1), ordinal, json })),
    )
    .sort((a, b) => a.turn - b.turn || a.ordinal - b.ordinal)
    .slice(0, MAX_CHOSEN)
    .map(({ json }) => readPass(json));
}

function stratumAt({ strata }: Passes, key: string): Stratum {
  const stratum = strata[key];
  if (stratum) return stratum;
  strata[key] = { hasMismatch: false, kept: [] };
  return strata[key];
}

/** The turn on which the choice is full only comes earlier as more cases arrive, so what lies past it can go. */
function trim(passes: Passes): void {
  let strata = Object.values(passes.strata);
  let turns = 0;
  for (let taken = 0; taken < MAX_CHOSEN; turns++) {
    strata = strata.filter(({ kept }) => kept.length > turns);
    taken += strata.length;
  }
  keepFirstPasses(passes, NEAR_MISS_WEIGHT * turns);
}

/** From now on no stratum has more than `most`. */
export function keepFirstPasses(passes: Passes, most: number): void {
  const strata = Object.values(passes.strata);
  passes.most = most;
  for (const { kept } of strata) kept.length = Math.min(kept.length, most);
  passes.size = strata.reduce((sum, { kept }) => sum + kept.length, 0);
}

/** Looks up a few passing cases that make the same call as a given one, with the same leading feature. */
export function similarPasses({ strata }: Passes): (testCase: Case) => Pass[] {
  const familyOf = (key: string) => key.split("|", 2).join("|");
  const families = new Map<string, Stratum[]>();
  for (const key of Object.keys(strata).sort())
    families.set(familyOf(key), [...(families.get(familyOf(key)) ?? []), strata[key] as Stratum]);
  const found = new Map<string, Pass[]>();
  return (testCase) => {
    const family = familyOf(stratumOf({ case: testCase, expected: { ok: "" } }));
    const passes =
      found.get(family) ??
      (families.get(family) ?? []).flatMap(({ kept }) =>
        kept.slice(0, SIMILAR_PER_STRATUM).map(([, json]) => readPass(json)),
      );
    found.set(family, passes);
    return passes;
  };
}

function readPass(json: string): Pass {
  const [testCase, expected]: [Case, Outcome] = JSON.parse(json);
  return { case: testCase, expected };
}
