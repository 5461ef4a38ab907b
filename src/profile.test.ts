import { describe, expect, onTestFinished, test } from "vitest";
import type { Case } from "../harness/cases/case.ts";
import { readRecorded } from "../harness/corpus/recorded.ts";
import { inPackage } from "../harness/files/package-root.ts";
import { evaluate } from "../harness/operations/evaluate.ts";
import { verdictOf } from "../harness/operations/verdict.ts";
import { disagreements } from "../test/ask.ts";
import { lacksSdk } from "../test/requirements.ts";
import { Workspace } from "../test/workspace.ts";
import { FORMAT_PROFILES } from "./format/profile.ts";
import { DateTime, Decimal } from "./index.ts";
import { PROFILES, type Profile } from "./profile.ts";

const NET11 = { profile: "net11" } as const;
// One needs the clock, so no recorded case can show it.
const BEHAVIOURS = Object.keys(PROFILES.net10).filter((name) => name !== "assumesUniversalToday") as (keyof Profile)[];

describe.for(["net11", "net9"] as const)("the profile %s", (name) => {
  const recorded = readRecorded([inPackage("corpus")], true).flatMap((file) =>
    file.profile === name ? file.cases : [],
  );
  const own = BEHAVIOURS.filter((behaviour) => PROFILES[name][behaviour] !== PROFILES.net10[behaviour]);

  test.for(own)("fails a case of the corpus without its %s", (behaviour) => {
    const holder = behaviour in FORMAT_PROFILES[name] ? FORMAT_PROFILES[name] : PROFILES[name];
    const before = { ...holder };
    onTestFinished(() => void Object.assign(holder, before));
    Object.assign(holder, { [behaviour]: PROFILES.net10[behaviour] });
    const verdicts = recorded.map((entry) => verdictOf({ ...entry, actual: evaluate(entry.case, name) }));
    expect(verdicts).toContain("mismatch");
  });

  test.skipIf(lacksSdk)("answers generated cases as its runtime does", async () => {
    const { stdout } = await Workspace.forTest().parity(
      `run --seed 1 --cases 10000 --runtime ${name} --culture invariant,de-DE,sv-SE,ru-RU --json`,
    );
    expect(JSON.parse(stdout)).toMatchObject({ profile: name, cases: 10_000, mismatched: 0 });
  });
});

test.skipIf(lacksSdk)("net11 prints every power of two as .NET 11 does", async () => {
  const values = Array.from({ length: 2098 }, (_, index) => `${2 ** (index - 1074)}`);
  const cases = values.flatMap((value) =>
    ["R", "x"].map((format): Case => ({ op: "format", type: "double", value, format })),
  );
  expect(await disagreements(cases, "11")).toEqual([]);
});

test("Decimal.from converts a number as the profile's cast does", () => {
  expect(`${Decimal.from(0.1)}`).toBe("0.1");
  expect(`${Decimal.from(0.1, NET11)}`).toBe("0.1000000000000000055511151231");
});

test("the functions that take a profile can still be passed to map", () => {
  expect([0.1, 0.2].map(Decimal.from).join()).toBe("0.1,0.2");
  expect(["2024-01-01", "2024-01-02"].map(DateTime.fromJSON).map(({ day }) => day)).toEqual([1, 2]);
});
