import { closeSync, existsSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { askOracle } from "../../test/ask.ts";
import { lacksSdk } from "../../test/requirements.ts";
import { CLI, jsonLines, Workspace } from "../../test/workspace.ts";
import { inPackage } from "../files/package-root.ts";

const isLinux = process.platform === "linux";
const CASE = { op: "abs", type: "decimal", value: "1" };

/** Starts an endless run, and waits until the subject has been asked. */
async function startRun(here) {
  here.writeSubject("port.mjs", 'if (!globalThis.said) console.log(globalThis.said = "asked")');
  const running = here.parity("run --time 1h --op abs --subject port.mjs --history history.jsonl");
  await new Promise((resolve) => running.stderr.once("data", resolve));
  return { running };
}

describe.skipIf(lacksSdk || !isLinux)("a run that is stopped from outside", () => {
  test.for(["SIGTERM", "SIGINT", "SIGHUP"])("by %s exits 2, and each of its outputs says so", async (signal) => {
    const here = Workspace.forTest();
    const { running } = await startRun(here);
    running.kill(signal);
    const { exitCode, stdout } = await running;
    expect([exitCode, stdout]).toEqual([2, expect.stringContaining("\nCut short.")]);
    for (const file of ["junit.xml", "summary.md", "badge.svg", "index.html"])
      expect(here.read(`reports/${file}`)).toMatch(/cut short/i);
    expect(here.read("reports/junit.xml")).toContain('errors="1"');
    expect([here.readRun(), JSON.parse(here.read("history.jsonl"))]).toMatchObject(
      Array(2).fill({ stopped: "interrupted" }),
    );
  });

  test("by SIGKILL does not leave an earlier run's green report", async () => {
    const here = Workspace.forTest();
    await here.parity("run --cases 10");
    const { running } = await startRun(here);
    running.kill("SIGKILL");
    await running;
    expect(here.read("reports/summary.md")).toMatch(/^## ❌ The run could not finish/);
  });
});

test.skipIf(!isLinux).for([
  ["module", "port.mjs"],
  ["program", `exec:"${process.execPath}" -e "import('./port.mjs').then((port) => port.default.evaluate())"`],
])("a hung %s does not outlive a harness that is killed", async ([, subject]) => {
  const here = Workspace.forTest({
    "port.mjs": `import { writeFileSync } from "node:fs";
export default { name: "port", evaluate() { writeFileSync("pid", String(process.pid)); for (;;); } };`,
  });
  const running = here.parity(["eval", "--subject", subject, "--timeout", "1m"], { input: jsonLines([CASE]) });
  await expect.poll(() => existsSync(here.path("pid")) && here.read("pid"), { timeout: 30_000 }).toBeTruthy();
  running.kill("SIGKILL");
  const status = `/proc/${here.read("pid")}/status`;
  await expect
    .poll(() => !existsSync(status) || /State:\tZ/.test(readFileSync(status, "utf8")), { timeout: 10_000 })
    .toBe(true);
});

test.skipIf(!isLinux).for(["replay cases.jsonl --json", "replay cases.jsonl", "eval", "--help"])(
  "parity %s exits 2 if its output cannot be written",
  async (args) => {
    const input = jsonLines([{ ...CASE, expected: { ok: "1" } }]);
    const here = Workspace.forTest({ "cases.jsonl": input });
    const full = openSync("/dev/full", "w");
    const { exitCode, stderr } = await here.parity(args, { stdout: full, input });
    closeSync(full);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining("error: Cannot write to stdout: ENOSPC")]);
  },
);

test.skipIf(!isLinux)("a reader that leaves early changes no status", async () => {
  const script = 'set -o pipefail; "$0" "$1" replay "$2" --json | true';
  const words = [process.execPath, CLI, inPackage("test/fixtures/v1/corpus.yaml")];
  expect((await Workspace.forTest().exec("bash", ["-c", script, ...words])).exitCode).toBe(0);
});

test.for([
  ["--out taken", "Cannot write taken/run.json: it is a folder."],
  ["--history taken", "Cannot write taken: it is a folder."],
  ["--history broken.jsonl", "broken.jsonl:1: this is no line of a history: version"],
])("run %s is refused before any work", async ([flags, message]) => {
  const here = Workspace.forTest({ "broken.jsonl": "{}" });
  mkdirSync(here.path("taken/run.json"), { recursive: true });
  const { exitCode, stderr } = await here.parity(`run --time 1h ${flags}`);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.for([
  [{ name: "port", support: { ops: ["abs"] } }, 'unknown key "support". Did you mean "supports"?'],
  [{ name: "port", supports: { suite: ["decimal"] } }, 'unknown key of supports "suite". Did you mean "suites"?'],
])("a subject that declares %j is refused", async ([declaration, message]) => {
  const here = Workspace.forTest();
  const { exitCode, stderr } = await here.parity(`replay --subject ${here.writeSubject("port.mjs", "", declaration)}`);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.skipIf(lacksSdk)("the oracle answers cases that only look too large", async () => {
  const parse = (text, styles) => ({ op: "parse", type: "biginteger", text, styles });
  const outcomes = await askOracle([
    parse("ee4d37c6764b867b7389e8989732c", "HexNumber"),
    parse("1e8989732", "Integer"),
    parse("1e8989732x", "Float"),
    { op: "format", type: "double", value: "NaN", format: "F99999999" },
    { op: "format", type: "double", value: "1", format: "D99999999" },
    { op: "composite", format: "{0:F99999999} :F99999999", args: [{ type: "string", value: "a" }] },
    parse("1e8989732", "Float"),
  ]);
  expect(outcomes.map((outcome) => Object.keys(outcome)[0]).join()).toBe("ok,error,error,ok,error,ok,unsupported");
});
