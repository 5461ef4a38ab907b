import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { jsonLines, Workspace } from "../../test/workspace.ts";

const TYPED = `# Invoices
cases:
  # The total first
  - { op: multiply, type: decimal, a: 0.1211, b: 100 }

  - op: format
    type: Double
    value: 2.675 # from a support request
    format: 0.00
`;

describe.skipIf(lacksSdk)("parity record", () => {
  test.each(["\n", "\r\n"])("answers typed cases, keeping comments, order and the line ending %j", async (ending) => {
    const here = Workspace.forTest({ "corpus/money.yaml": TYPED.replaceAll("\n", ending) });
    const { stdout, exitCode } = await here.parity("record");
    const body = TYPED.replace("# Invoices\n", "").replace("b: 100", 'b: 100, expected: { ok: "12.1100" }');
    expect(here.read("corpus/money.yaml")).toContain(`${body}    expected: { ok: "2.68" }\n`.replaceAll("\n", ending));
    expect(here.read("corpus/money.yaml")).toMatch(/^# Invoices\s+version: 1\s+runtime: \.NET 10\./);
    expect([stdout, exitCode]).toEqual([expect.stringContaining("2 cases, 2 answers recorded"), 0]);
    expect((await here.parity("replay corpus")).exitCode).toBe(0);
  });

  test("asks the runtime that the file names, and replay uses its profile", async () => {
    const here = Workspace.forTest({
      "old.yaml": "runtime: .NET 8\ncases:\n  - { op: cast, from: double, to: uint32, value: -1 }\n",
    });
    await here.parity("record old.yaml");
    expect(here.read("old.yaml")).toMatch(/profile: net8.*ok: "4294967295"/s);
    expect((await here.parity("replay old.yaml")).exitCode).toBe(0);
  });

  test("answers JSON Lines too", async () => {
    const testCase = { op: "negate", type: "decimal", value: "1.0", source: "a report" };
    const here = Workspace.forTest({ "cases.jsonl": jsonLines([testCase]) });
    await here.parity("record cases.jsonl");
    expect(here.read("cases.jsonl")).toBe(jsonLines([{ ...testCase, expected: { ok: "-1.0" } }]));
  });

  test("leaves every file whole if one has a mistake", async () => {
    const here = Workspace.forTest({ "corpus/a.yaml": TYPED, "corpus/b.yaml": TYPED.replace("0.00", "#,##0") });
    const { stderr, exitCode } = await here.parity("record");
    expect(stderr).toMatch(/^error: corpus.b\.yaml:9: format is empty/);
    expect([exitCode, here.read("corpus/a.yaml")]).toEqual([2, TYPED]);
  });

  test("--check tells a changed answer from a regression and writes nothing, and --update takes the new answer", async () => {
    // The profile legacy stands in for a library that has gone wrong.
    const source = `runtime: .NET 10.0.0\nprofile: legacy\ncases:
  - { op: format, type: int32, value: 1, expected: { ok: one } }
  - { op: format, type: double, value: -0, expected: { ok: "-0" } }\n`;
    const here = Workspace.forTest({ "a.yaml": source });
    const { stdout, exitCode } = await here.parity("record a.yaml --check");
    expect(stdout).toMatch(
      /a\.yaml:4: .*\n {2}changed: "one" is recorded, but .* answers "1"\. The file is from \.NET 10\.0\.0/,
    );
    expect(stdout).toMatch(/a\.yaml:5: .*\n {2}regression: \.NET still answers "-0", but the library answers "0"\./);
    expect([exitCode, here.read("a.yaml")]).toEqual([1, source]);
    await here.parity("record a.yaml --update");
    expect(here.read("a.yaml")).toContain('expected: { ok: "1" }');
  });
});

test("replay of an unanswered case says how to record it", async () => {
  const { stderr, exitCode } = await Workspace.forTest({ "a.yaml": TYPED }).parity("replay a.yaml");
  expect([stderr, exitCode]).toEqual([
    "error: a.yaml:4: the case has no expected answer. To record it, run: parity record a.yaml",
    2,
  ]);
});
