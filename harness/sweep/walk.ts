import type { Case } from "../cases/case.ts";
import { toOutcome } from "../cases/outcome.ts";
import type { Walk, WalkHash } from "../subjects/subject.ts";
import { textsFrom } from "./domain.ts";
import { AnswerHash } from "./hash.ts";

/** The walk's cases, by their offset in it. */
export function casesIn(walk: Walk): (offset: number) => Case {
  const { type, format, culture } = walk;
  const textAt = textsFrom(walk, BigInt(walk.first));
  // A module gets the fields that it would get from JSON, and no others.
  const rest = { ...(format === undefined ? {} : { format }), ...(culture === undefined ? {} : { culture }) };
  return (offset) => ({ op: "format", type, value: textAt(offset), ...rest });
}

/** Asks for one case after another. `evaluate` may be anyone's, and do anything. */
export async function walkCases(walk: Walk, evaluate: (testCase: Case) => unknown): Promise<WalkHash> {
  const caseAt = casesIn(walk);
  const hash = new AnswerHash();
  try {
    for (let offset = 0; offset < walk.count; offset++) {
      const answer = evaluate(caseAt(offset));
      const outcome = toOutcome(answer) ?? toOutcome(await answer);
      if (outcome && "ok" in outcome) hash.addText(outcome.ok);
      else if (outcome && "error" in outcome) hash.addError(outcome.error);
      else return undefined;
    }
  } catch {
    // Asked as a case, it will throw again, and that is reported.
    return undefined;
  }
  return hash.toString();
}
