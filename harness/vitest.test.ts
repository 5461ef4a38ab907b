import { describe, expect, test } from "vitest";
import { lacksSdk } from "../test/requirements.ts";
import { Workspace } from "../test/workspace.ts";
import { inPackage } from "./files/package-root.ts";
import { matchers } from "./vitest.ts";

async function replayInVitest(options) {
  const here = Workspace.forTest({
    "port.test.js": `import { replayCorpus } from "dotnet-parity/vitest";
const evaluate = ({ value, format }) => (/^F\\d$/.test(format) ? { ok: Number(value).toFixed(format[1]) } : { unsupported: "only F" });
replayCorpus({ name: "port", supports: { ops: ["format"] }, evaluate }, ${JSON.stringify(options)});`,
  }).linkPackage();
  return here.exec("npx", ["vitest", "run"], { all: true });
}

const corpus = inPackage("test/fixtures/v1/corpus.yaml");

test("a failure shows the case, both outcomes and the C#", async () => {
  const { all, exitCode } = await replayInVitest({ corpus });
  expect(all).toMatch(/format double 2\.5 "F0" \(.*corpus\.yaml:\d+\)\n {2}\.NET {5}"2"\n {2}subject {2}"3"/);
  expect(all).toContain('value.ToString("F0"');
  expect(all).toMatch(/Tests {2}1 failed \| 1 passed/);
  expect(exitCode).toBe(1);
});

test("a known failure is skipped", { tags: "slow" }, async () => {
  const { all, exitCode } = await replayInVitest({ corpus, known: inPackage("test/fixtures/v1/known.yaml") });
  expect(all).toMatch(/Tests {2}1 passed \| \d skipped/);
  expect(exitCode).toBe(0);
});

describe.skipIf(lacksSdk)("toMatchDotNet", () => {
  expect.extend(matchers);
  const tie = { op: "format", type: "double", value: "2.5", format: "F0" };

  test("takes text or an outcome, compares floats as numbers, and asks the runtime named", async () => {
    const cast = { op: "cast", from: "double", to: "int32", value: "1e10" };
    await expect("2").toMatchDotNet(tie);
    await expect({ error: "FormatException" }).toMatchDotNet({ ...tie, format: "D" });
    await expect("1.0E21").toMatchDotNet({ op: "parse", type: "double", text: "1e21" });
    await expect("2147483647").toMatchDotNet(cast);
    await expect("1E+15").not.toMatchDotNet({ op: "format", type: "double", value: "1e14" });
    await expect(expect("3").toMatchDotNet(tie, { runtime: "9" })).rejects.toThrow("live, on .NET 9.");
  });

  test("fails with both outcomes, the cause, the rule and the C#", async () => {
    await expect(expect("3").toMatchDotNet(tie)).rejects.toThrow(
      /\.NET +"2"\n +subject +"3"\nTies are rounded away from zero\..*\nThe rule in \.NET: .*value\.ToString\("F0"/s,
    );
  });

  test.for([
    [{ unsupported: "not yet" }, tie, "the port has no answer"],
    ["1", { ...tie, format: "F999999999" }, "has no answer to"],
    [2, tie, "expected text, or an outcome"],
    ["2", { ...tie, formt: "F0" }, 'Did you mean "format"?'],
  ])("fails even under .not where nothing can be compared: %j", async ([answer, testCase, message]) => {
    await expect(expect(answer).not.toMatchDotNet(testCase)).rejects.toThrow(message);
  });
});
