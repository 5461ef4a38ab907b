import fc from "fast-check";
import { CannotRunError } from "../cannot-run.ts";
import { type Case, tidy } from "../cases/case.ts";
import { isInScope, type Scope } from "../cases/scope.ts";
import { simplifications } from "../findings/simpler-cases.ts";
import { casesArbitrary } from "../operations/arbitrary.ts";
import { tryReadCase } from "../operations/read-case.ts";
import { isOffered, suiteOf } from "../operations/table.ts";
import { isOversize } from "../oracle/oversize.ts";
import { DEFAULT_RUNTIME } from "../oracle/runtimes.ts";
import type { Source } from "./shrinking.ts";

const MAX_ATTEMPTS = 1000;

/** A run's cases and its steps of shrinking, without those whose result is too long for the oracle to give. */
export function caseSource(scope: Scope): Source<Case> {
  const single = casesArbitrary(scope, 1);
  const holds = (value: unknown) => {
    const read = tryReadCase(value);
    return "testCase" in read && isInScope(read.testCase, scope) && !isOversize(read.testCase, DEFAULT_RUNTIME);
  };
  try {
    fc.sample(single, { seed: 1, numRuns: 1 });
  } catch (error) {
    throw error instanceof CannotRunError ? noSuchCase(scope) : error;
  }
  return {
    holds,
    draw(random) {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const [drawn] = single.generate(random, undefined).value as [Case];
        if (!isOversize(drawn, DEFAULT_RUNTIME)) return tidy(drawn);
      }
      throw noSuchCase(scope);
    },
    *simpler(testCase) {
      for (const change of simplifications(testCase)) {
        const simpler = tidy({ ...testCase, ...change });
        // A generator may stray from its suite, and such a case has to shrink too.
        if (holds(simpler) && (isOffered(simpler, scope) || suiteOf(simpler) === suiteOf(testCase))) yield simpler;
      }
    },
  };
}

function noSuchCase(scope: Scope): CannotRunError {
  return new CannotRunError(`arbitraries.cases: no case is within ${JSON.stringify(scope)}.`);
}
