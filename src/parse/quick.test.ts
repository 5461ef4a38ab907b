import fc from "fast-check";
import { expect, test } from "vitest";
import { customizeCulture } from "../culture/customize.ts";
import { getCulture } from "../cultures.ts";
import { Decimal } from "../decimal/decimal.ts";
import { PROFILE_NAMES } from "../profile.ts";
import { tryParseDouble, tryParseHalf, tryParseSingle } from "./float.ts";
import { tryParseByte, tryParseInt32, tryParseInt64, tryParseUInt128 } from "./integer.ts";
import { quickDecimal, quickDouble, quickInteger } from "./quick.ts";
import { NumberStyles } from "./styles.ts";

const cultures = [
  ...["", "", "de-DE", "fr-FR", "sv-SE"].map((name) => getCulture(name)),
  ...[".", "e", "-"].map((numberGroupSeparator) => customizeCulture(getCulture(""), { numberGroupSeparator })),
];
const { Integer: WHOLE, Number: FIXED, Float, AllowThousands, Any } = NumberStyles;
const texts = fc.oneof(
  fc.stringMatching(/^-?\d{0,22}$/),
  fc.stringMatching(/^-?\d{0,4}([,.]\d{0,3})?([.,]\d{0,18})?$/),
  fc.stringMatching(/^-?\d{0,9}(\.\d{0,9})?[eE][+-]?\d{0,3}$/),
  fc.stringMatching(/^[-+,.e019]{0,7}$/),
  // Beside the midpoints of singles and Halves.
  fc.stringMatching(/^(1677721[79]|20(49|51))\.0{0,20}1?$/),
);
const options = fc.record({
  culture: fc.constantFrom(...cultures),
  styles: fc.constantFrom(WHOLE, FIXED, Float, Float | AllowThousands, Any, 3),
  profile: fc.constantFrom(...PROFILE_NAMES),
});
const inputs = fc.sample(fc.noBias(fc.tuple(texts, options)), { seed: 1, numRuns: 20_000 });

test.each([
  ["double", quickDouble, tryParseDouble],
  ["single", quickDouble, tryParseSingle],
  ["Half", quickDouble, tryParseHalf],
  ["decimal", quickDecimal, Decimal.tryParse],
  ["Byte", quickInteger, tryParseByte],
  ["Int32", quickInteger, tryParseInt32],
  ["Int64", quickInteger, tryParseInt64],
  ["UInt128", quickInteger, tryParseUInt128],
])("a %s that is read in one pass is the one that the scanner finds", (_, quick, parse) => {
  const answered = inputs.filter(([text, { styles, culture }]) => quick(text, styles, culture.numberFormat));
  // A space at the end changes nothing, but only the scanner takes it.
  expect(answered.map(([text, own]) => parse(text, own))).toEqual(
    answered.map(([text, own]) => parse(`${text} `, own)),
  );
  expect(answered.length).toBeGreaterThan(inputs.length / 20);
});
