import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Oracle, openOracle } from "../harness/oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../harness/oracle/runtimes.ts";
import { blocksOf } from "../harness/run/blocks.ts";
import { lacksSdk } from "../test/requirements.ts";
import { FAULTS } from "./catalogue.ts";
import { WRONG_RULES } from "./faults/wrong-rules.ts";
import { causesByFault, detect, isToldOnce } from "./measure.ts";

describe.skipIf(lacksSdk)("planted faults", () => {
  let oracle: Oracle;
  beforeAll(async () => {
    oracle = await openOracle(DEFAULT_RUNTIME, console.error);
  });
  afterAll(() => oracle.close());

  test("are each found within 100,000 cases", async () => {
    const found = await detect(blocksOf({ seed: 1, cases: 100_000 }, {}), FAULTS, oracle);
    expect(FAULTS.filter((fault) => !found.has(fault)).map(({ name }) => name)).toEqual([]);
  });

  test("that are whole rules come out as one proven cause each", { tags: "slow" }, async () => {
    const causes = await causesByFault(WRONG_RULES, 1, 20_000, oracle);
    const toldOnce = WRONG_RULES.filter((rule) => isToldOnce(rule, causes));
    expect(toldOnce.length).toBeGreaterThanOrEqual(0.85 * WRONG_RULES.length);
  });
});
