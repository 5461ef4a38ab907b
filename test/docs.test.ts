import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inPackage } from "../harness/files/package-root.ts";
import { lacksMono } from "./requirements.ts";
import { Workspace } from "./workspace.ts";

// A block with `file=NAME` is saved under that name. In any other `ts` block, each comment after a statement is its
// value. A `console` block has commands, whose output must hold the lines shown, in order.

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function blocksOf(page) {
  const fences = readFileSync(page, "utf8").matchAll(/^```(\w+)(?: file=(\S+))?\n([\s\S]*?)^```$/gm);
  return [...fences].map(([, language, file, code]) => ({ language, file, code }));
}

test.for(PAGES)("the links in %s lead somewhere", (page) => {
  const targets = [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)];
  const isBroken = ([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    if (!existsSync(file) || !anchor) return !existsSync(file);
    const headings = readFileSync(file, "utf8").match(/(?<=^#+ ).*/gm);
    return !headings.some(
      (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-") === anchor,
    );
  };
  expect(targets.filter(isBroken).map(([link]) => link)).toEqual([]);
});

test("the TypeScript in the docs compiles, and has the values shown", async () => {
  const examples = PAGES.flatMap(blocksOf).filter(({ language }) => language === "ts");
  const asAssertions = (code) =>
    code
      .replace(/^(.+); +\/\/ throws (\w+).*$/gm, 'assert.throws(() => $1, { name: "$2" });')
      .replace(/^(?!const|import)(\S.*); +\/\/ (.+)$/gm, "assert.deepEqual($1, $2);");
  const here = Workspace.forTest().linkPackage();
  const names = examples.map(({ file, code }, index) => {
    const name = file ?? `example-${index}.ts`;
    here.write(name, file ? code : `import assert from "node:assert/strict";\n${asAssertions(code)}`);
    return name;
  });
  const flags = "--strict --skipLibCheck --module nodenext --rewriteRelativeImportExtensions --types node --typeRoots";
  const tsc = [...flags.split(" "), inPackage("node_modules/@types"), ...names];
  expect((await here.exec(inPackage("node_modules/.bin/tsc"), tsc)).stdout).toBe("");
  const programs = names.filter((name) => name.startsWith("example-")).map((name) => name.replace(/ts$/, "js"));
  here.write("all.js", programs.map((name) => `import "./${name}";\n`).join(""));
  expect(await here.exec("node", ["all.js"])).toMatchObject({ stderr: "", exitCode: 0 });
  expect(programs.length).toBeGreaterThan(5);
});

const hasCommands = (page) => blocksOf(page).some(({ language }) => language === "console");

test.skipIf(lacksMono).for(PAGES.filter(hasCommands))(
  "the commands in %s print what is shown",
  { tags: "slow" },
  async (page) => {
    const here = Workspace.forTest().linkPackage();
    for (const { language, file, code } of blocksOf(page)) {
      if (file) here.write(file, code);
      for (const step of language === "console" ? code.split(/^\$ /m).slice(1) : []) {
        const [command, ...shown] = step.split("\n");
        const { all } = await here.exec("bash", ["-c", command], { all: true });
        const wanted = shown.map(steady).filter((line) => line !== "" && line !== "…");
        expect(firstMissing(wanted, all.split("\n").map(steady)), `$ ${command}\n${all}`).toBeUndefined();
      }
    }
  },
);

/** Without what changes from run to run: times, patch versions, and the widths that follow from them. */
function steady(line) {
  return line
    .replace(/in [\d.]+ s/, "in … s")
    .replace(/(\.NET \d+|Mono )[\d.]+/g, "$1")
    .replace(/ +/g, " ")
    .trim();
}

function firstMissing(wanted, printed) {
  let next = 0;
  return wanted.find((line) => {
    next = printed.indexOf(line, next) + 1;
    return next === 0;
  });
}
