import leven from "leven";
import type { ProfileName } from "../../src/index.ts";
import { PROFILE_NAMES, PROFILES, type Profile } from "../../src/profile.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { type Comparison, type Outcome, partsOf } from "../cases/outcome.ts";
import { evaluate } from "../operations/evaluate.ts";
import { sameOutcome } from "../operations/verdict.ts";
import { notesOn, rulesFor } from "./catalogue.ts";
import { altered, modelOf, type Suspicion } from "./model.ts";
import type { Ask, Experiment, Rule } from "./rule.ts";
import { VERSION_RULES } from "./rules/versions.ts";

/** The changes that together make the model give a subject's very answer. */
export type Proof = readonly Suspicion[];

/** Each experiment on a longer case costs too much. */
const MAX_LENGTH = 3000;
/** How many of the experiments that come nearest are each tried with all the others. */
const BEAM = 3;
const MAX_COMPARED_LENGTH = 120;

const suspicions = new Map<Rule, readonly Suspicion[]>();

/** Tries the catalogue's experiments on a model of one version of .NET. */
export class Search {
  readonly model: Ask;
  private readonly predictions = new Map<string, [Suspicion, Outcome][]>();

  constructor(private readonly profile: ProfileName) {
    this.model = modelOf(profile);
  }

  /** The proofs of one change. Those that take a detail from the subject's answer come only if there is no other. */
  singles(mismatch: Comparison): Proof[] {
    const found = this.predicted(mismatch)
      .filter(([, outcome]) => sameOutcome(mismatch.case, outcome, mismatch.actual))
      .map(([suspicion]) => suspicion);
    const unfitted = found.filter(({ experiment }) => !experiment.isFitted);
    // Where no other case decides, a rule that has something to say of this one is the likelier.
    const isNoted = ({ rule }: Suspicion) => Number(found.length > 1 && notesOn(mismatch.case, [rule]).length > 0);
    return (unfitted.length > 0 ? unfitted : found)
      .sort((a, b) => isNoted(b) - isNoted(a))
      .map((suspicion) => [suspicion]);
  }

  /** The proofs of two changes, both of which are among the given ones. */
  pairsAmong(mismatch: Comparison, given: readonly Suspicion[]): Proof[] {
    return this.pairsOf(
      mismatch,
      given.flatMap((first) => given.map((second) => [first, second])),
    );
  }

  /** The proofs of two changes, of which one alone brings the model nearer to the subject's answer. */
  pairsToward(mismatch: Comparison, likely: readonly Suspicion[]): Proof[] {
    const predicted = this.predicted(mismatch).filter(([{ experiment }]) => !experiment.isFitted);
    const before = distance(mismatch.expected, mismatch.actual);
    const nearest = predicted
      .map(([suspicion, outcome]) => ({ suspicion, left: distance(outcome, mismatch.actual) }))
      .filter(({ left }) => left < before)
      .sort((a, b) => a.left - b.left)
      .slice(0, BEAM);
    const others = [...new Set([...predicted.map(([suspicion]) => suspicion), ...likely])];
    return this.pairsOf(
      mismatch,
      nearest.flatMap(({ suspicion }) =>
        others.flatMap((other) => [
          [suspicion, other],
          [other, suspicion],
        ]),
      ),
    );
  }

  /** Those of a subject's known ways that each bring the model nearer to its answer, taken in turn. */
  habitsIn(mismatch: Comparison, known: readonly Suspicion[]): Suspicion[] {
    const { case: testCase, expected, actual } = mismatch;
    const rules = new Set(rulesFor(testCase));
    const habits: Suspicion[] = [];
    let left = distance(expected, actual);
    const apt = known.filter(({ rule, experiment }) => rules.has(rule) && !experiment.isFitted);
    // One may show only once another is in place, so those passed over get another turn.
    for (let before = Infinity; left < before && left > 0; ) {
      before = left;
      for (const suspicion of apt.filter((one) => !habits.includes(one))) {
        const nearer = distance(this.predict([...habits, suspicion], testCase, actual), actual);
        if (nearer < left) habits.push(suspicion);
        left = Math.min(left, nearer);
      }
    }
    return habits;
  }

  /** The proofs that take all the habits, and one more change if those are not enough. */
  beyond(mismatch: Comparison, habits: Proof): Proof[] {
    if (habits.length === 0 || !this.canTry(mismatch)) return [];
    if (this.holds(habits, mismatch)) return habits.length > 1 ? [habits] : [];
    const enough = new Set(this.singles(mismatch).flat());
    return this.predicted(mismatch).flatMap(([one]) => {
      const isApt = !enough.has(one) && habits.every(({ experiment }) => experiment.title !== one.experiment.title);
      const orders = isApt
        ? [
            [one, ...habits],
            [...habits, one],
          ]
        : [];
      return orders.filter((proof) => this.holds(proof, mismatch)).slice(0, 1);
    });
  }

