import { expect, test } from "vitest";
import { readCase } from "../operations/read-case.ts";
import { AnswerHash } from "./hash.ts";
import { SweptCases } from "./range.ts";
import { partOf, without } from "./spans.ts";
import { casesIn } from "./walk.ts";

const casesOf = (type, from, to, shard) => new SweptCases({ type, from, to, formats: [""], cultures: [""] }, shard);

test.for([
  ["single", "-1e-45", "1e-45", ["-1.4013e-45", "-0", "0", "1.4013e-45"]],
  ["single", "3.4028235e38", "Infinity", ["3.4028235e+38", "Infinity"]],
  ["half", "-Infinity", "-65472", ["-Infinity", "-65500", "-65470"]],
  ["double", "-1", "-0.9999999999999999", ["-1", "-0.9999999999999999"]],
  ["decimal", "-0.01", "0", ["-0.01", "0.00"]],
  ["decimal", "0.9", "1", ["0.9", "1.0"]],
  ["uint64", "18446744073709551614", undefined, ["18446744073709551614", "18446744073709551615"]],
  ["dateonly", "2000-02-28", "2000-03-01", ["2000-02-28", "2000-02-29", "2000-03-01"]],
  ["datetime", "9999-12-30T10:30Z", undefined, ["9999-12-30T10:30:00.0000000Z", "9999-12-31T10:30:00.0000000Z"]],
  ["datetime", undefined, "0001-01-01", ["0001-01-01T00:00:00.0000000"]],
])("the values of %s from %s to %s are valid cases", ([type, from, to, values]) => {
  const cases = casesOf(type, from, to);
  const caseAt = casesIn(cases.walkOf(cases.span));
  const swept = Array.from({ length: cases.size }, (_, offset) => caseAt(offset));
  expect(swept.map(({ value }) => value)).toEqual(values);
  expect(swept.map((testCase) => readCase(testCase).testCase)).toEqual(swept);
});

test.for([
  ["single", 2 ** 32],
  ["int32", 2 ** 32],
  ["half", 2 ** 16],
  ["dateonly", 3_652_059],
])("the whole of %s is %i values", ([type, size]) => {
  expect(casesOf(type).size).toBe(size);
});

test.for([
  ["double", "1", "2", "too large to finish: it has 4,503,599,627,370,497 values."],
  ["int64", undefined, undefined, "it has 18,446,744,073,709,551,616 values."],
  ["single", "4", "1", "--from 4 comes after --to 1."],
  ["single", "NaN", "1", '--from must be a number or an infinity for single, but is "NaN".'],
  ["half", "0", "70000", "--to must be within the range for half"],
  ["byte", "0", "256", "--to must be from 0 to 255 for byte"],
  ["datetime", "2000-01-01T00:00+01:00", undefined, "--from must be a date without an offset"],
  ["decimal", "0.1", "79228162514264337593543950335", "A decimal cannot hold both"],
])("%s from %s to %s is refused", ([type, from, to, message]) => {
  expect(() => casesOf(type, from, to)).toThrow(message);
});

test("shards make room for a larger range, and leave out no case", () => {
  const spans = [1, 2, 3].map((index) => casesOf("int64", "0", "100000000000", { index, count: 3 }).span);
  expect(spans.flat()).toEqual([0, 33333333333, 33333333333, 66666666667, 66666666667, 100000000001]);
});

test("what is left is cut into parts that leave out no case", () => {
  // biome-ignore format: one row
  const left = without([10, 30], [[20, 22], [12, 14], [14, 15]]);
  expect([0, 1, 2, 3, 4].map((index) => partOf(left, 5, index)?.join())).toEqual([
    "10,12",
    "15,20",
    "22,27",
    "27,30",
    undefined,
  ]);
});

const hashOf = (answers) => {
  const hash = new AnswerHash();
  for (const answer of answers) answer.error ? hash.addError(answer.error) : hash.addText(answer);
  return hash.toString();
};

test("the hash tells order, boundaries, kinds and high bits apart", () => {
  // biome-ignore format: one row
  const runs = [[], [""], ["", ""], ["\0"], ["1", "2"], ["2", "1"], ["12"], ["12", ""], [{ error: "12" }], ["\u01312"], ["\ud800"], ["\ufffd"]];
  expect(new Set(runs.map(hashOf)).size).toBe(runs.length);
});

test("two errors in a block do not cancel, as they would in a weaker hash", () => {
  // Among this many, 32 bits would give some 30 collisions.
  const hashes = new Set();
  for (let a = 0; a < 700; a++) for (let b = 0; b < 700; b++) hashes.add(hashOf([`1.${a}`, "1.5", `1.${b}`]));
  expect(hashes.size).toBe(700 * 700);
});
