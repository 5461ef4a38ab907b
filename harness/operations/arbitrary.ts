import fc from "fast-check";
import { CannotRunError } from "../cannot-run.ts";
import { type Case, SUITES, type Suite } from "../cases/case.ts";
import { isInScope, type Scope } from "../cases/scope.ts";
import { Dice, type Draw, type Weighted } from "../generators/dice.ts";
import { drawWithOwnFormat } from "../generators/own-formats.ts";
import { isOffered, OPERATIONS } from "./table.ts";

/** Suites with more to get wrong get more of the cases. */
const SUITE_WEIGHTS: Readonly<Record<Suite, number>> = {
  standard: 16,
  custom: 13,
  cultures: 11,
  composite: 6,
  decimal: 13,
  round: 6,
  convert: 10,
  parse: 12,
  datetime: 13,
  time: 9,
  timeparse: 9,
  json: 2,
  extended: 3,
};

const MAX_ATTEMPTS = 100_000;

/** A fast-check arbitrary of `count` cases within a scope. Shrinking needs the oracle, so it is done elsewhere. */
export function casesArbitrary(scope: Scope, count: number): fc.Arbitrary<Case[]> {
  return new CasesArbitrary(scope, count);
}

/**
 * The scope as several of one suite each, with each suite as often as its weight. `undefined` where more than suites is
 * restricted, since refused cases then shift the weights.
 */
export function suiteScopes(scope: Scope): Scope[] | undefined {
  const { suites = SUITES, numberFormat, ...others } = scope;
  if (numberFormat === false || Object.values(others).some((names) => names !== undefined)) return undefined;
  return SUITES.filter((suite) => suites.includes(suite)).flatMap((suite) =>
    Array<Scope>(SUITE_WEIGHTS[suite]).fill({ ...scope, suites: [suite] }),
  );
}

class CasesArbitrary extends fc.Arbitrary<Case[]> {
  private readonly suites: Weighted<Weighted<Draw<Case>>>;

  constructor(
    private readonly scope: Scope,
    private readonly count: number,
  ) {
    super();
    this.suites = SUITES.filter((suite) => scope.suites?.includes(suite) ?? true)
      .map((suite) => [SUITE_WEIGHTS[suite], drawsOf(suite, scope)] as const)
      .filter(([, draws]) => draws.length > 0);
  }

  generate(random: fc.Random): fc.Value<Case[]> {
    const dice = new Dice(random, this.scope);
    const cases: Case[] = [];
    while (cases.length < this.count) cases.push(this.drawCase(dice));
    return new fc.Value(cases, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Case[] {
    return false;
  }

  shrink(): fc.Stream<fc.Value<Case[]>> {
    return fc.Stream.nil();
  }

  private drawCase(dice: Dice): Case {
    const { cultures, formats } = this.scope;
    const canDraw = this.suites.length > 0 && cultures?.length !== 0 && formats?.length !== 0;
    for (let attempt = 0; canDraw && attempt < MAX_ATTEMPTS; attempt++) {
      const testCase = formats ? drawWithOwnFormat(dice, formats) : dice.oneOf(dice.weighted(this.suites));
      if ((formats ? isOffered : isInScope)(testCase, this.scope)) return testCase;
    }
    throw new CannotRunError("No case is both asked for and supported by the subject, so nothing can be compared.");
  }
}

function drawsOf(suite: Suite, { ops }: Scope): Weighted<Draw<Case>> {
  return OPERATIONS.flatMap(({ op, draws }) => {
    const [weight, draw] = draws[suite] ?? [];
    return weight && draw && (ops?.includes(op) ?? true)
      ? [[weight, (dice: Dice): Case => Object.assign(draw(dice), { op })] as const]
      : [];
  });
}
