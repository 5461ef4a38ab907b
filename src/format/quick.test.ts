import fc from "fast-check";
import { expect, test } from "vitest";
import { getCulture } from "../cultures.ts";
import { coefficientOf, fromCoefficient } from "../decimal/parts.ts";
import { roundDigitsToEven, scaledDigits } from "../digits/digits.ts";
import { exactDigits } from "../digits/float-exact.ts";
import { shortestDoubleDigits } from "../digits/float-shortest.ts";
import { INTEGER_TYPES, wrapWord } from "../integer-types.ts";
import { PROFILES } from "../profile.ts";
import { bitsOf } from "./bits.ts";
import { layOutCustom } from "./custom-layout.ts";
import { decimalFormatter } from "./decimal.ts";
import { layOutExact } from "./exact.ts";
import { integerFormatter } from "./integer.ts";
import { quickDecimal, quickDouble } from "./quick.ts";
import { compileNumericFormat, isCustom } from "./specifier.ts";
import { layOutGeneral, layOutPlaces, placesOf } from "./standard.ts";

const { net10 } = PROFILES;
const RUNS = 20_000;

const infos = fc.constantFrom("", "de-DE", "sv-SE", "en-IN").map((name) => getCulture(name).numberFormat);
const formats = (...texts) => fc.constantFrom(...texts).map((text) => compileNumericFormat(text, net10));
const FIXED = ["F", "F0", "F2", "F10", "N", "N0", "N2", "N7", "C", "C0", "0", "0.00", "#,##0.00", "0.0000000"];
const coefficients = fc
  .tuple(fc.integer({ min: 0, max: 13 }), fc.noBias(fc.maxSafeNat()), fc.constantFrom(0, 4, 5, 5, 9))
  .map(([length, digits, last]) => (digits % 10 ** length) * 10 + last);

/** It fails if the quick path seldom answers, for then it would prove nothing. */
function expectSame(inputs, quick, general) {
  const answered = fc.sample(inputs, { seed: 1, numRuns: RUNS }).filter((input) => quick(...input) !== undefined);
  expect(answered.filter((input) => quick(...input) !== general(...input))).toEqual([]);
  expect(answered.length).toBeGreaterThan(RUNS / 3);
}

test("a double's quick text is that of its exact digits", () => {
  const doubles = fc
    .tuple(coefficients, fc.integer({ min: -1, max: 11 }), fc.constantFrom(1, -1, 1 + 2 ** -52, 1 - 2 ** -53))
    .map(([coefficient, scale, nudge]) => Number(`${coefficient}e${-scale}`) * nudge);
  expectSame(
    fc.tuple(doubles, formats(...FIXED, "E", "e2", "E0", "G", "R"), infos),
    quickDouble,
    (value, format, info) => {
      const exact = exactDigits(value);
      if (isCustom(format)) return layOutCustom(roundDigitsToEven(exact, 15), format, info, net10);
      if ("GR".includes(format.letter)) return layOutGeneral(shortestDoubleDigits(value, net10), 17, false, info);
      const places = placesOf(format, info);
      return layOutPlaces(
        roundDigitsToEven(exact, places + (format.letter === "E" ? 1 : exact.point)),
        format,
        places,
        info,
      );
    },
  );
});

test("a decimal's quick text is that of its digits", () => {
  const parts = fc.record({ negative: fc.boolean(), high: fc.constant(0), low: coefficients, scale: fc.nat(11) });
  expectSame(fc.tuple(parts, formats(...FIXED), infos), quickDecimal, ({ negative, low, scale }, format, info) =>
    layOutExact(scaledDigits(negative, low, scale, false), format, info, net10),
  );
});

test("an integer's quick text is that of its digits", () => {
  const integers = fc.tuple(coefficients, fc.constantFrom(1, -1)).map(([magnitude, sign]) => magnitude * sign);
  const format = integerFormatter(INTEGER_TYPES.int64);
  expectSame(
    fc.tuple(integers, fc.constantFrom(...FIXED, "", "G", "G0", "G3"), infos),
    (value, text, info) => format(value, text, info, net10),
    (value, text, info) =>
      layOutExact(scaledDigits(value < 0, Math.abs(value), 0, false), compileNumericFormat(text, net10), info, net10),
  );
});

test.each(["sbyte", "uint16", "int32", "uint32"])("the bits of an %s are those of its bigint", (name) => {
  const type = INTEGER_TYPES[name];
  expectSame(
    fc.tuple(
      fc.integer({ min: -(2 ** 31) }).map((word) => wrapWord(word, type)),
      fc.constantFrom(2, 8, 16),
    ),
    (value, base) => bitsOf(value, type, base),
    (value, base) => BigInt.asUintN(type.bits, BigInt(value)).toString(base),
  );
});

test("a wide decimal that is rounded first has the text of its digits", () => {
  const parts = fc
    .tuple(fc.boolean(), fc.noBias(fc.bigInt(10n ** 14n, 10n ** 28n)), fc.bigInt(0n, 20n), fc.nat(28))
    .map(([negative, digits, cut, scale]) => fromCoefficient(negative, digits - (digits % (5n * 10n ** cut)), scale));
  expectSame(
    fc.tuple(parts, fc.constantFrom(...FIXED), infos),
    (value, text, info) => decimalFormatter(value, text, info, net10),
    (value, text, info) =>
      layOutExact(
        scaledDigits(value.negative, coefficientOf(value), value.scale, false),
        compileNumericFormat(text, net10),
        info,
        net10,
      ),
  );
});
