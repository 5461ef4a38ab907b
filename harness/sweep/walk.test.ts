import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { type Oracle, openOracle } from "../oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../oracle/runtimes.ts";
import { librarySubject } from "../subjects/library.ts";
import { SWEPT_TYPES } from "./domain.ts";
import { SweptCases } from "./range.ts";
import { casesIn, walkCases } from "./walk.ts";

describe.skipIf(lacksSdk)("a walk hashes the very answers that its cases get", () => {
  let oracle: Oracle;
  beforeAll(async () => {
    oracle = await openOracle(DEFAULT_RUNTIME, () => {});
  });
  afterAll(() => oracle.close());

  const WIDE = /double|decimal|64|128/;
  test.for([
    ...SWEPT_TYPES.filter((type) => !WIDE.test(type)).map((type) => [type]),
    ["double", "-1e-320", "1e-320"],
    ["double", "1", "1.0000000001"],
    ["decimal", "-2.500", "2.5"],
    ["decimal", "7922816251426433759354395000.0"],
    ["int64", undefined, "-9223372036854775000"],
    ["uint64", "18446744073709551000"],
    ["int128", "-1000", "1000"],
    ["uint128", "340282366920938463463374607431768211000"],
    ["datetime", "2076-01-01T13:14:15.5Z", "2078-01-01"],
  ])("%s from %s to %s", async ([type, from, to]) => {
    // A Half throws for X, and ar-SA outside its calendar.
    const formats = type.startsWith("date") ? ["o", "D"] : ["", "X"];
    const cases = new SweptCases({ type, from, to, formats, cultures: ["ar-SA"] });
    const values = cases.size / formats.length;
    const starts = [0, Math.floor(values / 2) - 30, values - 60].flatMap((start) => [start, values + start]);
    for (const walk of starts.map((start) => cases.walkOf([start, start + 60]))) {
      const answers = await oracle.answer(Array.from({ length: walk.count }, (_, offset) => casesIn(walk)(offset)));
      const hash = await walkCases(walk, () => answers.shift());
      expect(hash).toMatch(/^[\da-f]{16}$/);
      expect([await oracle.walk([walk]), await librarySubject("net10").walk([walk])]).toEqual([[hash], [hash]]);
    }
  });
});
