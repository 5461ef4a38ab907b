import { expect, test } from "vitest";
import { evaluate } from "../operations/evaluate.ts";
import { CHAPTERS } from "./catalogue.ts";
import { diagnose } from "./diagnose.ts";

const format = (type, value, text, culture) => ({ op: "format", type, value, format: text, culture });
const verdictOn = (testCase, ok) => diagnose({ case: testCase, expected: evaluate(testCase), actual: { ok } }, "net10");
const RULES = Object.values(CHAPTERS).flat();

test.each([
  ["exact tie", format("double", "2.5", "F0"), "3", "away from zero"],
  ["exact tie", format("decimal", "2.5", "F0"), "2", "even"],
  ["false tie", format("double", "2.675", "F2"), "2.68", "really 2.674999999999999822364…, just below it"],
  ["15-digit cut", format("double", "2.675", "0.00"), "2.67", "first cuts a double to 15 digits"],
  ["exponent threshold", format("double", "1e17"), "100000000000000000", "exponent"],
  ["scale", format("decimal", "5.00"), "5", "zeros"],
  ["negative zero", format("double", "-0.001", "F1"), "0.0", "zero"],
  ["culture symbol", format("int32", "-1", "D", "sv-SE"), "-1", 'negativeSign is "−" (U+2212 minus sign)'],
  ["culture symbol", format("int32", "-1", "C0", "en-US"), "($1)", "currencyNegativePattern"],
  ["out of range", { op: "cast", from: "double", to: "byte", value: "300" }, "255", "saturate"],
  ["The precision", format("int32", "42", "G100"), "G142", "three digits or more"],
])("%s is proved for %j answered %j", (cause, testCase, ok, words) => {
  expect(verdictOn(testCase, ok)).toMatchObject({
    cause,
    proof: "experiment",
    diagnosis: expect.stringContaining(words),
  });
});

test("a lone case that several changes fit is told as the most specific, and says that others fit", () => {
  expect(verdictOn(format("double", "0.1", "P15"), `${(0.1 * 100).toFixed(15)} %`).diagnosis).toMatch(
    /^P multiplies by 100 in floating point\. This one case fits another change too/,
  );
});

test("an answer that no experiment gives is called unexplained", () => {
  expect(verdictOn(format("double", "2.5", "F0"), "seven")).toMatchObject({
    proof: "none",
    title: expect.stringMatching(/^Unexplained/),
    diagnosis: expect.stringContaining('.NET has "2" where the subject has "seven"'),
  });
});

test("rules have ids of their own, and each concerns its examples", () => {
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
  expect(
    RULES.filter(({ examples, concerns, experiments }) => experiments.length > 0 && !examples.some(concerns)).map(
      ({ id }) => id,
    ),
  ).toEqual([]);
});
