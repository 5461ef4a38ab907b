import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { cultureNames } from "../../src/cultures.ts";
import { caseKey, SUITES } from "../cases/case.ts";
import { isInScope } from "../cases/scope.ts";
import { hasProviderTrait, leadingSyntaxOf, traitsOf } from "../findings/traits.ts";
import { VALUE_TRAITS, valueTraitsOf } from "../findings/value-traits.ts";
import { stratumOf } from "../guard/passes.ts";
import { readCase } from "../operations/read-case.ts";
import { OPERATIONS, operationOf, suiteOf } from "../operations/table.ts";
import { alikeTogether, uniform } from "./alike-together.ts";
import { blocksOf } from "./blocks.ts";

const draw = (selection, scope = {}) => [...blocksOf(selection, scope)].flat();
const cases = draw({ seed: 1, cases: 30_000 });

test("every generated case is valid, and already in its usual spelling", () => {
  expect(cases.filter((testCase) => caseKey(readCase(testCase).testCase) !== caseKey(testCase))).toEqual([]);
});

test("a seed gives the same cases on any machine", () => {
  // After a change to a generator, `vitest -u` takes the new digest.
  expect(createHash("sha256").update(cases.map(caseKey).join()).digest("hex").slice(0, 16)).toMatchInlineSnapshot(
    `"0e347895b7bd0f22"`,
  );
});

test("another seed gives other cases", () => {
  const first = new Set(cases.map(caseKey));
  expect(draw({ seed: 2, cases: 1000 }).filter((testCase) => first.has(caseKey(testCase))).length).toBeLessThan(150);
});

test("at least nine cases in ten are distinct", () => {
  expect(new Set(cases.map(caseKey)).size).toBeGreaterThan(0.9 * cases.length);
});

test("every operation and every class of value is drawn", () => {
  const ofTimes = draw({ seed: 1, cases: 5000 }, { suites: ["time"] });
  expect(new Set([...cases, ...ofTimes].map(operationOf)).size).toBe(OPERATIONS.length);
  expect(new Set(cases.flatMap(valueTraitsOf))).toEqual(new Set(VALUE_TRAITS));
});

test.each(["cultures", "datetime"])("the suite %s draws every culture", (suite) => {
  const drawn = new Set(draw({ seed: 1, cases: 60_000 }, { suites: [suite] }).map(({ culture = "" }) => culture));
  expect(cultureNames.filter((name) => !drawn.has(name))).toEqual([]);
});

test.each(SUITES)("the suite %s keeps to a subject's scope", (suite) => {
  const scope = { suites: [suite], types: ["decimal", "datetime"], cultures: ["", "de-DE"], numberFormat: false };
  expect(draw({ seed: 1, cases: 500 }, scope).filter((testCase) => isInScope(testCase, scope))).toHaveLength(500);
});

test("the shards of a count are the unsharded cases, in order", () => {
  const shards = [1, 2, 3, 4, 5, 6, 7].map((index) => draw({ seed: 1, cases: 2345, shard: { index, count: 7 } }));
  expect(shards.flat()).toEqual(cases.slice(0, 2345));
});

test("late in a run, where each block is of one suite, the suites keep their shares", () => {
  const scope = { suites: ["decimal", "round", "json"] };
  const sharesOf = (index) => {
    const drawn = draw({ seed: 1, cases: 240_000, shard: { index, count: 8 } }, scope).map(suiteOf);
    return scope.suites.map((suite) => drawn.filter((each) => each === suite).length / drawn.length);
  };
  expect(sharesOf(8)).toEqual(sharesOf(1).map((share) => expect.closeTo(share, 1)));
});

test("regrouping keeps each case whole, and the order within each stratum of the guard", () => {
  const block = cases.slice(0, 5000);
  const regrouped = alikeTogether(block).map((index) => uniform(block[index]));
  const byStratum = (all) => {
    const strata = {};
    for (const each of all) {
      const key = stratumOf({ case: each, expected: { ok: "" } });
      strata[key] = [...(strata[key] ?? []), caseKey(each)];
    }
    return strata;
  };
  expect(regrouped.map(caseKey)).not.toEqual(block.map(caseKey));
  expect(byStratum(regrouped)).toEqual(byStratum(block));
});

test("the quick way to a case's leading traits agrees with the whole list", () => {
  const differs = (each) =>
    leadingSyntaxOf(each) !== traitsOf(each).syntax[0] || hasProviderTrait(each) !== traitsOf(each).provider.length > 0;
  expect(cases.filter(differs)).toEqual([]);
});
