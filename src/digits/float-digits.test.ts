import fc from "fast-check";
import { expect, test } from "vitest";
import { disagreements } from "../../test/ask.ts";
import { lacksSdk } from "../../test/requirements.ts";
import { roundDigitsToEven, withoutTrailingZeros } from "./digits.ts";
import { exactDigits } from "./float-exact.ts";
import { nearestDouble } from "./float-nearest.ts";
import { digitsToPlaces, significantDigits } from "./float-rounded.ts";

const SETTINGS = { seed: 1, numRuns: 10_000 };

const writtenTies = fc
  .tuple(fc.nat(1e9), fc.integer({ min: -20, max: 8 }))
  .map(([digits, exponent]) => Number(`${digits}5e${exponent}`));
const exactTies = fc.tuple(fc.maxSafeNat(), fc.nat(60)).map(([mantissa, shift]) => mantissa / 2 ** shift);
const doubles = fc.oneof(writtenTies, exactTies, fc.double({ noNaN: true, noDefaultInfinity: true }));
const valueIn = ({ digits, point }) => (/[1-9]/.test(digits) ? [withoutTrailingZeros(digits), point] : 0);

test("rounding in doubles to places gives the exact digits, rounded", () => {
  fc.assert(
    fc.property(doubles, fc.nat(24), (value, places) => {
      const exact = exactDigits(value);
      expect(valueIn(digitsToPlaces(value, places))).toEqual(valueIn(roundDigitsToEven(exact, exact.point + places)));
    }),
    SETTINGS,
  );
});

test("rounding in doubles to significant digits gives the exact digits, rounded", () => {
  fc.assert(
    fc.property(doubles, fc.integer({ min: 1, max: 18 }), (value, count) => {
      expect(valueIn(significantDigits(value, count))).toEqual(valueIn(roundDigitsToEven(exactDigits(value), count)));
    }),
    SETTINGS,
  );
});

test("the engine's digits are the exact ones, rounded, on ties too", () => {
  fc.assert(
    fc.property(doubles, fc.integer({ min: 1, max: 110 }), fc.boolean(), (value, anyCount, isTie) => {
      const exact = exactDigits(value);
      const count = isTie ? Math.max(withoutTrailingZeros(exact.digits).length - 1, 1) : anyCount;
      expect(valueIn(significantDigits(value, count))).toEqual(valueIn(roundDigitsToEven(exact, count)));
    }),
    SETTINGS,
  );
});

test("few digits scaled once make the double that their text does", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 16n).map(String), fc.integer({ min: -30, max: 45 }), (digits, point) => {
      expect(nearestDouble({ digits, point })).toBe(Number(`0.${digits}e${point}`));
    }),
    SETTINGS,
  );
});

test.skipIf(lacksSdk).each(["10", "8"])("every power of two has the shortest text of .NET %s", async (runtime) => {
  const powers = (type, least, count) =>
    Array.from({ length: count }, (_, index) => ({ op: "format", type, value: `${2 ** (least + index)}` }));
  expect(await disagreements([...powers("double", -1074, 2098), ...powers("single", -149, 277)], runtime)).toEqual([]);
});
