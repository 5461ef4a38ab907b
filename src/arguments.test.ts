import { expect, test } from "vitest";
import { getCulture } from "./cultures.ts";
import * as library from "./index.ts";

const { DateTime, Decimal, formatBigInteger, formatByte, formatDouble, formatInt64, parseDouble, stringFormat } =
  library;

// biome-ignore format: a table
test.each([
  [() => formatByte(1.5), RangeError, /^value must be .*but is 1\.5\.$/],
  [() => formatByte(300), RangeError, /^value must be .*but is 300\.$/],
  [() => formatInt64(2 ** 60), RangeError, /^value must be/],
  [() => formatBigInteger("1"), TypeError, /^value must be .*but is "1"\.$/],
  [() => formatDouble(undefined), TypeError, /^value must be a number, but is undefined\.$/],
  [() => formatDouble(1, 2), TypeError, /^format must be a string, but is 2\.$/],
  [() => formatDouble(1, "N", "de-DE"), TypeError, /^options must be an object/],
  [() => formatDouble(1, "N", { culture: "de-DE" }), TypeError, /^culture must be the default export of/],
  [() => formatDouble(1, "N", getCulture("de-DE")), TypeError, /^options takes \{ culture, styles, profile \}/],
  [() => Decimal.parse("1,5", { cultur: getCulture("de-DE") }), TypeError, /but has the key "cultur"\.$/],
  [() => DateTime.fromParts({ year: 2024, month: 1, day: 1, hours: 5 }), TypeError, /unknown key "hours"\.$/],
  [() => formatDouble(1, "N", { profile: "net7" }), RangeError, /^profile must be one of net11, net10, net9, net8, legacy/],
  [() => parseDouble(1), TypeError, /^text must be a string, but is 1\.$/],
  [() => parseDouble("1", { styles: "Flaot" }), RangeError, /but is "Flaot"/],
  [() => library.roundDouble(1, 1.5), RangeError, /^digits must be/],
  [() => library.roundDouble(1, 1, "Up"), RangeError, /^mode must be one of/],
  [() => library.convert(300, "byte", "int32"), RangeError, /^value must be/],
  [() => library.convert(1, "int32", "biginteger"), RangeError, /^to must be one of/],
  [() => library.cast(1, "int", "byte"), RangeError, /^from must be one of/],
  [() => library.toBase(1, "uint32", 2), RangeError, /^type must be one of/],
  [() => library.typed("byte", -1), RangeError, /^value must be/],
  [() => stringFormat("{0}", 1), TypeError, /^args must be an array/],
  [() => stringFormat("{1}", [1, undefined]), TypeError, /^args\[1\] must be .*but is undefined\.$/],
  [() => Decimal.from(undefined), TypeError, /^value must be a Decimal, a string, a bigint or a number/],
  [() => Decimal.one.add({}), TypeError, /but is an object\.$/],
  [() => new Decimal("1"), TypeError, /Decimal\.from/],
  [() => Decimal.fromParts(1, 0, 0, 1, 0), TypeError, /^isNegative must be a boolean/],
  [() => Decimal.fromBits([0.5, 0, 0, 0]), RangeError, /but is 0\.5\.$/],
  [() => DateTime.fromParts({ year: 2024, month: 1 }), TypeError, /^day must be a number/],
  [() => DateTime.fromDate(new Date(Number.NaN)), RangeError, /^date must be a valid Date/],
  [() => DateTime.fromTicks(0, "utc"), RangeError, /^kind must be one of Unspecified, Utc/],
  [() => DateTime.minValue.compare(new Date()), TypeError, /^other must be a DateTime/],
])("%s names the wrong argument", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("the options may stand in the format's place", () => {
  expect(formatDouble(1.5, { culture: getCulture("de-DE") })).toBe(
    formatDouble(1.5, "", { culture: getCulture("de-DE") }),
  );
  expect(formatDouble(1.5, null)).toBe("1.5");
});

test("exceptions are Errors that are named and nested as in .NET", () => {
  expect(() => Decimal.one.round(29)).toThrow(library.ArgumentException);
  expect(() => parseDouble("x")).toThrow(library.DotNetException);
  expect(() => Decimal.one.divide(0)).toThrow(expect.objectContaining({ name: "DivideByZeroException" }));
});
