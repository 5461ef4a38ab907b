import { cpSync, existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { inPackage } from "../files/package-root.ts";
import { loadProgress } from "./progress-file.ts";

const PROGRESS = "reports/sweep-progress.json";
const INTEGERS = "sweep --type int32 --from 0 --subject port.mjs --to";

/** A folder with a port that prints integers rightly, but for what `body` does. It sees the value as `n`. */
function withPort(body, prelude = "") {
  return Workspace.forTest({
    "port.mjs": `${prelude}
export default { name: "port", evaluate(c) { const n = Number(c.value); ${body}; return { ok: c.value }; } };`,
  });
}

const valuesFound = ({ findings }) => findings.map((finding) => finding.case.value).sort();

describe.skipIf(lacksSdk)("a sweep", () => {
  test("finds one wrong value in a million, on two lanes, and from there is a run", async () => {
    const here = withPort('if (n === 765432) return { ok: "765433" }');
    const { exitCode, stdout } = await here.parity(`${INTEGERS} 999999 --jobs 2`);
    expect([exitCode, stdout]).toEqual([1, expect.stringContaining("every int32 from 0 up to 999999")]);
    expect(here.readRun()).toMatchObject({
      ...{ kind: "sweep", seed: null, cases: 1e6, compared: 1e6, mismatched: 1 },
      findings: [{ case: { value: "765432" }, expected: { ok: "765432" }, actual: { ok: "765433" } }],
      causes: [{ count: 1 }],
    });
    expect(here.read("reports/failing.yaml")).toContain("765432");
    expect(here.read("reports/summary.md")).toContain(
      "parity sweep --subject port.mjs --type int32 --from 0 --to 999999",
    );
    expect(existsSync(here.path(PROGRESS))).toBe(false);
    expect((await here.parity("accept")).stdout).toMatch(/1 known failure added\n.*: [1-9]\d* cases added/);
  });

  test("of the library covers each format in each culture", async () => {
    const { exitCode, stdout } = await Workspace.forTest().parity(
      "sweep --type sbyte --format N1 --format X --format Z --culture invariant,sv-SE --json",
    );
    const cells = { "sbyte/N": { compared: 512 }, "sbyte/X": { compared: 512 } };
    expect([exitCode, JSON.parse(stdout)]).toMatchObject([0, { compared: 1536, mismatched: 0, cells }]);
  });

  test.for([
    ["native", "--type decimal --from 1.000 --to 1.005 --format F2"],
    ["dotnet:10", "--type half --from 1 --to 1.01 --format X --runtime 11"],
  ])("takes the subject %s", async ([subject, flags]) => {
    const here = Workspace.forTest();
    await here.parity(`sweep --subject ${subject} ${flags}`);
    expect(here.readRun()).toMatchObject({ unsupported: 0, findings: expect.arrayContaining([expect.anything()]) });
  });

  test("sends a program the cases, in shards that merge", { tags: "slow" }, async () => {
    const here = Workspace.forTest({
      "port.cjs": `console.log('{"name":"port"}');
require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const { op, value } = JSON.parse(line);
  console.log(JSON.stringify(op !== "format" ? {} : { ok: value === "-128" || value === "127" ? "?" : value }));
});`,
    });
    const sweep = (type, part) =>
      here.parity([
        "sweep",
        "--type",
        type,
        "--subject",
        `exec:"${process.execPath}" port.cjs`,
        "--shard",
        `${part}/2`,
        "--out",
        type + part,
      ]);
    await Promise.all([sweep("sbyte", 1), sweep("sbyte", 2), sweep("byte", 2)]);
    expect(here.readRun("sbyte1")).toMatchObject({ compared: 128, mismatched: 1 });
    expect((await here.parity("merge sbyte1 sbyte2")).exitCode).toBe(1);
    expect(here.readRun()).toMatchObject({ kind: "sweep", compared: 256, mismatched: 2 });
    expect((await here.parity("merge sbyte1 byte2")).stderr).toContain("byte2 has the swept range");
  });

  test("singles out the values at which a module throws, exits or declines", async () => {
    const here = withPort(
      'if (n === 5) throw new Error("no"); if (n === 2100) process.exit(3); if (n === 4200) return { unsupported: "no" }',
    );
    await here.parity(`${INTEGERS} 4299`);
    expect(here.readRun()).toMatchObject({ compared: 4299, mismatched: 2, unsupported: 1 });
    expect(valuesFound(here.readRun())).toEqual(["2100", "5"]);
  });

  test("does not pass a subject that is wrong only the first time", async () => {
    const here = withPort('if (n === 77 && !globalThis.was) return (globalThis.was = { ok: "?" })');
    const { exitCode, stderr } = await here.parity(`${INTEGERS} 99`);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining("The subject's answers vary.")]);
  });

  test.for([
    ["--type double --from 1 --to 2", "it has 4,503,599,627,370,497 values"],
    ["--type int16 --subject port.mjs", "port declares that it does not support such cases"],
  ])("refuses %s", async ([flags, message]) => {
    const here = Workspace.forTest();
    here.writeSubject("port.mjs", "", { name: "port", supports: { types: ["double"] } });
    expect(await here.parity(`sweep ${flags}`)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe.skipIf(lacksSdk || process.platform === "win32")("a sweep that is cut short", () => {
  /** In its second stretch the port dawdles, until there is a file named `go`. From then on, it refuses to go back. */
  async function stopped(signal, fault) {
    const here = withPort(
      `if (n === 1000 && resumed) return { ok: "asked again" };
${fault};
if (n > 65536 && n % 2048 === 1 && !existsSync("go")) {
  writeFileSync("there", "");
  return new Promise((resolve) => setTimeout(resolve, ${signal === "SIGKILL" ? 70 : 20}, { ok: c.value }));
}`,
      'import { existsSync, writeFileSync } from "node:fs"; const resumed = existsSync("go");',
    );
    const running = here.parity(`${INTEGERS} 399999`);
    const isSaved = () => existsSync(here.path(PROGRESS)) && here.read(PROGRESS).includes('"done":[[0,');
    while (!(signal === "SIGKILL" ? isSaved() : existsSync(here.path("there")))) await sleep(20);
    running.kill(signal);
    const { exitCode } = await running;
    here.write("go", "");
    return { here, exitCode };
  }

  test("is not green, and starts over if its subject has changed", { tags: "slow" }, async () => {
    const { here, exitCode } = await stopped("SIGINT", "");
    expect([exitCode, here.readRun()]).toMatchObject([2, { stopped: "interrupted", mismatched: 0 }]);
    expect(here.readRun().compared).toBeLessThan(400_000);
    here.write("port.mjs", `${here.read("port.mjs")}\n`);
    expect((await here.parity(`${INTEGERS} 399999`)).stderr).toContain("had another build of the subject");
    expect(valuesFound(here.readRun())).toEqual(["1000"]);
  });

  test("goes on after a kill, keeping what it had found, and counting each case once", async () => {
    const { here } = await stopped("SIGKILL", 'if (n === 7 || n === 399999) return { ok: "?" }');
    expect(here.read("reports/summary.md")).toMatch(/^## ❌ The run could not finish/);
    const { exitCode, stderr } = await here.parity(`${INTEGERS} 399999 --jobs 2`);
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining("Resuming after")]);
    expect(here.readRun()).toMatchObject({ compared: 400_000, mismatched: 2 });
    expect(here.readRun()).not.toHaveProperty("stopped");
  });
});

describe("a progress file", () => {
  const FIXTURE = inPackage("test/fixtures/sweep-progress-v1/sweep-progress.json");

  test("of version 1 keeps what was done and found", () => {
    const { done, tally } = loadProgress(FIXTURE);
    expect([done, tally.compared, Object.values(tally.buckets)]).toMatchObject([
      [[0, 131_072]],
      131_072,
      [{ count: 1, examples: [{ case: { value: "7" } }] }],
    ]);
  });

  test.for([
    ['"version":1', '"version":2', "it has version 2, and this release reads up to 1"],
    ["[[0,131072]]", "[[0,200000]]", "Its counts are not those of the cases that it calls done"],
    ["{", "", "To start over, add --restart."],
  ])("with %s changed to %s is refused", ([before, after, message]) => {
    const here = Workspace.forTest();
    cpSync(FIXTURE, here.path("progress.json"));
    here.write("progress.json", here.read("progress.json").replace(before, after));
    expect(() => loadProgress(here.path("progress.json"))).toThrow(message);
  });
});
