import { expect, test } from "vitest";
import { Workspace } from "../test/workspace.ts";
import { inPackage } from "./files/package-root.ts";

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

test("a known failure is skipped", async () => {
  const { all, exitCode } = await replayInVitest({ corpus, known: inPackage("test/fixtures/v1/known.yaml") });
  expect(all).toMatch(/Tests {2}1 passed \| \d skipped/);
  expect(exitCode).toBe(0);
});
