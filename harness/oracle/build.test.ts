import { chmodSync, mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { CLI, jsonLines, Workspace } from "../../test/workspace.ts";
import { findProgram } from "../files/find-program.ts";
import { inPackage } from "../files/package-root.ts";
import { buildFolder } from "./build.ts";
import { damageIn, writeManifest } from "./manifest.ts";
import { platformIn } from "./platform.ts";
import { DEFAULT_RUNTIME } from "./runtimes.ts";

const input = jsonLines([{ op: "format", type: "double", value: "1234.5", format: "N1", culture: "de-DE" }]);

/** Another machine's dotnet: a script that answers as `replies` say, and passes all else to the real one. */
function standIn(here, replies) {
  const cases = Object.entries(replies).map(([argument, script]) => `${argument}) ${script};;`);
  here.write(
    "bin/dotnet",
    `#!/bin/sh\ncase "$1" in\n${cases.join("\n")}\n*) exec "${findProgram("dotnet")}" "$@";;\nesac\n`,
  );
  chmodSync(here.path("bin/dotnet"), 0o755);
  return { input, env: { PATH: here.path("bin") + delimiter + process.env.PATH, PARITY_CACHE: here.path("cache") } };
}

const infoOf = (rid) => `printf ' RID: ${rid}\\n  Architecture: ${rid.split("-").at(-1)}\\n'`;

describe.skipIf(lacksSdk || process.platform === "win32")("the oracle's build", () => {
  // Faults share a test, since each build takes seconds.
  test("survives an odd path, the caller's variables and a Node for another processor", { tags: "slow" }, async () => {
    const here = Workspace.forTest({ "other-node.cjs": 'Object.defineProperty(process, "arch", { value: "ia32" });' });
    const cache = here.path("O'Brien, 50%41;$(x)");
    here.write("Zoë O'Brien, Jr/.editorconfig", "[*.cs]\ndotnet_analyzer_diagnostic.severity = error\n");
    const env = {
      PARITY_CACHE: cache,
      TMPDIR: here.path("Zoë O'Brien, Jr"),
      NODE_OPTIONS: `--require "${here.path("other-node.cjs")}"`,
      ...{ VERSION: "main", Platform: "x86", TargetName: "app", OutDir: "/nowhere", MSBuildSDKsPath: "/nowhere" },
    };
    const { stdout, stderr } = await here.parity("eval --runtime 10", { input, env });
    expect([stdout, stderr]).toEqual(['{"ok":"1.234,5"}', "Building the oracle for .NET 10. This is done once."]);
    expect(readdirSync(cache)).toEqual([expect.stringMatching(/^oracle-/)]);
    expect(readdirSync(env.TMPDIR).filter((name) => name.startsWith("parity"))).toEqual([]);
  });

  test.skipIf(process.platform !== "linux")(
    "replaces an emptied folder, and gives musl no ICU made for glibc",
    { tags: "slow" },
    async () => {
      const here = Workspace.forTest();
      const folder = join(here.path("cache"), basename(buildFolder(DEFAULT_RUNTIME)));
      mkdirSync(join(folder, "left behind"), { recursive: true });
      const options = standIn(here, { "--info": infoOf(`alpine.3.22-${process.arch}`) });
      expect((await here.parity("doctor", options)).stdout).toMatch(
        /runtime 10 +not built +damaged \(manifest\.json is missing/,
      );
      const { stdout, stderr } = await here.parity("eval --runtime 10", options);
      expect(stderr).toMatch(
        /is damaged: manifest\.json is missing\.\nBuilding the oracle for \.NET 10\. This is done once\.$/,
      );
      expect(stdout).toBe('{"ok":"1.234,5"}');
      expect(readdirSync(folder).filter((name) => /icu|left/.test(name))).toEqual([]);
    },
  );

  test.for([
    [
      "only an older SDK",
      { "--list-sdks": "echo '9.0.203 [/usr/share/dotnet/sdk]'" },
      "10",
      /needs the \.NET SDK 10 or later, but the dotnet on PATH has only 9\.0\.203\. Get/,
    ],
    [
      "a runtime that Apple's processors never had",
      { "--info": infoOf("osx-arm64") },
      "5",
      /\.NET 5 was never released for osx-arm64/,
    ],
    [
      "NuGet, when it is the cause",
      { publish: "echo 'Oracle.csproj : error NU1301: Unable to load the service index'; exit 1" },
      "8",
      /downloads from NuGet.*\n.*error NU1301/,
    ],
    [
      "anything else, without NuGet",
      { publish: "echo 'CSC : error CS0016: No space left on device'; exit 1" },
      "8",
      /built\. `dotnet publish` exited with status 1\.\n {2}CSC : error CS0016: No space left on device$/,
    ],
  ])("blames %s", async ([, replies, runtime, message]) => {
    const here = Workspace.forTest();
    const { stderr, exitCode } = await here.parity(`eval --runtime ${runtime}`, standIn(here, replies));
    expect([stderr, exitCode]).toEqual([expect.stringMatching(message), 2]);
  });

  // Permissions would not stop root.
  test.for(["a file/cache", "a:b", ...(process.platform === "linux" ? ["/proc/parity/cache"] : [])])(
    "says in two lines that the cache cannot be %s",
    async (path) => {
      const here = Workspace.forTest({ "a file": "" });
      const options = { input, env: { PARITY_CACHE: path }, timeout: 60_000, killSignal: "SIGKILL" };
      const { stderr, exitCode } = await here.parity("eval --runtime 10", options);
      expect(stderr).toMatch(/^error: Cannot build the oracle in .*\nSet PARITY_CACHE to another folder\.$/);
      expect(exitCode).toBe(2);
    },
  );
});

test.for([
  ["a file is gone", (path) => rmSync(path), "a.dll is missing"],
  ["a file is cut short", (path) => writeFileSync(path, ""), "a.dll has changed"],
  ["a file is overwritten", (path) => writeFileSync(path, "\0\0\0\0"), "a.dll has changed"],
  [
    "the manifest is cut short",
    (path) => writeFileSync(join(path, "../manifest.json"), "{"),
    "manifest.json has changed",
  ],
  ["a file only has a new time", (path) => utimesSync(path, 2, 2), undefined],
])("damage, when %s", ([, change, damage]) => {
  const here = Workspace.forTest({ "a.dll": "code" });
  utimesSync(here.path("a.dll"), 1, 1);
  writeManifest(here.root, "linux-x64");
  change(here.path("a.dll"));
  expect(damageIn(here.root)).toBe(damage);
});

test.for([
  ["osx-x64", "x64", "osx-x64"],
  ["win-x86", "x86", "win-x86"],
  ["ubuntu.24.04-arm64", "arm64", "linux-arm64"],
  ["linux-musl-x64", "x64", "linux-musl-x64"],
])("a dotnet that calls itself %s builds for a portable identifier", ([rid, processor, platform]) => {
  expect(platformIn(["Runtime Environment:", ` RID:   ${rid}`, "Host:", `  Architecture: ${processor}`])).toBe(
    platform,
  );
});

test("the command runs where V8's flags cannot be set, as under Bun", async () => {
  const here = Workspace.forTest({
    "bun.cjs": `process.versions.bun = "1.3.11";
require("node:v8").setFlagsFromString = () => { throw new Error("not implemented"); };`,
  });
  const args = ["--require", "./bun.cjs", CLI, "replay", inPackage("test/fixtures/v1/corpus.yaml")];
  expect(await here.exec("node", args)).toMatchObject({ stderr: "", exitCode: 0 });
});
