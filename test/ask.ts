import type { Case } from "../harness/cases/case.ts";
import type { Comparison, Outcome } from "../harness/cases/outcome.ts";
import { evaluate } from "../harness/operations/evaluate.ts";
import { verdictOf } from "../harness/operations/verdict.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { runtimeNamed } from "../harness/oracle/runtimes.ts";

export async function askOracle(cases: readonly Case[], runtime = "10"): Promise<Outcome[]> {
  const oracle = await openOracle(runtimeNamed(runtime), console.error);
  return oracle.answer(cases).finally(oracle.close);
}

/** The cases that the library, in the runtime's profile, does not answer as the runtime does. */
export async function disagreements(cases: readonly Case[], runtime = "10"): Promise<Comparison[]> {
  const { profile } = runtimeNamed(runtime);
  return (await askOracle(cases, runtime))
    .map((expected, index) => ({
      case: cases[index] as Case,
      expected,
      actual: evaluate(cases[index] as Case, profile),
    }))
    .filter((comparison) => verdictOf(comparison) !== "match");
}
