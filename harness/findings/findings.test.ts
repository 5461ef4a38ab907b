import { expect, test } from "vitest";
import { evaluate } from "../operations/evaluate.ts";
import { findingsOf } from "./findings.ts";

function mismatch(value, format, ok) {
  const testCase = { op: "format", type: "double", value, format };
  return { case: testCase, expected: evaluate(testCase), actual: { ok } };
}

const bucket = (count, shrunk) => ({ count, cells: [], examples: [shrunk], shrunk });
const INEXACT = mismatch("1e-98", "G", "9.99999999999999E-99");

test.for([
  ["known", 2, 100, mismatch("1e+72", "G", "10E+71")],
  ["new", 3, 100, mismatch("1e+72", "G", "10E+71")],
  ["new", 6, 10_000, mismatch("1e+72", "G", "10E+71")],
  ["new", 1, 10_000, mismatch("1e+72", "E0", "10E+071")],
  ["new", 1, 10_000, { ...mismatch("1.5", "G"), actual: { fault: "threw" } }],
])("a finding is %s with %i cases beside a known G with %i: %j", ([status, count, knownCount, other]) => {
  const buckets = { a: bucket(knownCount, INEXACT), b: bucket(count, other) };
  const findings = findingsOf(buckets, [{ ...INEXACT, reason: "inexact" }]);
  expect(findings.find((finding) => finding.count === count).status).toBe(status);
});
