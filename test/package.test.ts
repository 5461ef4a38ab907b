import { cpSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inPackage } from "../harness/files/package-root.ts";
import { lacksSdk } from "./requirements.ts";
import { Workspace } from "./workspace.ts";

// Each of these would break a build that looked up from the oracle's folder.
const DOTNET_TEAMS_FILES = {
  "global.json": '{ "sdk": { "version": "2.1.100", "rollForward": "disable" } }',
  "Directory.Build.props":
    '<Project><Target Name="No" BeforeTargets="Build"><Error Text="theirs" /></Target></Project>',
  "package.json": '{ "name": "shop", "private": true, "type": "module" }',
};

describe("the tarball, installed in a .NET team's repository at a path with spaces", () => {
  let here: Workspace;
  let installed: string[];
  const listInstalled = () =>
    readdirSync(here.path("node_modules"), { recursive: true }).map(
      (name) => `${name} ${statSync(here.path(`node_modules/${name}`)).mtimeMs}`,
    );

  beforeAll(async () => {
    here = new Workspace();
    for (const [name, text] of Object.entries(DOTNET_TEAMS_FILES)) here.write(name, text);
    // Packing builds, so it is done in a copy while other tests use dist/.
    const isSource = (path) => !/[\\/](node_modules|dist|\.git|\.cache|reports)$/.test(path);
    cpSync(inPackage(), here.path("checkout"), { recursive: true, filter: isSource });
    symlinkSync(inPackage("node_modules"), here.path("checkout/node_modules"), "junction");
    await here.exec("npm", ["pack", "--pack-destination", ".."], { cwd: here.path("checkout"), reject: true });
    const tarball = readdirSync(here.root).find((name) => name.endsWith(".tgz"));
    await here.exec("npm", ["install", "--prefer-offline", "--no-audit", `./${tarball}`], { reject: true });
    installed = listInstalled();
  }, 300_000);
  afterAll(() => here.remove());

  test("gives the library, its cultures and its types, without vitest", async () => {
    const program = `import { Decimal } from "dotnet-parity";
import { getCulture } from "dotnet-parity/cultures";
import deDE from "dotnet-parity/cultures/de-DE";
import { library } from "dotnet-parity/harness";
const total = Decimal.parse("1234.5");
console.log(total.toString("N2", { culture: deDE }), getCulture("EN-in").name, library.name);`;
    here.write("use.js", program);
    here.write("use.ts", `${program}\n// @ts-expect-error\ntotal.add(null);`);
    expect((await here.exec("node", ["use.js"])).stdout).toBe("1.234,50 en-IN library");
    const checked = await here.exec(
      inPackage("node_modules/.bin/tsc"),
      "--strict --noEmit --module nodenext use.ts".split(" "),
    );
    expect([checked.stdout, checked.exitCode]).toEqual(["", 0]);
    expect(readdirSync(here.path("node_modules"))).not.toContain("vitest");
  });

  test("is required in Jest on its default settings, as the manual shows, and by TypeScript for CommonJS", async () => {
    const [, example] = /file=total\.test\.js\n([^`]+)/.exec(readFileSync("docs/platforms.md", "utf8"));
    here.write("web/package.json", "{}");
    here.write("web/total.test.js", example);
    const jest = [inPackage("node_modules/jest/bin/jest.js"), "--cacheDirectory", here.path("jest cache")];
    const { stderr } = await here.exec("node", jest, { cwd: here.path("web") });
    expect(stderr).toMatch(/Tests: +1 passed, 1 total/);

    here.write("one.cts", 'import { Decimal } from "dotnet-parity"; export const one: Decimal = Decimal.parse("1");');
    here.write(
      "two.mts",
      'import { Decimal } from "dotnet-parity"; import { one } from "./one.cjs"; export const two: Decimal = Decimal.parse("1").add(one);',
    );
    const tsc = "--strict --noEmit --module node16 two.mts".split(" ");
    expect(await here.exec(inPackage("node_modules/.bin/tsc"), tsc)).toMatchObject({ stdout: "", exitCode: 0 });
  });

  test("gives require and import the same classes and data", async () => {
    here.write(
      "both.js",
      `import assert from "node:assert/strict"; import { createRequire } from "node:module";
for (const entry of ["", "/cultures", "/json", "/zones", "/cultures/fa-IR"]) {
  const [imported, required] = [await import("dotnet-parity" + entry), createRequire(import.meta.url)("dotnet-parity" + entry)];
  assert.deepEqual(Object.keys(required).filter((name) => name !== "__esModule").sort(), Object.keys(imported));
  for (const name in imported) assert[name === "default" ? "deepEqual" : "equal"](required[name], imported[name]);
}`,
    );
    expect(await here.exec("node", ["both.js"])).toMatchObject({ stderr: "", exitCode: 0 });
  });

  test("replays the corpus that ships together with the user's own", { tags: "slow" }, async () => {
    const replay = async () => JSON.parse((await here.exec("npx", ["parity", "replay", "--json"])).stdout);
    const shipped = await replay();
    cpSync(inPackage("test/fixtures/v1/corpus.yaml"), here.path("corpus/own.yaml"));
    const both = await replay();
    expect(shipped.compared).toBeGreaterThan(2000);
    expect(both.compared).toBeGreaterThan(shipped.compared);
    expect(both.mismatched).toBe(0);
  });

  test.skipIf(lacksSdk)(
    "builds the oracle, runs a TypeScript subject, and writes nothing into node_modules",
    { tags: "slow" },
    async () => {
      here.write("port.ts", 'export { library as default } from "dotnet-parity/harness";');
      const { stderr, exitCode } = await here.exec("npx", "parity run --cases 1000 --subject port.ts".split(" "), {
        env: { PARITY_CACHE: here.path("oracle cache") },
      });
      expect(stderr).toContain("Building the oracle for .NET 10");
      expect(exitCode).toBe(0);
      expect(here.read("reports/index.html")).toContain("No mismatch");
      expect(listInstalled()).toEqual(installed);
    },
  );
});
