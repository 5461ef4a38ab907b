import { evaluate } from "../harness/operations/evaluate.ts";
import type { Subject } from "../harness/subjects/subject.ts";
import { firstStrike } from "./catalogue.ts";
import type { WrongRule } from "./faults/fault.ts";

/** The library with some faults switched on. */
export function faultySubject(faults: readonly WrongRule[]): Subject {
  return {
    name: "planted faults",
    supports: {},
    answer: async (cases) =>
      cases.map((testCase) => {
        const right = evaluate(testCase);
        return firstStrike(faults, testCase, right)?.[1] ?? right;
      }),
    close: async () => {},
  };
}
