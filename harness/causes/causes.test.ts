import { readFileSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { rulesPage } from "../../scripts/rules-page.ts";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { inPackage } from "../files/package-root.ts";

const sum = (items) => items.reduce((total, { count }) => total + count, 0);
/** Rounds a decimal's ties to even, in those formats that have no places. */
const bankers = (...formats) => `if (c.type === "decimal" && ${JSON.stringify(formats)}.includes(c.format))
  c = { ...c, value: library.evaluate({ op: "round", type: "decimal", value: c.value }).ok }`;
const DECIMALS = "--type decimal --culture invariant --format F0 --format 0 --format N2 --cases 1000";

describe.skipIf(lacksSdk)("causes", () => {
  test.for([
    ["native", 60],
    [inPackage("examples/decimal-js.ts"), 10],
  ])("of %s are few, nearly all proved, and hold each finding once", { tags: "slow" }, async ([subject, most]) => {
    const { stdout } = await Workspace.forTest().parity([
      ..."run --seed 3 --cases 20000 --json --subject".split(" "),
      subject,
    ]);
    const { causes, findings, mismatched, compared } = JSON.parse(stdout);
    expect(causes.length).toBeLessThanOrEqual(most);
    expect(sum(causes.filter(({ verified }) => verified))).toBeGreaterThan(0.9 * mismatched);
    expect(causes.flatMap((cause) => cause.findings).sort()).toEqual(findings.map(({ id }) => id).sort());
    expect(causes).toEqual(causes.toSorted((a, b) => b.count - a.count));
    expect([sum(causes), causes.at(-1).agreeAfter]).toEqual([mismatched, compared]);
  });

  test("lead every output, which ends with a command that retries the failing cases", async () => {
    const here = Workspace.forTest().linkPackage();
    const { stdout } = await here.parity(
      `run --seed 1 ${DECIMALS} --subject ./${here.writeSubject("port.mjs", bankers("F0"))}`,
    );
    const [cause, ...others] = here.readRun().causes;
    expect([cause, others]).toMatchObject([{ verified: true, rule: expect.stringContaining("away from zero") }, []]);
    for (const output of [
      stdout,
      ...["summary.md", "junit.xml", "index.html"].map((name) => here.read(`reports/${name}`)),
    ])
      expect(output).toContain(cause.title);
    const retry = stdout
      .split("\n")
      .at(-1)
      .match(/npx parity .*/)[0];
    expect((await here.exec("sh", ["-c", retry])).exitCode).toBe(1);
    here.writeSubject("port.mjs", "");
    expect((await here.exec("sh", ["-c", retry])).exitCode).toBe(0);
  });

  test("once accepted, cover a new symptom of theirs, and no other fault", async () => {
    const here = Workspace.forTest();
    const run = (seed, body) =>
      here.parity(`run --seed ${seed} ${DECIMALS} --subject ${here.writeSubject("port.mjs", body)}`);
    await run(1, bankers("F0"));
    await here.parity(`accept --only ${here.readRun().causes[0].id}`);
    // Without the guard, since that would rightly call the new symptoms regressions.
    rmSync(here.path("known-failures/port.guard"));
    const accepted = here.readRun().findings.map(({ id }) => id);
    expect((await run(2, bankers("F0", "0"))).exitCode).toBe(0);
    expect(here.readRun().findings.filter(({ id }) => !accepted.includes(id))).not.toEqual([]);
    expect((await run(2, `if (c.format === "N2") return { ok: "?" }; ${bankers("F0")}`)).exitCode).toBe(1);
  });

  test("name a feature that ablation shows to be missing", async () => {
    const here = Workspace.forTest();
    const subject = here.writeSubject("port.mjs", 'if (c.format?.includes("‰")) return { ok: "?" }');
    await here.parity(`run --seed 1 --suite custom --cases 3000 --subject ${subject}`);
    expect(here.readRun().causes[0]).toMatchObject({ proof: "ablation", title: expect.stringMatching(/‰|mille/) });
  });

  test("that never show alone are told apart from the commoner ones that come with them", {
    tags: "slow",
  }, async () => {
    const here = Workspace.forTest();
    const body = `const places = /^P(\\d{1,2})$/.exec(c.format ?? "")?.[1];
      if (places && Math.abs(c.value) < 1e15) {
        const { ok } = library.evaluate({ ...c, value: String(c.value * 100), format: "F" + places });
        return { ok: ok + "%" };
      }`;
    const subject = here.writeSubject("port.mjs", body);
    await here.parity(`run --seed 1 --suite standard --type double --cases 10000 --subject ${subject}`);
    const titles = here.readRun().causes.map(({ title }) => title);
    expect(titles).toContain("P multiplies by 100 in floating point");
    expect(titles.join()).not.toMatch(/Unexplained|truncated|rounded down/);
  });

  test.for([
    ["--subject dotnet:11", /Convert\.ToDecimal|\(decimal\)/],
    ["--subject dotnet:8", /unchecked\(\(\w+\)/],
  ])(
    "of an upgrade, %s, are changes in .NET, with the C# before and after",
    { tags: "slow" },
    async ([flags, csharp]) => {
      const here = Workspace.forTest();
      const { stdout } = await here.parity(`run --seed 1 --cases 5000 ${flags}`);
      const { causes } = here.readRun();
      expect(causes.filter(({ id, verified }) => !verified || !/^(version-|culture-data)/.test(id))).toEqual([]);
      expect(new Set(causes.map(({ id }) => id.split(".")[0])).size).toBe(causes.length);
      expect(stdout).toMatch(/C# +.*\n +before +.* on \.NET (8|10)\S+\n +after +.* on \.NET (10|11)/);
      expect(stdout).toMatch(csharp);
    },
  );

  test("have their rules in the manual, with the oracle's answers", async () => {
    expect(await rulesPage(), "run `npm run docs:rules`").toBe(readFileSync("docs/rules.md", "utf8"));
  });
});
