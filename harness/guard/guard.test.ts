import { cpSync, rmSync } from "node:fs";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { caseKey } from "../cases/case.ts";
import { evaluate } from "../operations/evaluate.ts";
import { blocksOf } from "../run/blocks.ts";
import { guardText, loadGuard, readGuard } from "./guard-file.ts";
import { packLines, unpackLines } from "./packing.ts";
import { addPasses, chosenPasses, noPasses, noteMiss, notePass } from "./passes.ts";
import { joining } from "./tighten.ts";

const drawn = [...blocksOf({ seed: 1, cases: 20_000 }, {})]
  .flat()
  .map((testCase) => ({ case: testCase, expected: evaluate(testCase) }))
  .filter(({ expected }) => !("unsupported" in expected));
const textOf = (cases) => guardText({ runtime: ".NET 10", profile: "net10", cases }, "packed");

describe("a guard's file", () => {
  const few = drawn.slice(0, 2000);

  test("holds 20,000 cases in under a megabyte, and gives each back", () => {
    const text = textOf(drawn);
    const keysOf = (cases) => new Set(cases.map((entry) => caseKey(entry.case) + JSON.stringify(entry.expected)));
    expect(Buffer.byteLength(text)).toBeLessThan(1e6);
    expect([...keysOf(readGuard("port.guard", text).cases)].sort()).toEqual([...keysOf(drawn)].sort());
  });

  test("has the same bytes in any order, and changes by two lines a case", () => {
    expect(textOf(few.toReversed())).toBe(textOf(few));
    const before = new Set(textOf(few.slice(5)).split("\n"));
    expect(
      textOf(few)
        .split("\n")
        .filter((line) => !before.has(line)).length,
    ).toBeLessThanOrEqual(2 * 5 + 1);
  });

  test("packs any lines", () => {
    const line = fc.string({ unit: fc.constantFrom("0", "00000", "a", "\t", " ", "é", "decimal"), maxLength: 200 });
    fc.assert(
      fc.property(fc.array(line), (lines) => void expect(unpackLines(packLines(lines))).toEqual(lines)),
      { seed: 1 },
    );
  });

  test("outlives Windows line ends and an editor that trims lines", () => {
    const saved = textOf(few).replace(/[ \t]*\n/g, "\r\n");
    expect(readGuard("port.guard", saved)).toEqual(readGuard("port.guard", textOf(few)));
  });

  test.each([
    ["cut short", (text) => text.slice(0, 20_000), "port.guard is not a guard as `parity accept` wrote it"],
    ["emptied", () => "", "port.guard is not a guard"],
    ["of a later version", (text) => text.replace("version: 1", "version: 2"), "Upgrade dotnet-parity."],
  ])("is refused if %s", (_, damage, message) => {
    expect(() => readGuard("port.guard", damage(textOf(few)))).toThrow(message);
  });
});

test("a long run's choice keeps the rare whole, favours near misses, and is the same however it is split", () => {
  const choose = (lanes) => {
    const parts = Array.from({ length: lanes }, noPasses);
    for (let ordinal = 0; ordinal < 250_000; ordinal++) {
      const op = ordinal % 10_000 === 0 ? "rare" : ordinal % 2 ? "near" : "far";
      notePass(parts[ordinal % lanes], op, ordinal, { case: { op, value: `${ordinal}` }, expected: { ok: "" } });
    }
    noteMiss(parts[0], "near");
    const sum = noPasses();
    for (const part of parts) addPasses(sum, part);
    return chosenPasses(sum).map((pass) => pass.case);
  };
  const chosen = choose(1);
  const countOf = (op) => chosen.filter((testCase) => testCase.op === op).length;
  expect([chosen.length, countOf("rare"), Math.round(countOf("near") / countOf("far"))]).toEqual([20_000, 25, 4]);
  expect(choose(3).map(caseKey).join()).toBe(chosen.map(caseKey).join());
});

test("a full guard takes in only the kinds of case that it lacks", () => {
  const of = (op, value) => ({ case: { op, type: "decimal", value: `${value}` }, expected: { ok: `${value}` } });
  const full = Array.from({ length: 50_000 }, (_, index) => of("abs", index + 1));
  expect(joining(full, [of("abs", 70_001), of("floor", 1)])).toEqual({ added: [of("floor", 1)], leftOut: 1 });
});

