import { existsSync, readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { lacksMono, lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";

const TIES_GO_UP = `if (c.type === "double" && c.op === "round" && !c.mode && !c.digits && c.value > 0) return { ok: String(Math.round(c.value)) }`;

describe.skipIf(lacksSdk)("parity run", () => {
  test("finds no mismatch in the library, and writes a report and nothing else", async () => {
    const here = Workspace.forTest();
    const { exitCode, stdout } = await here.parity("run --seed 1 --cases 10000");
    expect(stdout).toMatch(/^library against \.NET 10\..*, seed 1\n10,000 cases in .* 0 mismatched/);
    expect(stdout).toMatch(/No mismatch\.\nReport: reports.index\.html$/);
    expect(exitCode).toBe(0);
    expect(here.readRun().compared).toBeGreaterThan(9_950);
    expect(readdirSync(here.root)).toEqual(["reports"]);
  });

  test("finds none in the profile net8 against .NET 8", { tags: "slow" }, async () => {
    const { stdout } = await Workspace.forTest().parity(
      "run --seed 1 --cases 8000 --runtime 8 --culture invariant --json",
    );
    expect(JSON.parse(stdout)).toMatchObject({ profile: "net8", cases: 8000, mismatched: 0 });
  });

  test.skipIf(lacksMono)(
    "holds the profile legacy against Mono, whose own faults are rare",
    { tags: "slow" },
    async () => {
      const flags = "--runtime mono --suite standard,custom --type double,single,decimal --json";
      const run = JSON.parse((await Workspace.forTest().parity(`run --seed 1 --cases 20000 ${flags}`)).stdout);
      expect(run.profile).toBe("legacy");
      expect(run.mismatched / run.compared).toBeLessThan(0.001);
    },
  );

  test("shrinks a wrong subject's mismatches to one small finding, in the corpus and the report", async () => {
    const here = Workspace.forTest();
    const subject = here.writeSubject("port.mjs", TIES_GO_UP);
    const { exitCode, stdout } = await here.parity(`run --seed 1 --cases 8000 --suite round --subject ${subject}`);
    const { findings, mismatched } = here.readRun();
    expect(exitCode).toBe(1);
    expect(findings[0]).toMatchObject({ status: "new", cause: "exact tie", case: { op: "round", value: "0.5" } });
    expect(findings[0]).toMatchObject({ expected: { ok: "0" }, actual: { ok: "1" } });
    expect(findings.length).toBeLessThanOrEqual(3);
    expect(findings.reduce((sum, { count }) => sum + count, 0)).toBe(mismatched);
    expect(stdout).toContain("round double 0.5");
    expect(here.read("reports/corpus/round.yaml")).toContain(
      '{ op: round, type: double, value: "0.5", expected: { ok: "0" } }',
    );
    expect(here.read("reports/index.html")).toContain(findings[0].id);
    expect((await here.parity(`replay reports/corpus --subject ${subject} --out again`)).exitCode).toBe(1);
    expect((await here.parity("replay reports/corpus --out again")).exitCode).toBe(0);

    await here.parity(`run --seed 2 --cases 8000 --suite round --subject ${subject}`);
    expect(here.readRun().findings[0].id).toBe(findings[0].id);
    expect(here.read("reports/corpus/round.yaml").match(/"0\.5"/g)).toHaveLength(1);
  });

  test("shows where plain JavaScript differs", { tags: "slow" }, async () => {
    const { stdout, exitCode } = await Workspace.forTest().parity(
      "run --seed 1 --cases 4000 --suite standard --subject native --json",
    );
    expect(exitCode).toBe(1);
    expect(JSON.parse(stdout).findings.map(({ cause }) => cause)).toContain("exact tie");
  });

  test("audits .NET 8 against 10, and finds the saturating casts and BigInteger's binary format", {
    tags: "slow",
  }, async () => {
    const { stdout } = await Workspace.forTest().parity(
      "run --seed 1 --cases 8000 --suite standard,convert --subject dotnet:8 --json",
    );
    const { findings } = JSON.parse(stdout);
    expect(findings.map(({ cause }) => cause)).toContain("out of range");
    expect(findings.map(({ title }) => title)).toContainEqual(expect.stringContaining("format biginteger (B"));
  });

  test("gives the same result on several threads as on one", { tags: "slow" }, async () => {
    const here = Workspace.forTest();
    for (const jobs of [1, 3])
      await here.parity(`run --seed 1 --cases 4000 --suite decimal --subject native --jobs ${jobs} --out ${jobs}`);
    expect({ ...here.readRun("3"), seconds: 0, finishedAt: "" }).toEqual({
      ...here.readRun("1"),
      seconds: 0,
      finishedAt: "",
    });
  });

  test("stops by itself with --time, and prints a random seed", async () => {
    const here = Workspace.forTest();
    const { stdout, exitCode } = await here.parity("run --time 1s --op negate");
    expect(stdout).toContain(`seed ${here.readRun().seed}`);
    expect(exitCode).toBe(0);
  });

  test("says once that cultures have drifted, and blames no one", async () => {
    // Debian's ICU has other date data than the pinned one; where the two are the same, there is nothing to say.
    const here = Workspace.forTest();
    const { stdout, exitCode } = await here.parity(
      "run --seed 1 --cases 3000 --op format --type datetime --culture en-US",
      { env: { PARITY_ICU: "system" } },
    );
    const { driftedCultures, mismatched, unsupported } = here.readRun();
    expect([exitCode, mismatched]).toEqual([0, 0]);
    expect(stdout.match(/Culture drift/g) ?? []).toHaveLength(driftedCultures.length);
    expect(driftedCultures).toEqual(unsupported > 0 ? ["en-US"] : []);
  });

  test.skipIf(process.platform !== "linux")("on Ctrl-C keeps what it found and leaves no process", async () => {
    const here = Workspace.forTest();
    const subject = here.writeSubject(
      "port.mjs",
      `if (c.op === "abs") { console.log("asked"); return { ok: "wrong" }; }`,
    );
    const running = here.parity(`run --seed 1 --time 1h --suite decimal --subject ${subject}`);
    await new Promise((resolve) => running.stderr.once("data", resolve));
    const children = (await here.exec("cat", [`/proc/${running.pid}/task/${running.pid}/children`])).stdout
      .trim()
      .split(" ");
    running.kill("SIGINT");
    const { stdout, exitCode } = await running;
    expect(stdout).toContain("Interrupted: this is what was found so far.");
    expect(exitCode).toBe(1);
    expect(here.read("reports/corpus/decimal.yaml")).toContain("op: abs");
    expect(children).toHaveLength(2);
    await sleep(100);
    expect(children.filter((pid) => existsSync(`/proc/${pid}`))).toEqual([]);
  });
});

describe("without the SDK", () => {
  const bare = (here) => ({ env: { PATH: here.root, PARITY_CACHE: here.path("cache") } });

  test("run exits 2 and says how to get it", async () => {
    const here = Workspace.forTest();
    const { exitCode, stderr } = await here.parity("run", bare(here));
    expect(stderr).toMatch(/^error: The oracle needs the \.NET SDK 10.*https:\/\/dot\.net\/download/);
    expect(exitCode).toBe(2);
  });

  test("--or-replay replays the corpus, and says that its answers are recorded ones", async () => {
    const here = Workspace.forTest();
    const { exitCode, stdout, stderr } = await here.parity("run --or-replay", bare(here));
    expect(stderr).toMatch(/its answers are recorded ones.*\nGet the \.NET 10 SDK/);
    expect(stdout).toMatch(/^library against answers recorded from/);
    expect(exitCode).toBe(0);
  });

  test("doctor says what is missing", async () => {
    const here = Workspace.forTest();
    const { exitCode, stdout } = await here.parity("doctor", bare(here));
    expect(stdout).toMatch(/\.NET SDK +missing +Get the/);
    expect(exitCode).toBe(2);
  });

  test("explain answers from the library, and says so", async () => {
    const here = Workspace.forTest();
    const { exitCode, stdout } = await here.parity("explain 0.1 G17", bare(here));
    expect(stdout).toMatch(/^No \.NET answered.*library +"0\.10000000000000001"/s);
    expect(exitCode).toBe(0);
  });
});
