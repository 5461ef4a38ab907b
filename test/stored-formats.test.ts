import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { KnownFile } from "../harness/corpus/known-file.ts";
import { inPackage } from "../harness/files/package-root.ts";
import { readHistory } from "../harness/run/history.ts";
import { Workspace } from "./workspace.ts";

/** A folder with the files as a user of format version 1 stored them. */
function storedFiles() {
  const here = Workspace.forTest();
  cpSync(inPackage("test/fixtures/v1"), here.root, { recursive: true });
  return here;
}

test("a corpus of version 1 replays whole", async () => {
  const { stdout } = await storedFiles().parity("replay corpus.yaml --json");
  expect(JSON.parse(stdout)).toMatchObject({ compared: 10, mismatched: 0 });
});

test("known failures of version 1 keep their cases and reasons", () => {
  const { entries } = KnownFile.orEmpty(inPackage("test/fixtures/v1/known.yaml"));
  expect(entries.map((entry) => entry.case.value)).toEqual(["1e+21", "0.5", "-0", "100000000000000.4"]);
  expect(entries[0]).toMatchObject({ reason: "toFixed rounds its own way", expected: { ok: `1${"0".repeat(21)}` } });
});

test("runs of version 1 merge, and serve as a baseline", async () => {
  const here = storedFiles();
  const { cases, compared, mismatched } = here.readRun(".");
  const merged = await here.parity("merge shard-1.json shard-2.json --json");
  expect(JSON.parse(merged.stdout)).toMatchObject({ cases, compared, mismatched });
  expect((await here.parity("report reports/run.json --baseline run.json")).stdout).toContain(
    "0 findings appeared and 0 went away",
  );
});

test("a guard of version 1 is checked whole", async () => {
  const here = storedFiles();
  cpSync(inPackage("test/fixtures/guard-v1/known.guard"), here.path("known.guard"));
  const { stdout } = await here.parity("replay corpus.yaml --known known.yaml --json");
  expect(JSON.parse(stdout)).toMatchObject({ regressed: 0, guard: { cases: 300, checked: 300 } });
});

test("a history of version 1 keeps its runs", () => {
  expect(readHistory(inPackage("test/fixtures/history-v1/history.jsonl"))).toMatchObject([
    {
      subject: "native",
      seed: 1,
      suites: { decimal: { compared: 100 } },
      findings: expect.arrayContaining([expect.any(String)]),
    },
    { subject: "native", seed: 2 },
  ]);
});

test.for([
  ['"version": 1', '"version": 2', "run.json has version 2, and this release reads up to 1. Upgrade dotnet-parity."],
  ['"findings"', '"finds"', "run.json is not a run.json: findings: "],
])("a run with %s changed to %s is refused", async ([before, after, message]) => {
  const here = storedFiles();
  here.write("run.json", here.read("run.json").replace(before, after));
  expect(await here.parity("report run.json")).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
});
