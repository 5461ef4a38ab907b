import { readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { Workspace } from "../../test/workspace.ts";
import { caseKey } from "../cases/case.ts";
import { inPackage } from "../files/package-root.ts";
import { needsClock } from "../operations/evaluate.ts";
import { blocksOf } from "../run/blocks.ts";
import { addToCorpus } from "./add.ts";
import { CorpusFile } from "./corpus-file.ts";
import { readRecorded } from "./recorded.ts";

const NET10 = { runtime: ".NET 10.0.12", icu: "72.1.0.3", profile: "net10" };
const typed = (lines) =>
  `cases:\n  - op: format\n    type: decimal\n    value: 1.10\n${lines.replace(/^/gm, "    ")}\n`;
const entry = (value, more = {}) => ({ case: { op: "abs", type: "decimal", value, ...more }, expected: { ok: value } });

describe("as people type it", () => {
  const clean = typed("format: 0.00\nexpected: { ok: 1.10 }");
  test.each([
    ["nothing quoted", clean],
    ["a byte-order mark", `\ufeff${clean}`],
    ["UTF-16 and CRLF", Buffer.from(`\ufeff${clean.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["CR alone", `# money\n${clean}`.replaceAll("\n", "\r")],
    ["blank lines and comments", `# money\n\n${clean.replace("1.10", "1.10 # a price\n")}`],
    ["Decimal for decimal", clean.replace("decimal", "Decimal")],
    ["a bare list", clean.replace("cases:", "---")],
  ])("a file with %s keeps the scale and the format", (_, content) => {
    const { entries } = new CorpusFile(Workspace.forTest({ "money.yaml": content }).path("money.yaml"));
    expect(entries).toMatchObject([
      { case: { type: "decimal", value: "1.10", format: "0.00" }, expected: { ok: "1.10" } },
    ]);
  });

  const laughs = `cases:\n  - &a0 { op: abs, type: decimal, value: 1, source: [x] }\n  - { op: abs, type: decimal, value: 1, source: [&a1 [${"*a0,".repeat(20)}], &a2 [${"*a1,".repeat(20)}], [${"*a2,".repeat(20)}]] }`;
  test.each([
    [
      typed("format: #,##0"),
      "5: format is empty, because YAML takes what follows # for a comment. Put the text in quotes.",
    ],
    [typed("format: 0 #,##0"), "5: YAML takes the end of format, from the #, for a comment."],
    [
      "cases:\n  - { op: format, type: int32, value: 1, format: #,##0 }\n",
      "2: YAML takes what follows # for a comment.",
    ],
    [
      "cases:\n  - { op: format, type: int32, value: 1, format: 0,000 }\n",
      '2: "000" has no value. Between braces, a comma ends a value.',
    ],
    [typed("format: {0}"), "5: "],
    [typed("format: null"), '5: format may mean no value, or the text "null".'],
    [typed("culture: de_DE"), '5: unknown culture "de_DE". Did you mean "de-DE"?'],
    [typed("fromat: N2"), '5: unknown field "fromat". Did you mean "format"?'],
    [typed("value: 2"), "5: Map keys must be unique."],
    [typed("expected: 1.10"), '5: expected must be { ok: "text" } or { error: ExceptionName }.'],
    ["version: 2\ncases: []", '1: this release reads version 1, not "2". Upgrade dotnet-parity.'],
    ["profile: net7\ncases: []", '1: unknown profile "net7".'],
    ["case: []", '1: unknown key "case". Did you mean "cases"?'],
    [laughs, "3: aliases repeat a node more than the limit of 100 times."],
  ])("%j is refused with its line and cause", (source, message) => {
    expect(() => new CorpusFile("money.yaml", source)).toThrow(`money.yaml:${message}`);
  });

  test("a file in a legacy code page is refused with its line", () => {
    const here = Workspace.forTest({ "money.yaml": Buffer.from(typed('format: "0 £"'), "latin1") });
    expect(() => new CorpusFile(here.path("money.yaml"))).toThrow("money.yaml:5: this is not UTF-8 text.");
  });
});

describe("as it is written", () => {
  test("any text survives, visibly, and any YAML parser reads the same", async () => {
    const units = fc.constantFrom(
      ..."\0\t\n\r \u00a0\u202f\u200e\u2028\u0085\ufeff\"'\\#:,{}-0.é",
      "\ud800",
      "\udc00",
      "😀",
      "null",
    );
    const texts = [...new Set(fc.sample(fc.string({ unit: units }), { seed: 1, numRuns: 500 }))];
    const here = Workspace.forTest();
    const entries = texts.map((text) => ({ case: { op: "parse", type: "int32", text }, expected: { ok: text } }));
    await addToCorpus(here.root, entries, NET10);
    const pairs = texts.map((text) => [text, text]).sort();
    expect(
      new CorpusFile(here.path("parse.yaml")).entries.map((read) => [read.case.text, read.expected.ok]).sort(),
    ).toEqual(pairs);
    expect(
      parse(here.read("parse.yaml"))
        .cases.map((read) => [read.text, read.expected.ok])
        .sort(),
    ).toEqual(pairs);
    expect(here.read("parse.yaml")).toMatch(/^[\n -~é😀\u{10000}]*$/u);
  });

  test("every generated case survives", async () => {
    const cases = [...blocksOf({ seed: 1, cases: 1500 }, {})].flat().filter((testCase) => !needsClock(testCase));
    const here = Workspace.forTest();
    await addToCorpus(
      here.root,
      cases.map((testCase) => ({ case: testCase, expected: { ok: "" } })),
      NET10,
    );
    const read = readRecorded([here.root], true).flatMap((file) =>
      file.cases.map((recorded) => caseKey(recorded.case)),
    );
    expect(read.sort()).toEqual([...new Set(cases.map(caseKey))].sort());
  });

  test("it has a line a case, in one order however they came, and none twice", async () => {
    const here = Workspace.forTest();
    await addToCorpus(here.root, [entry("3"), entry("1"), entry("3")], NET10);
    expect(await addToCorpus(here.root, [entry("2"), entry("1")], NET10)).toBe(1);
    expect(here.read("decimal.yaml")).toBe(`version: 1
runtime: .NET 10.0.12
icu: 72.1.0.3
profile: net10
cases:
${["1", "2", "3"].map((value) => `  - { op: abs, type: decimal, value: "${value}", expected: { ok: "${value}" } }\n`).join("")}`);
  });

  test("answers from another runtime or ICU get a file of their own", async () => {
    const here = Workspace.forTest();
    for (const provenance of [NET10, { ...NET10, icu: "74.2" }, { ...NET10, runtime: ".NET 8.0.1", profile: "net8" }])
      await addToCorpus(here.root, [entry("1")], provenance);
    expect(readdirSync(here.root).sort()).toEqual(["decimal.icu74.2.yaml", "decimal.net8.0.yaml", "decimal.yaml"]);
  });
});

test("the corpus that ships has no case twice in a file", () => {
  for (const { cases } of readRecorded([inPackage("corpus")], true))
    expect(new Set(cases.map((recorded) => caseKey(recorded.case))).size).toBe(cases.length);
});
