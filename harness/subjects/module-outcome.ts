import { inspect } from "node:util";
import type { Case } from "../cases/case.ts";
import { type Outcome, toOutcome } from "../cases/outcome.ts";
import { shorten } from "../text/visible.ts";
import { nonsense } from "./json-lines.ts";

/** What a module's `evaluate` comes to, whatever it does short of never returning. */
export async function outcomeOf(evaluate: (testCase: Case) => unknown, testCase: Case): Promise<Outcome> {
  try {
    const answer = await evaluate(testCase);
    return toOutcome(answer) ?? nonsense(inspect(answer, { breakLength: Infinity }));
  } catch (error) {
    return { fault: `threw ${shorten(error instanceof Error ? String(error) : inspect(error), 300)}` };
  }
}
