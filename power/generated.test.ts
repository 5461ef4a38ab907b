import { expect, test } from "vitest";
import { evaluate } from "../harness/operations/evaluate.ts";
import { blocksOf } from "../harness/run/blocks.ts";
import { PROFILE_NAMES } from "../src/profile.ts";

// coverage.ts runs this with more cases.
const cases = [...blocksOf({ seed: 1, cases: Number(process.env.GENERATED_CASES ?? 10_000) }, {})].flat();

test.for(PROFILE_NAMES)("in the profile %s, the library throws only what .NET might", (profile) => {
  expect(cases.filter((testCase) => "fault" in evaluate(testCase, profile))).toEqual([]);
});
