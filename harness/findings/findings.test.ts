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
  ["a rare other slip on extreme floats", 2, mismatch("1e+72", "G", "10E+71"), "known"],
  ["a common one", 20, mismatch("1e+72", "G", "10E+71"), "new"],
  ["a rare one with another specifier", 2, mismatch("1e+72", "E0", "10E+071"), "new"],
  ["a rare one on ordinary floats", 2, mismatch("1.5", "G", "1.6"), "new"],
])("beside a known failure on extreme floats, %s of %i cases", ([, count, other, status]) => {
  const findings = findingsOf({ a: bucket(100, INEXACT), b: bucket(count, other) }, [
    { ...INEXACT, reason: "inexact" },
  ]);
  expect(findings.find((finding) => finding.count === count).status).toBe(status);
});
