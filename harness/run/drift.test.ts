import { expect, onTestFinished, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { evaluate } from "../operations/evaluate.ts";
import { verdictOf } from "../operations/verdict.ts";
import { openOracle } from "../oracle/oracle.ts";
import { runtimeNamed } from "../oracle/runtimes.ts";
import { librarySubject } from "../subjects/library.ts";
import { blocksOf } from "./blocks.ts";
import { Drift } from "./drift.ts";

// .NET 9's casts saturate on every processor, as Arm's always have, so it stands in for .NET 8 on Arm.
test.skipIf(lacksSdk)("off x64, a cast that the profile has as x64's is no fault of the subject", async () => {
  const nine = await openOracle(runtimeNamed("9"), () => {});
  onTestFinished(() => nine.close());
  const eight = { ...nine, runtime: { ...nine.runtime, profile: "net8" } };
  const cases = [...blocksOf({ seed: 1, cases: 3000 }, { suites: ["convert"] })].flat();
  cases.push({ op: "addTime", type: "datetime", value: "2024-01-01T00:00:00.0000000", unit: "days", amount: "NaN" });
  const mismatches = (await nine.answer(cases))
    .map((expected, index) => ({ case: cases[index], expected, actual: evaluate(cases[index], "net8") }))
    .filter((comparison) => verdictOf(comparison) === "mismatch");
  const reasons = async (oracle, platform, found = mismatches) => {
    const drift = new Drift(oracle, librarySubject("net8"), "net8", platform);
    return [...new Set(await Promise.all(found.map((mismatch) => drift.reasonFor(mismatch))))];
  };
  const wrongAnyway = mismatches.map((mismatch) => ({ ...mismatch, actual: { ok: "12345" } }));
  const ordinary = { op: "cast", from: "double", to: "int32", value: "1.5" };

  expect(mismatches.length).toBeGreaterThan(20);
  expect(await reasons(eight, "osx-arm64")).toEqual([expect.stringMatching(/^processor drift/)]);
  expect(await reasons(eight, "linux-x64")).toEqual([undefined]);
  expect(await reasons(nine, "osx-arm64")).toEqual([undefined]);
  expect(await reasons(eight, "osx-arm64", wrongAnyway)).toEqual([undefined]);
  expect(await reasons(eight, "osx-arm64", [{ case: ordinary, expected: { ok: "2" }, actual: { ok: "1" } }])).toEqual([
    undefined,
  ]);
});