describe.skipIf(lacksSdk)("an accepted port", () => {
  // The new fault is of the very kind of the old one.
  const OLD = 'if (c.op === "floor" && /1$/.test(c.value)) c = { ...c, op: "truncate" }';
  const NEW = 'if (c.op === "floor" && /2$/.test(c.value)) c = { ...c, op: "truncate" }';
  const RUN = "run --subject port.mjs --op floor,abs --cases 2000";
  let accepted: Workspace;
  beforeAll(async () => {
    accepted = new Workspace();
    accepted.writeSubject("port.mjs", OLD);
    await accepted.parity(`${RUN} --seed 1`);
    await accepted.parity("accept");
  });
  afterAll(() => accepted.remove());

  const portWith = (body, declaration) => {
    const here = Workspace.forTest();
    cpSync(accepted.root, here.root, { recursive: true });
    here.writeSubject("port.mjs", body, declaration);
    return here;
  };
  const sizeIn = (here) => loadGuard(here.path("known-failures/port.guard")).cases.length;

  test("fails for a new fault that looks like a known one, in every output, until that is given up", async () => {
    const here = portWith(`${OLD};${NEW}`);
    const { exitCode, stdout } = await here.parity(`${RUN} --seed 2 --fail-on regression`);
    const { regressed, regressions, cases } = here.readRun();
    expect([exitCode, cases]).toEqual([1, 2000]);
    expect(regressions.reduce((sum, { count }) => sum + count, 0)).toBe(regressed);
    expect(regressions.map((regression) => regression.case.value.at(-1))).toEqual(regressions.map(() => "2"));
    expect(stdout).toMatch(new RegExp(`\nRegressed\n.* before .*\n${regressed} cases regressed, `, "s"));
    expect(here.read("reports/junit.xml")).toMatch(/classname="parity.regressed"[^>]*><failure/);
    expect(here.read("reports/summary.md")).toMatch(/^## ❌ \d+ cases regressed.*### Regressed/s);

    expect((await here.parity("accept")).stdout).toContain(`${regressed} regressed cases kept`);
    expect((await here.parity("replay --subject port.mjs", { env: { PATH: "" } })).exitCode).toBe(1);
    expect((await here.parity("accept --drop-regressed")).stdout).toContain(`${regressed} regressed cases given up`);
    expect((await here.parity(`${RUN} --seed 3 --fail-on regression`)).exitCode).toBe(0);
  });

  test.each([
    ["calls unsupported", `${OLD}; if (c.op === "abs") return { unsupported: "gone" }`, undefined],
    ["leaves out of supports", OLD, { name: "port", supports: { ops: ["floor"] } }],
  ])("has regressed in what it now %s", async (_, body, declaration) => {
    const here = portWith(body, declaration);
    expect((await here.parity(`${RUN} --seed 2`)).exitCode).toBe(1);
    expect(here.readRun().regressions).toMatchObject([{ title: "abs decimal: unsupported" }]);
  });

  test("passes --fail-on regression with what is only newly found", async () => {
    const here = portWith(`${OLD}; if (c.op === "negate") return { ok: "1" }`);
    const { exitCode, stdout } = await here.parity(
      "run --subject port.mjs --op negate --cases 200 --fail-on regression",
    );
    expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/\nNo regression, \d+ newly found, \d+ known\./)]);
    expect(here.read("reports/junit.xml")).toContain('failures="0" errors="0"');
  });

  test("is guarded on more once it is mended", { tags: "slow" }, async () => {
    const here = portWith("");
    await here.parity(`${RUN} --seed 1`);
    await here.parity("accept --prune");
    expect(sizeIn(here)).toBeGreaterThan(sizeIn(accepted));
    here.writeSubject("port.mjs", OLD);
    expect((await here.parity(`${RUN} --seed 1 --fail-on regression`)).exitCode).toBe(1);
  });

  test("gets the same guard from shards, which count a regression once", { tags: "slow" }, async () => {
    const here = portWith(OLD);
    const shards = async () => {
      await Promise.all([1, 2].map((index) => here.parity(`${RUN} --seed 1 --shard ${index}/2 --out ${index}`)));
      return here.parity("merge 1/run.json 2/run.json");
    };
    rmSync(here.path("known-failures"), { recursive: true });
    expect((await shards()).stdout).toContain("There is no guard, so a regression can pass unseen. To store one: npx");
    await here.parity("accept");
    expect(here.read("known-failures/port.guard")).toBe(accepted.read("known-failures/port.guard"));
    here.writeSubject("port.mjs", `${OLD};${NEW}`);
    expect((await shards()).exitCode).toBe(1);
    expect(here.readRun().regressed).toBe(here.readRun("1").regressed);
  });

  test("is guarded in vitest too", { tags: "slow" }, async () => {
    const here = portWith(`${OLD};${NEW}`).linkPackage();
    here.write("empty.yaml", "cases:");
    here.write(
      "port.test.js",
      'import { replayCorpus } from "dotnet-parity/vitest"; import port from "./port.mjs"; replayCorpus(port, { corpus: "empty.yaml" });',
    );
    const { all, exitCode } = await here.exec("npx", ["vitest", "run"], { all: true });
    expect([exitCode, all]).toEqual([1, expect.stringMatching(/cases regressed\. The smallest:\n\nfloor decimal/)]);
  });
});

test.skipIf(lacksSdk)("a case that a suite draws outside itself is no regression", { tags: "slow" }, async () => {
  const here = Workspace.forTest();
  here.writeSubject("port.mjs", "", { name: "port", supports: { suites: ["custom"] } });
  await here.parity("run --subject port.mjs --seed 1 --cases 2000");
  await here.parity("accept");
  expect(loadGuard(here.path("known-failures/port.guard")).cases.some((entry) => entry.isOutsideSuites)).toBe(true);
  expect((await here.parity("run --subject port.mjs --cases 10")).exitCode).toBe(0);
});
