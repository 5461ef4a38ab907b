import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";

const wrong = (op, ok) => `if (c.op === "${op}") return { ok: "${ok}" };`;

async function compare(oldBody, newBody, newDeclaration) {
  const here = Workspace.forTest();
  here.writeSubject("old.mjs", oldBody);
  here.writeSubject("new.mjs", newBody, newDeclaration);
  const flags = "--seed 1 --cases 400 --op abs,floor,negate,ceiling";
  return { here, ...(await here.parity(`run --subject new.mjs --against old.mjs ${flags}`)), run: here.readRun() };
}

const opsOf = (groups) => [...new Set(groups.map((group) => group.case.op))];

describe.skipIf(lacksSdk)("parity run --against", () => {
  test("tells what broke from what was mended and what is wrong in another way, and stores nothing", async () => {
    const both = wrong("ceiling", "x");
    const { here, run, exitCode, stdout } = await compare(
      both + wrong("floor", "x") + wrong("negate", "x"),
      both + wrong("abs", "x") + wrong("negate", "y"),
    );
    const { mended, changed } = run.against;
    expect([run.regressions, mended.groups, changed.groups].map(opsOf)).toEqual([["abs"], ["floor"], ["negate"]]);
    expect(run.regressed).toBe(run.cells["decimal/abs"].compared);
    expect(mended.groups[0]).toMatchObject({ case: { value: "1" }, before: { ok: "x" }, actual: { ok: "1" } });
    expect(stdout).toMatch(/\nRegressed.*\nMended\n.*\nWrong in another way\n.* regressed, \d+ mended, \d+ wrong in/s);
    expect(exitCode).toBe(1);
    expect(readdirSync(here.path("reports"))).toEqual([
      "badge.svg",
      "failing.yaml",
      "index.html",
      "junit.xml",
      "last-run.json",
      "run.json",
      "summary.md",
    ]);
  });

  test("passes while both builds are wrong", async () => {
    const { exitCode, stdout } = await compare(wrong("abs", "x"), wrong("abs", "y"));
    expect([exitCode, stdout]).toEqual([0, expect.stringContaining("Nothing broke")]);
  });

  test("shrinks only to cases that the other build gets right", async () => {
    const { run } = await compare(`if (c.value.length < 6) ${wrong("abs", "x")}`, wrong("abs", "x"));
    expect(Math.min(...run.regressions.map((group) => group.case.value.length))).toBe(6);
  });

  test("counts what the new build no longer declares as broken", async () => {
    const { run, exitCode } = await compare("", "", { name: "port", supports: { ops: ["abs", "floor", "negate"] } });
    expect([exitCode, opsOf(run.regressions)]).toEqual([1, ["ceiling"]]);
  });
});
