import { describe, expect, test } from "vitest";
import { askOracle } from "../../test/ask.ts";
import { lacksSdk } from "../../test/requirements.ts";
import { jsonLines, Workspace } from "../../test/workspace.ts";
import { evaluate, needsClock } from "../operations/evaluate.ts";
import { openOracle } from "../oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../oracle/runtimes.ts";
import { librarySubject } from "../subjects/library.ts";
import { Rig } from "./rig.ts";

const toUtc = (value, timeZone) => ({
  op: "toUniversalTime",
  type: "datetime",
  value: `${value}:00.0000000`,
  timeZone,
});
const parsing = (text, type = "datetime") => ({ op: "parse", type, text });

describe.skipIf(lacksSdk)("the oracle's zone", () => {
  test("is the case's, whatever the machine's is", async () => {
    const cases = [undefined, "Asia/Tokyo", "UTC", undefined].map((zone) => toUtc("2024-07-01T12:00", zone));
    const { stdout } = await Workspace.forTest().parity("eval --runtime 10", {
      input: jsonLines(cases),
      env: { TZ: "Europe/Berlin" },
    });
    expect(stdout.match(/T\d\d/g)).toEqual(["T12", "T03", "T12", "T12"]);
  });

  test("gives no false mismatch on a machine in Berlin", { tags: "slow" }, async () => {
    const run = "run --cases 5000 --seed 1 --suite datetime,composite,time,timeparse,json --json";
    const { stdout } = await Workspace.forTest().parity(run, { env: { TZ: "Europe/Berlin" } });
    expect(JSON.parse(stdout)).toMatchObject({ cases: 5000, mismatched: 0 });
  });

  test("is never another, where the machine lacks the case's", async () => {
    const here = Workspace.forTest();
    const input = jsonLines([toUtc("2024-07-01T12:00", "Asia/Tokyo")]);
    const { stdout } = await here.parity("eval --runtime 10", { input, env: { TZDIR: here.path("none") } });
    expect(JSON.parse(stdout)).toEqual({ unsupported: "this runtime has no time zone Asia/Tokyo" });
  });
});

describe.skipIf(lacksSdk || process.platform === "win32")("zone drift", () => {
  async function compare(subject, cases) {
    const rig = new Rig(await openOracle(DEFAULT_RUNTIME, console.error), subject, "net10", console.error);
    return rig.compare(cases).finally(() => rig.close());
  }

  test("is where .NET departs from the IANA rules", async () => {
    const dublin = toUtc("2024-03-31T01:30", "Europe/Dublin");
    expect(await askOracle([dublin])).not.toEqual([evaluate(dublin)]);
    expect((await compare(librarySubject("net10"), [dublin]))[0].expected.unsupported).toMatch(/^zone drift/);
  });

  test("excuses no wrong answer, there or elsewhere", async () => {
    const wrong = {
      ...librarySubject("net10"),
      answer: async (cases) => cases.map(() => ({ ok: "2024-03-31T05:30:00.0000000Z" })),
    };
    const comparisons = await compare(
      wrong,
      ["Europe/Dublin", "Europe/London"].map((zone) => toUtc("2024-03-31T01:30", zone)),
    );
    expect(comparisons.map(({ expected }) => "ok" in expected)).toEqual([true, true]);
  });
});

test("a case needs the clock if its answer may be another tomorrow", () => {
  const texts = [["10:15"], ["March 7"], ["Monday 10:15", "timeonly"], ["10:15", "timeonly"], ["2024-03-07"], ["x"]];
  expect(texts.map((args) => needsClock(parsing(...args)))).toEqual([true, true, true, false, false, false]);
});

test.skipIf(lacksSdk)("such a case is not recorded", async () => {
  const here = Workspace.forTest({ "cases.jsonl": jsonLines([parsing("10:15")]) });
  expect(await here.parity("record cases.jsonl")).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("cases.jsonl:1: the answer depends on today's date"),
  });
});
