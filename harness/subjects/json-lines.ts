import { caseKey } from "../cases/case.ts";
import { type Outcome, resemblesOutcome, toOutcome } from "../cases/outcome.ts";
import { shorten } from "../text/visible.ts";
import type { Protocol } from "./conversation.ts";
import { isWalk } from "./subject.ts";
import { resemblesSupports } from "./supports-key.ts";

export const JSON_LINES: Protocol = {
  // ASCII only, so that a subject reads it rightly whatever it takes the encoding of stdin to be.
  encode: (cases) =>
    cases.map((testCase) => `${toAscii(isWalk(testCase) ? JSON.stringify(testCase) : caseKey(testCase))}\n`).join(""),
  decode(line) {
    const value = parseObject(line);
    return resemblesOutcome(value) ? (toOutcome(value) ?? nonsense(line.trim())) : undefined;
  },
  isGreeting(line) {
    const value = parseObject(line);
    return (
      value !== undefined &&
      !resemblesOutcome(value) &&
      Object.keys(value).some((key) => key === "name" || resemblesSupports(key))
    );
  },
};

export function nonsense(answer: string): Outcome {
  return { fault: `answered ${shorten(answer, 200)}, which is no outcome such as {"ok":"text"}` };
}

function toAscii(json: string): string {
  return json.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function parseObject(line: string): object | undefined {
  try {
    return /^\s*\{/.test(line) ? JSON.parse(line) : undefined;
  } catch {
    return undefined;
  }
}
