import { expect, test } from "vitest";
import * as library from "./index.ts";

const { Decimal, formatBigInteger, formatDouble, OverflowException, parseBigInteger, UnsupportedError } = library;

test.each([
  () => formatDouble(1, "F999999999"),
  () => formatDouble(1, "E999999999"),
  () => library.formatInt32(1, "D999999999"),
  () => library.formatInt32(1, "X999999999"),
  () => formatBigInteger(1n, "G999999999"),
  () => Decimal.one.toString("N999999999"),
  () => library.stringFormat("{0,999999}".repeat(1000), [1]),
  () => parseBigInteger("1e999999999", { styles: "Float" }),
])("%s is refused with the limit", (call) => {
  expect(call).toThrow(UnsupportedError);
  expect(call).toThrow(/limit of 1048576/);
});

test("a huge precision is fine where it makes no long text", () => {
  expect(formatDouble(0.5, "G999999999")).toBe("0.5");
});

test("a million digits are parsed", () => {
  const sevens = "7".repeat(1_000_000);
  expect(library.parseDouble(`0.${sevens}`)).toBe(7 / 9);
  expect(library.parseSingle(`0.${sevens}`)).toBe(Math.fround(7 / 9));
  expect(Decimal.parse(`0.${sevens}`).equals(Decimal.from(7).divide(9))).toBe(true);
  expect(() => library.parseInt64(sevens)).toThrow(OverflowException);
});

test("a huge exponent is not written out", () => {
  expect(library.parseDouble("1e999999999")).toBe(Infinity);
  expect(() => Decimal.parse("1e999999999", { styles: "Float" })).toThrow(OverflowException);
});

test("a BigInteger of 100,000 digits keeps them all", () => {
  const digits = "1234567890".repeat(10_000);
  expect(formatBigInteger(parseBigInteger(digits), "N0").replaceAll(",", "")).toBe(digits);
});
