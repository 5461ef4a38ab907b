import fc from "fast-check";
import { expect, test } from "vitest";
import { isInScope } from "../cases/scope.ts";
import { readCase } from "../operations/read-case.ts";
import { arbitraries } from "./arbitraries.ts";

function smallest(arbitrary, fails, settings = {}) {
  const property = fc.property(arbitrary, (value) => !fails(value));
  return fc.check(property, { seed: 1, numRuns: 5000, ...settings }).counterexample?.[0];
}

const isEvenTie = (value) => Math.abs(value) % 2 === 0.5;

test("cases are valid and within the scope, as drawn and at every step of shrinking", () => {
  const scope = { types: ["decimal", "datetime"], cultures: ["de-DE", "fr-FR"] };
  const seen = [];
  for (let seed = 0; seed < 100; seed++) smallest(arbitraries.cases(scope), (value) => seen.push(value) % 3, { seed });
  expect(seen.length).toBeGreaterThan(300);
  expect(seen.filter((testCase) => !isInScope(testCase, scope))).toEqual([]);
  expect(seen.map((testCase) => readCase(testCase).testCase)).toEqual(seen);
});

test("a case shrinks in its value and its format, from a draw or from an example", () => {
  const cases = arbitraries.cases({ suites: ["standard"], types: ["double"] });
  const fails = ({ value, format = "" }) => /^N/i.test(format) && isEvenTie(Number(value));
  const shrunk = { op: "format", type: "double", value: "0.5", format: "N" };
  expect(smallest(cases, fails)).toEqual(shrunk);
  expect(smallest(cases, fails, { examples: [[{ ...shrunk, value: "-1234.5", format: "n12" }]] })).toEqual(shrunk);
});

test.for([
  ["doubles", undefined, isEvenTie, 0.5],
  ["singles", { places: 0 }, isEvenTie, 0.5],
  ["decimals", undefined, (text) => text.startsWith("-") && /[1-9]/.test(text), "-1"],
  ["bigIntegers", undefined, (value) => value < 0n, -1n],
  ["dates", { type: "dateonly" }, () => true, "2001-02-03"],
  ["formats", { kind: "custom" }, (format) => format.includes("‰"), "‰"],
  ["formats", { kind: "standard" }, (format) => /^p/i.test(format), "P"],
])("%s %j finds a fault, and shrinks it", ([name, options, fails, shrunk]) => {
  expect(smallest(arbitraries[name](options), fails)).toBe(shrunk);
});

test("singles are singles", () => {
  expect(smallest(arbitraries.singles(), (value) => !Object.is(Math.fround(value), value))).toBeUndefined();
});

test.for([
  [
    () => arbitraries.cases({ suite: ["standard"] }),
    'arbitraries.cases: unknown option "suite". Did you mean "suites"?',
  ],
  [() => arbitraries.cases({ cultures: ["de_DE"] }), 'Did you mean "de-DE"?'],
  [() => arbitraries.cases({ suites: [] }), 'no case is within {"suites":[]}'],
  [() => arbitraries.doubles({ places: -1 }), "places must be a whole number from 0 to 28, but is -1."],
])("a mistake is refused at once: %s", ([make, message]) => {
  expect(make).toThrow(message);
});