  /** As few of the expected changes as give the answer. Those that show by themselves come first. */
  fewestOf(mismatch: Comparison, isExpected: (suspicion: Suspicion) => boolean): Proof | undefined {
    const all = this.canTry(mismatch) ? this.suspicionsOf(mismatch.case).filter(isExpected) : [];
    if (all.length === 0 || !this.holds(all, mismatch)) return undefined;
    const needed = all.reduceRight((left, suspicion) => {
      const fewer = left.filter((other) => other !== suspicion);
      return this.holds(fewer, mismatch) ? fewer : left;
    }, all);
    const shows = (suspicion: Suspicion) =>
      !this.holds([suspicion], { case: mismatch.case, actual: mismatch.expected });
    return needed.toSorted((a, b) => Number(shows(b)) - Number(shows(a)));
  }

  holds(proof: Proof, { case: testCase, actual }: Pick<Comparison, "case" | "actual">): boolean {
    return sameOutcome(testCase, this.predict(proof, testCase, actual), actual);
  }

  predict(proof: Proof, testCase: Case, actual: Outcome): Outcome {
    return proof.reduceRight((ask, suspicion) => altered(ask, suspicion, actual), this.model)(testCase);
  }

  /** Whether experiments can tell anything: the model must be right about .NET to begin with. */
  canTry({ case: testCase, expected, actual }: Comparison): boolean {
    const isShort = caseKey(testCase).length + partsOf(expected)[1].length < MAX_LENGTH;
    return isShort && ("ok" in actual || "error" in actual) && sameOutcome(testCase, expected, this.model(testCase));
  }

  /** The experiments that change the model's answer, each with what it makes of it. */
  private predicted(mismatch: Comparison): [Suspicion, Outcome][] {
    const { case: testCase, expected, actual } = mismatch;
    const key = caseKey(testCase) + partsOf(actual);
    const predicted =
      this.predictions.get(key) ??
      (this.canTry(mismatch) ? this.suspicionsOf(testCase) : [])
        .map((suspicion): [Suspicion, Outcome] => [suspicion, this.predict([suspicion], testCase, actual)])
        .filter(([, outcome]) => ("ok" in outcome || "error" in outcome) && !sameOutcome(testCase, expected, outcome));
    this.predictions.set(key, predicted);
    return predicted;
  }

  private pairsOf(mismatch: Comparison, pairs: readonly Proof[]): Proof[] {
    const enough = new Set(this.singles(mismatch).flat());
    const isApt = ([first, second]: Proof) =>
      first?.experiment.title !== second?.experiment.title &&
      !(first?.experiment.isFitted && second?.experiment.isFitted);
    return this.canTry(mismatch)
      ? pairs.filter((pair) => isApt(pair) && !pair.some((each) => enough.has(each)) && this.holds(pair, mismatch))
      : [];
  }

  private suspicionsOf(testCase: Case): Suspicion[] {
    const own = this.model(testCase);
    const others = PROFILE_NAMES.filter(
      (name) => name !== this.profile && !sameOutcome(testCase, own, evaluate(testCase, name)),
    );
    const isOfOther = ({ experiment }: Suspicion) =>
      !hasBehaviours(this.profile, experiment) && others.some((name) => hasBehaviours(name, experiment));
    return [
      ...rulesFor(testCase).flatMap(suspicionsIn),
      ...(others.length > 0 ? VERSION_RULES.flatMap(suspicionsIn).filter(isOfOther) : []),
    ];
  }
}

/** Whether the experiment tries a way that the profile has. */
export function hasBehaviours(profile: ProfileName, { behaviours }: Experiment): boolean {
  return (
    behaviours !== undefined &&
    Object.entries(behaviours).every(([key, setting]) => PROFILES[profile][key as keyof Profile] === setting)
  );
}

/** The same objects each time, so that they can be told apart by identity. */
function suspicionsIn(rule: Rule): readonly Suspicion[] {
  const own = suspicions.get(rule) ?? rule.experiments.map((experiment) => ({ rule, experiment }));
  suspicions.set(rule, own);
  return own;
}

function distance(a: Outcome, b: Outcome): number {
  const [left = "", right = ""] = [a, b].map((outcome) => partsOf(outcome)[1].slice(0, MAX_COMPARED_LENGTH));
  return partsOf(a)[0] === partsOf(b)[0] ? leven(left, right) : MAX_COMPARED_LENGTH;
}
