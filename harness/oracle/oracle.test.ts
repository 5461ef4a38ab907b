import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { cultureFromJson, formatDouble } from "../../src/index.ts";
import { askOracle } from "../../test/ask.ts";
import { lacksMono, lacksSdk } from "../../test/requirements.ts";
import { jsonLines, Workspace } from "../../test/workspace.ts";
import { inPackage } from "../files/package-root.ts";

const echo = (value) => ({ op: "composite", format: "{0}", args: [{ type: "string", value }] });

describe.skipIf(lacksSdk)("the oracle", () => {
  test("carries any UTF-16 text", async () => {
    const texts = ["\ud800", "\udfff\0", "a\tb\r\n", "\\", "\\0041", "", "😀\u2028"];
    expect(await askOracle(texts.map(echo))).toEqual(texts.map((ok) => ({ ok })));
  });

  test("carries floats bit for bit", async () => {
    const values = ["-0", "5e-324", "NaN", "-Infinity", "9007199254740996", "1.7976931348623157e+308"];
    const cases = values.map((value) => ({ op: "cast", from: "double", to: "double", value }));
    expect(await askOracle(cases)).toEqual(values.map((ok) => ({ ok })));
  });

  test("is not sent a case that would take a gigabyte", async () => {
    const [before, huge, after] = await askOracle([
      echo("a"),
      { op: "format", type: "double", value: "1", format: "F999999999" },
      echo("b"),
    ]);
    expect([before, huge, after]).toEqual([
      { ok: "a" },
      { unsupported: expect.stringContaining("past the limit") },
      { ok: "b" },
    ]);
  });

  test("answers the same whatever the caller's locale, time zone and globalization mode", async () => {
    const here = Workspace.forTest();
    const input = jsonLines([
      { op: "format", type: "double", value: "-1234.5", format: "C", culture: "de-DE" },
      { op: "format", type: "double", value: "-1234.5", format: "N" },
      { op: "format", type: "datetime", value: "2024-03-07T13:05:00", format: "U", culture: "en-US" },
      { op: "format", type: "datetime", value: "2024-03-07T13:05:00", format: "zzz" },
    ]);
    const env = { LC_ALL: "tr_TR.UTF-8", LANG: "sv_SE", TZ: "Asia/Tokyo", DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" };
    const [usual, odd] = await Promise.all([{}, env].map((env) => here.parity("eval --runtime 10", { input, env })));
    expect(usual.stdout).toMatch(/^\{"ok":"-1\.234,50 €"\}/);
    expect(odd.stdout).toBe(usual.stdout);
  });

  test("is built once, outside the package, when two runs start together below a team's build settings", {
    tags: "slow",
  }, async () => {
    const here = Workspace.forTest({
      "global.json": '{ "sdk": { "version": "6.0.100" } }',
      "Directory.Build.props":
        "<Project><Target Name='Fail' BeforeTargets='Build'><Error Text='inherited' /></Target></Project>",
    });
    const options = { input: jsonLines([echo("up")]), env: { PARITY_CACHE: here.path("cache") } };
    const both = await Promise.all([1, 2].map(() => here.parity("eval --runtime 10", options)));
    expect(both.map(({ stdout }) => stdout)).toEqual(['{"ok":"up"}', '{"ok":"up"}']);
    expect(both[0].stderr).toBe("Building the oracle for .NET 10. This is done once.");
    expect(readdirSync(here.path("cache"))).toEqual([expect.stringMatching(/^oracle-net10\.0-/)]);
  });

  test.skipIf(process.platform !== "linux")("is restarted if it dies, and no case is lost", async () => {
    const here = Workspace.forTest();
    // The subject's sibling is the oracle.
    const killOnce = `if (++globalThis.asked === 700) for (const pid of globalThis.siblings()) process.kill(pid, "SIGKILL")`;
    here.writeSubject("killer.mjs", killOnce);
    here.write(
      "port.mjs",
      `import { readFileSync } from "node:fs"; export { default } from "./killer.mjs"; globalThis.asked = 0;
globalThis.siblings = () => readFileSync(\`/proc/\${process.ppid}/task/\${process.ppid}/children\`, "utf8")
  .trim().split(" ").map(Number).filter((pid) => pid !== process.pid);`,
    );
    const { exitCode } = await here.parity("run --seed 1 --cases 2000 --suite decimal --subject port.mjs");
    expect(here.readRun()).toMatchObject({ compared: 2000, mismatched: 0 });
    expect(exitCode).toBe(0);
  });

  test("exports a culture that the library can use", async () => {
    const { stdout } = await Workspace.forTest().parity("culture DE-de");
    expect(formatDouble(1234.5, "N1", { culture: cultureFromJson(stdout) })).toBe("1.234,5");
  });

  test("is listed by doctor", async () => {
    const { stdout, exitCode } = await Workspace.forTest().parity("doctor");
    expect(stdout).toMatch(/runtime 10 +ok +\.NET 10\..*profile net10/);
    expect(exitCode).toBe(0);
  });

  test.skipIf(lacksMono)("still gives every answer in the corpus", async () => {
    const { stdout, exitCode } = await Workspace.forTest().parity(["record", "--check", inPackage("corpus")]);
    expect(stdout.split("\n").filter((line) => !line.endsWith("all as recorded"))).toEqual([]);
    expect(exitCode).toBe(0);
  });
});

test.skipIf(process.platform === "win32")("without Mono, its runtime says how to get it", async () => {
  const here = Workspace.forTest();
  const { stderr, exitCode } = await here.parity("run --runtime mono", { env: { PATH: here.root } });
  expect(stderr).toMatch(/needs Mono.*Get it with: /);
  expect(exitCode).toBe(2);
});
