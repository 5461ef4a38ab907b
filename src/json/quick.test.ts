import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "./parse.ts";
import { takeShortDecimal, takeShortInteger } from "./quick.ts";
import { NUMBERS } from "./scalars.ts";
import { Scanner } from "./scanner.ts";
import { stringifyJson } from "./stringify.ts";

const texts = fc.sample(fc.noBias(fc.stringMatching(/^-?0?\d{0,15}(\.\d{0,6})?(e1|\.|,|,|\})?$/)), {
  seed: 1,
  numRuns: 20_000,
});

test.each([
  ["decimal", takeShortDecimal],
  ["int64", (scanner) => BigInt(takeShortInteger(scanner) ?? 0) || undefined],
])("a short %s is the one that its text makes", (type, take) => {
  const outcomes = texts.map((text) => new Scanner(text)).map((scanner) => [scanner, take(scanner)]);
  const answered = outcomes.filter(([, value]) => value);
  for (const [{ text, index }, value] of answered) {
    const general = new Scanner(text);
    expect([value, index]).toEqual([NUMBERS[type](general.readNumber(), {}), general.index]);
  }
  expect(outcomes.filter(([scanner, value]) => !value && scanner.index > 0)).toEqual([]);
  expect(answered.length).toBeGreaterThan(texts.length / 10);
});

test("plain values are written as JSON.stringify writes them, whatever their strings and keys hold", () => {
  const values = fc.jsonValue({ stringUnit: fc.constantFrom(...'a"\\\n\0 !#[]€', "\ud83d", "\ude00") });
  for (const value of fc.sample(values, { seed: 1, numRuns: 5000 }).map((each) => JSON.parse(JSON.stringify(each))))
    expect(stringifyJson(value)).toBe(JSON.stringify(value));
});

test.each([63, 64, 65, 128, 129])("an array of %i items is joined whole", (length) => {
  const items = Array.from({ length }, (_, index) => index);
  expect(stringifyJson(items)).toBe(JSON.stringify(items));
});

test("a member is missed in any order of keys, even if another comes twice", () => {
  const keys = fc.array(fc.constantFrom("a", "b", 'c"', "other"), { maxLength: 6 });
  for (const own of fc.sample(keys, { seed: 1, numRuns: 2000 })) {
    const text = `{${own.map((key, index) => `${JSON.stringify(key)}:${index}`)}}`;
    const read = () => parseJson(text, { a: "int32", b: "int32?", 'c"': "int32" });
    if (own.includes("a") && own.includes('c"')) expect(read()).toEqual(JSON.parse(text));
    else expect(read).toThrow("missing");
  }
});
