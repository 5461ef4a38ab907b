import { cpSync, readFileSync } from "node:fs";
import { createLinter } from "actionlint";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { lacksSdk } from "./requirements.ts";
import { Workspace } from "./workspace.ts";

const source = (name) => readFileSync(`.github/workflows/${name}`, "utf8");

test.for([
  ["ci.yml", source("ci.yml")],
  ["nightly.yml", source("nightly.yml")],
  ...[...readFileSync("docs/nightly.md", "utf8").matchAll(/file=(\.github\S+)\n([^`]+)/g)].map((match) =>
    match.slice(1),
  ),
])("%s passes actionlint, which would notice a mistake", async ([name, workflow]) => {
  const problemsIn = async (text) => (await createLinter())(text, name).map(({ message }) => message);
  expect(await problemsIn(workflow)).toEqual([]);
  expect(await problemsIn(workflow.replace("runs-on", "runs_on"))).not.toEqual([]);
});

/** Runs a job's named steps as GitHub's runner would. */
async function runSteps(here, { steps }, env) {
  const statuses = {};
  for (const { name, run } of steps.filter((step) => step.name))
    statuses[name] = (await here.exec("bash", ["-e", "-c", run], { env })).exitCode;
  return statuses;
}

/** With copies in place of the artifacts. */
async function night(here, subject, RUNTIME = "10") {
  const { shard, merge } = parse(source("nightly.yml")).jobs;
  await here.exec("git", ["init"]);
  for (const index of [1, 2]) {
    const env = { SUBJECT: subject, RUNTIME, TIME: "300ms", SEED: "20123456789", SHARD: `${index}/2` };
    expect(await runSteps(here, shard, env)).toEqual({ Compare: 0 });
    cpSync(here.path("shard/run.json"), here.path(`shards/shard-${index}/run.json`));
  }
  return runSteps(here, merge, { GITHUB_STEP_SUMMARY: "step-summary.md" });
}

const RUNTIMES = parse(source("nightly.yml")).jobs.shard.strategy.matrix.runtime;

test.skipIf(lacksSdk)("a night without findings is quiet, on the runtime that it names", { tags: "slow" }, async () => {
  const runtime = RUNTIMES.at(-1);
  const here = Workspace.forTest().linkPackage();
  expect(await night(here, "library", runtime)).toEqual({ Merge: 0, Summarise: 0, "Offer new corpus entries": 0 });
  expect(here.read("step-summary.md")).toMatch(/^## ✅ No mismatch\n(?![\s\S]*corpus\.patch)/);
  expect(JSON.parse(here.read("history.jsonl"))).toMatchObject({
    compared: here.readRun("nightly").compared,
    runtime: expect.stringContaining(`.NET ${runtime}`),
  });
});

test.skipIf(lacksSdk)(
  "a night with a finding fails at the merge, and offers the case as a patch",
  { tags: "slow" },
  async () => {
    const here = Workspace.forTest().linkPackage();
    const subject = here.writeSubject("port.mjs", 'if (c.op === "multiply") return { error: "OverflowException" }');
    expect(await night(here, subject)).toEqual({ Merge: 1, Summarise: 0, "Offer new corpus entries": 0 });
    expect(here.read("step-summary.md")).toMatch(/^## ❌ \d+ new finding[\s\S]*git apply corpus\.patch/);
    expect(here.read("nightly/corpus.patch")).toContain("+  - { op: multiply, type: decimal");
  },
);

test.skipIf(lacksSdk).for([
  [15, "", 16],
  [16, "G9", 1],
])("night %i sweeps the format %j, in slice %i", { tags: "slow" }, async ([number, format, index]) => {
  const here = Workspace.forTest().linkPackage();
  const env = { SUBJECT: "library", TYPE: "half", NIGHT: `${number}`, GITHUB_STEP_SUMMARY: "step-summary.md" };
  expect(await runSteps(here, parse(source("nightly.yml")).jobs.sweep, env)).toEqual({ Sweep: 0, Summarise: 0 });
  expect(here.readRun("sweep")).toMatchObject({
    compared: 4096,
    plan: { sweep: { formats: [format] }, shard: { index } },
  });
});
