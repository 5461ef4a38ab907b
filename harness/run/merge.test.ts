import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";

const RUN = "run --cases 3001 --suite standard,decimal --subject native";

describe.skipIf(lacksSdk)("a nightly run in shards", () => {
  let here: Workspace;
  beforeAll(async () => {
    here = new Workspace();
    await Promise.all([
      here.parity(`${RUN} --seed 7 --out whole`),
      here.parity(`${RUN} --seed 8 --shard 3/3 --out stranger`),
      ...[1, 2, 3].map((index) => here.parity(`${RUN} --seed 7 --shard ${index}/3 --out ${index}`)),
    ]);
  });
  afterAll(() => here.remove());

  test("merges, in any order, into the unsharded run and its corpus", async () => {
    const { exitCode } = await here.parity("merge 3/run.json 1/run.json 2/run.json --out merged");
    const timeless = (folder) => ({ ...here.readRun(folder), seconds: 0, finishedAt: "" });
    expect(exitCode).toBe(1);
    expect(timeless("merged")).toEqual(timeless("whole"));
    expect(here.read("merged/corpus/decimal.yaml")).toBe(here.read("whole/corpus/decimal.yaml"));
    expect(here.read("merged/summary.md")).toBe(here.read("whole/summary.md"));
  });

  test.each([
    ["1 3", "error: Shard 2/3 is missing."],
    ["1 2 3 2", /^error: Shard 2\/3 is repeated: /],
    ["1 2 stranger", "error: stranger has the seed 8, but 1 has 7."],
    ["1 2 whole", "error: whole is not a shard: its run had no --shard."],
    ["1 1/junit.xml", /^error: 1\/junit\.xml is not a run\.json: /],
  ])("refuses to merge %s", async (paths, message) => {
    const { exitCode, stderr } = await here.parity(`merge ${paths} --out refused`);
    expect(stderr).toMatch(message);
    expect(exitCode).toBe(2);
  });

  test("merges timed shards too", { tags: "slow" }, async () => {
    await Promise.all([1, 2].map((index) => here.parity(`run --time 1s --seed 7 --shard ${index}/2 --out t${index}`)));
    const { exitCode, stdout } = await here.parity("merge t1/run.json t2/run.json --out timed --json");
    expect(JSON.parse(stdout).cases).toBe(here.readRun("t1").cases + here.readRun("t2").cases);
    expect(exitCode).toBe(0);
  });
});
