import { expect, test } from "vitest";
import { DateTime, Decimal, FormatException, stringFormat, typed } from "../index.ts";

test.each([
  ["a whole number that fits is an Int32", "{0:X}", -1, "FFFFFFFF"],
  ["a larger safe integer is an Int64", "{0:X}", -(2 ** 31) - 1, "FFFFFFFF7FFFFFFF"],
  ["-0 is a Double", "{0}", -0, "-0"],
  ["an unsafe integer is a Double", "{0}", 1e20, "1E+20"],
  ["a bigint is a BigInteger", "{0:X}", 255n, "0FF"],
  ["a Date is Utc", "{0:o}", new Date(0), "1970-01-01T00:00:00.0000000Z"],
  ["a Decimal keeps its scale", "{0}", Decimal.parse("1.50"), "1.50"],
  ["a DateTime takes its format", "{0:yyyy}", DateTime.maxValue, "9999"],
  ["a type can be named", "{0:X}", typed("int16", -1), "FFFF"],
  ["a whole number can be named a Double", "{0:G17}", typed("double", 1e15), "1000000000000000"],
])("%s", (_, format, argument, text) => {
  expect(stringFormat(format, [argument])).toBe(text);
});

test("a fraction is a Double, which has no D format", () => {
  expect(() => stringFormat("{0:D}", [1.5])).toThrow(FormatException);
});

test("more formats than the cache holds are each still right", () => {
  for (let width = 1; width < 1000; width++) expect(stringFormat(`{0,${width}}`, [7])).toBe("7".padStart(width));
});
