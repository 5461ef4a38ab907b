import { CannotRunError } from "../cannot-run.ts";
import { type Case, caseKey } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { readDeclaration } from "../subjects/declaration.ts";
import { outcomeOf } from "../subjects/module-outcome.ts";
import type { Subject, SubjectModule } from "../subjects/subject.ts";
import { visible } from "../text/visible.ts";

// The same limits as the supervisor sets a process.
const HUNG: Outcome = { fault: "hung: no answer came in time" };
const MAX_STRIKES = 30;
const STRIKES_FOR_HANG = 15;
const HANG_FACTOR = 25;
const MIN_PATIENCE_MS = 300;

/** A subject that is called in this process. A promise that never settles is survived; an endless loop cannot be. */
export function objectSubject(module: SubjectModule, timeoutMs: number): Subject {
  const { name, supports } = readDeclaration(module, "subject");
  let [hasAnswered, hasHung, strikes, slowestMs] = [false, false, 0, 0];

  async function ask(testCase: Case, patience: number): Promise<Outcome> {
    const usualMs = hasHung ? Math.max(HANG_FACTOR * slowestMs, MIN_PATIENCE_MS) : timeoutMs;
    const startedAt = performance.now();
    // It gets a copy, which it is free to change.
    const outcome = await outcomeOf(
      (copy) => within(Math.min(usualMs, patience * timeoutMs), module.evaluate(copy)),
      JSON.parse(caseKey(testCase)),
    );
    const isHang = "fault" in outcome && outcome.fault.startsWith("hung");
    if (isHang) hasHung ||= patience === 1;
    else slowestMs = Math.max(slowestMs, performance.now() - startedAt);
    hasAnswered ||= !("fault" in outcome);
    strikes += isHang ? STRIKES_FOR_HANG : 1;
    if ("fault" in outcome && !hasAnswered && strikes >= MAX_STRIKES)
      throw new CannotRunError(
        visible(`The subject ${name} fails on every case: it ${outcome.fault.replace(/\.$/, "")}.`),
      );
    return outcome;
  }

  return {
    name,
    supports,
    async answer(cases, signal, patience = 1) {
      const outcomes: Outcome[] = [];
      for (const testCase of cases) {
        if (signal?.aborted) break;
        outcomes.push(await ask(testCase, patience));
      }
      return outcomes;
    },
    close: async () => {},
  };
}

function within(limitMs: number, answer: Outcome | Promise<Outcome>): Outcome | Promise<Outcome> {
  if (typeof Object(answer).then !== "function") return answer;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<Outcome>((resolve) => {
    timer = setTimeout(resolve, limitMs, HUNG);
  });
  return Promise.race([answer, late]).finally(() => clearTimeout(timer));
}
