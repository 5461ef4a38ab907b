import { expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";

const CASES = [
  { op: "format", type: "decimal", value: "1.10", format: "'}'0.000", note: "from the {invoice} page" },
  { op: "format", type: "timespan", value: "01:30", expected: { ok: "01:30:00" } },
];

test.skipIf(lacksSdk)("an array of cases is recorded in place, notes and all, and found in its folder", async () => {
  const here = Workspace.forTest({ "corpus/mine.json": JSON.stringify(CASES, null, 2), "corpus/other.json": "[1]" });
  expect((await here.parity("record")).stdout).toContain("2 cases, 1 answer recorded");
  expect(JSON.parse(here.read("corpus/mine.json"))).toEqual([{ ...CASES[0], expected: { ok: "}1.100" } }, CASES[1]]);
  expect((await here.parity("replay corpus")).stdout).toContain("2 compared, 0 mismatched");
});

test.for([
  [JSON.stringify([CASES[1], { op: "fromat" }], null, 2), 'mine.json:10: unknown op "fromat"'],
  ['[{"op":"abs"}, 5]', "mine.json: item 2 of the array is no case"],
  ['[{"op":"abs"},]', "mine.json: the array is not JSON"],
])("the mistake in array %# is named with its place", async ([text, message]) => {
  const { stderr, exitCode } = await Workspace.forTest({ "mine.json": text }).parity("replay mine.json");
  expect([stderr, exitCode]).toEqual([expect.stringContaining(message), 2]);
});
