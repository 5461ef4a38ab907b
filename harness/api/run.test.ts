import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { library, run, verdictOfRun } from "../index.ts";

const FEW = { ops: ["multiply", "add"], types: ["decimal"], cases: 300, seed: 1 };
const port = (evaluate) => ({ name: "port", evaluate: (testCase) => evaluate(testCase) ?? library.evaluate(testCase) });

describe.skipIf(lacksSdk)("run", () => {
  test("finds in an object what the command finds in its module, and writes only what it is asked to", async () => {
    const here = Workspace.forTest().linkPackage();
    here.writeSubject("port.mjs", 'if (c.op === "multiply") return { error: "OverflowException" }');
    here.write(
      "main.js",
      `import { readdirSync } from "node:fs"; import { run } from "dotnet-parity/harness"; import subject from "./port.mjs";
const result = await run({ subject, ...${JSON.stringify(FEW)} });
const files = readdirSync(".");
const saved = await run({ subject, ...${JSON.stringify(FEW)}, out: "mine", corpus: "kept", history: "history.jsonl" });
console.log(JSON.stringify({ result, files, saved }));`,
    );
    const before = readdirSync(here.root);
    const { stdout, stderr, exitCode } = await here.exec("node", ["main.js"]);
    expect([stderr, exitCode]).toEqual(["", 0]);
    const { result, files, saved } = JSON.parse(stdout);
    await here.parity("run --subject port.mjs --op multiply,add --type decimal --cases 300 --seed 1");
    const { seconds, finishedAt, plan } = result;
    expect(result).toEqual({ ...here.readRun(), seconds, finishedAt, plan });
    expect(result.mismatched).toBeGreaterThan(0);
    expect(files).toEqual(before);
    expect(saved).toEqual(here.readRun("mine"));
    expect([...readdirSync(here.path("mine")), "corpus"].sort()).toEqual(readdirSync(here.path("reports")).sort());
    expect(here.read("kept/decimal.yaml")).toBe(here.read("reports/corpus/decimal.yaml"));
    expect(JSON.parse(here.read("history.jsonl"))).toMatchObject({ compared: 300 });
  });

  test("makes findings of an object that throws or never answers, and is not misled by one that changes its case", async () => {
    let calls = 0;
    const subject = port((testCase) => {
      if (++calls === 50) return new Promise(() => {});
      if (calls === 60) throw new TypeError("oops");
      const outcome = library.evaluate(testCase);
      testCase.a = "1";
      return Promise.resolve(outcome);
    });
    const { mismatched, causes } = await run({ subject, ...FEW, timeoutMs: 50 });
    expect(mismatched).toBe(2);
    expect(causes.map(({ id }) => id).sort()).toEqual(["fault.hung", "fault.threw"]);
  });

  test("gives up on an object that fails on every case", async () => {
    await expect(run({ subject: port(() => 5), ...FEW })).rejects.toThrow("port fails on every case: it answered 5");
  });

  test("stops at a signal, with what it has", async () => {
    const stop = new AbortController();
    const result = await run({
      suites: ["decimal"],
      cases: 90_000,
      signal: stop.signal,
      onProgress: () => stop.abort(),
    });
    expect(result).toMatchObject({ stopped: "interrupted", compared: 500 });
    expect(verdictOfRun(result).exitCode).toBe(2);
  });
});

test.for([
  [{ suite: ["standard"] }, 'run: unknown option "suite". Did you mean "suites"?'],
  [{ suites: "standard" }, "suites must be a list"],
  [{ cases: "5000" }, "cases must be a whole number of at least 1, but is '5000'."],
  [{ cases: 5, timeMs: 5 }, "not both"],
  [{ shard: { index: 1, count: 2 } }, "shard needs seed"],
  [{ subject: { name: "port" } }, "subject must be { name, evaluate }"],
  [{ subject: { ...port(() => {}), support: {} } }, 'Did you mean "supports"?'],
  [{ subject: port(() => {}), jobs: 2 }, "jobs needs the path of the subject's module"],
])("run refuses %j", async ([options, message]) => {
  await expect(run(options)).rejects.toThrow(message);
});
