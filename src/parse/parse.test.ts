import fc from "fast-check";
import { expect, test } from "vitest";
import * as library from "../index.ts";

const { ArgumentException, customizeCulture, Decimal, invariantCulture, NumberStyles } = library;
const TYPES = [
  "SByte",
  "Byte",
  "Int16",
  "UInt16",
  "Int32",
  "UInt32",
  "Int64",
  "UInt64",
  "Single",
  "Double",
  "BigInteger",
];
const PAIRS = [
  ...TYPES.map((type) => [type, Reflect.get(library, `parse${type}`), Reflect.get(library, `tryParse${type}`)]),
  ["Decimal", Decimal.parse, Decimal.tryParse],
];
const texts = fc.string({ unit: fc.constantFrom(..."00123456789999.-, e"), maxLength: 16 });

test.each(PAIRS)("tryParse of %s answers undefined just where parse throws", (_, parse, tryParse) => {
  fc.assert(
    fc.property(texts, (text) => {
      const value = tryParse(text);
      if (value === undefined) expect(() => parse(text)).toThrow(library.DotNetException);
      else expect(parse(text)).toEqual(value);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("tryParse still throws for styles that are no valid combination", () => {
  expect(() => library.tryParseDouble("1", { styles: "HexNumber" })).toThrow(ArgumentException);
});

test("styles are flags or names", () => {
  const styles = NumberStyles.AllowParentheses | NumberStyles.AllowThousands;
  expect(library.parseInt32("(1,000)", { styles })).toBe(-1000);
  expect(library.parseInt32("(1,000)", { styles: "AllowParentheses, AllowThousands" })).toBe(-1000);
});

test("64-bit types come back as bigint, and narrower ones as number", () => {
  expect([library.parseUInt32("1"), library.parseInt64("1"), library.parseInt32("-0")]).toEqual([1, 1n, 0]);
});

test("the one-pass reading of a decimal equals the general one", () => {
  // A copy of the culture is not recognised as the invariant one, and so takes the general path.
  const culture = customizeCulture(invariantCulture, {});
  fc.assert(
    fc.property(texts, (text) => {
      expect(Decimal.tryParse(text)).toEqual(Decimal.tryParse(text, { culture }));
    }),
    { seed: 1, numRuns: 10_000 },
  );
});
