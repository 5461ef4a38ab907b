import { expect, test } from "vitest";
import { tidy } from "../cases/case.ts";
import { diagnose } from "../causes/diagnose.ts";
import { evaluate } from "../operations/evaluate.ts";
import { tryReadCase } from "../operations/read-case.ts";
import { blocksOf } from "../run/blocks.ts";
import { siblings } from "./sibling-cases.ts";
import { simplifications } from "./simpler-cases.ts";

/** A few of each operation and type, since a port may be wrong in any. */
const counts = new Map();
const cases = [...blocksOf({ seed: 1, cases: 30_000 }, {})].flat().filter(({ op, type, from, to }) => {
  const kind = [op, type, from, to].join();
  return counts.set(kind, (counts.get(kind) ?? 0) + 1).get(kind) <= 2;
});

test("every step of the shrinker leads to a valid case", () => {
  const steps = cases.flatMap((testCase) => [
    ...[...simplifications(testCase)].slice(0, 40).map((change) => ({ ...testCase, ...change })),
    ...siblings(testCase),
  ]);
  expect(steps.length).toBeGreaterThan(cases.length);
  expect(steps.map(tidy).filter((step) => "invalid" in tryReadCase(step))).toEqual([]);
});

test("no experiment proves a cause for an answer that has nothing to do with the case", () => {
  const proofs = cases.map((testCase) => {
    const mismatch = { case: testCase, expected: evaluate(testCase), actual: { ok: "\u{1f41f}" } };
    return diagnose(mismatch, "net10");
  });
  expect(proofs.filter(({ proof }) => proof !== "none")).toEqual([]);
});
