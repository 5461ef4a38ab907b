import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";

const NOTE_FORMAT =
  'process.getBuiltinModule("fs").appendFileSync("seen", [c.op, c.type ?? "-", c.format].join(" ") + "\\n")';

async function callsIn(flags, supports) {
  const here = Workspace.forTest();
  const subject = here.writeSubject("port.mjs", NOTE_FORMAT, { name: "port", supports });
  await here.parity([..."run --seed 1 --cases 500 --subject".split(" "), subject, ...flags]);
  expect(here.readRun()).toMatchObject({ compared: 500, mismatched: 0 });
  return [...new Set(here.read("seen").trimEnd().split("\n"))].sort();
}

describe.skipIf(lacksSdk)("a run of your own formats", () => {
  test("draws those alone, each for the types that it suits", async () => {
    const flags = ["#,##0.00", "yyyy-MM-dd", "{0:N1} kg"].flatMap((format) => ["--format", format]);
    expect(await callsIn([...flags, "--type", "decimal,datetime"])).toEqual([
      "composite - {0:N1} kg",
      "format datetime yyyy-MM-dd",
      "format decimal #,##0.00",
    ]);
  });

  test("aims at the place where the format rounds", async () => {
    const here = Workspace.forTest();
    await here.parity("run --seed 1 --cases 300 --subject native --type double --culture invariant --format F3");
    expect(here.readRun().causes.map(({ id }) => id.split(".")[0])).toContain("float-ties");
  });

  test("keeps to the specifiers that a subject declares", async () => {
    const calls = await callsIn([], { ops: ["format"], types: ["double"], specifiers: ["F", "N"] });
    expect([...new Set(calls.map((call) => call.split(" ")[2][0]))]).toEqual(["F", "N", "f", "n"]);
  });
});
