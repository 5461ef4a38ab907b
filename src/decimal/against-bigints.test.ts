import fc from "fast-check";
import { expect, test } from "vitest";
import { uint64ToDouble } from "../convert/integer-to-float.ts";
import { ROUNDING_MODES, roundsUp } from "../convert/rounding-mode.ts";
import { powerOfTen } from "../digits/powers.ts";
import { PROFILES } from "../profile.ts";
import { fromBits, toBits } from "./bits.ts";
import { compareMagnitudes } from "./compare.ts";
import { left, result, right } from "./limbs.ts";
import { coefficientOf, fromCoefficient, isZero } from "./parts.ts";
import { remainder, remainderInBigints } from "./remainder.ts";
import { round } from "./scale.ts";
import { toDouble } from "./to-number.ts";

const SETTINGS = { seed: 1, numRuns: 20_000 };
const LIMIT = 2n ** 96n;

const anyWidth = fc.tuple(fc.noBias(fc.bigInt(0n, LIMIT - 1n)), fc.bigInt(0n, 95n)).map(([bits, cut]) => bits >> cut);
/** Beside a multiple of a power of two or of ten, where carries happen. */
const nearRound = fc
  .tuple(
    anyWidth,
    fc.constantFrom(2n ** 24n, 2n ** 48n, 5n * 10n ** 6n, 10n ** 14n, 5n * 10n ** 20n),
    fc.bigInt(-1n, 1n),
  )
  .map(([value, unit, nudge]) => (value - (value % unit) + nudge + LIMIT) % LIMIT);
const decimals = fc
  .tuple(fc.boolean(), fc.oneof(anyWidth, nearRound), fc.nat(28))
  .map((parts) => fromCoefficient(...parts));
const divisors = decimals.filter((value) => !isZero(value));

const holds = (...inputsAndCheck) => fc.assert(fc.property(...inputsAndCheck), SETTINGS);
const inLimbs = (limbs) =>
  Array.from({ length: limbs.length }, (_, index) => BigInt(limbs.get(index))).reduceRight(
    (sum, limb) => sum * 10n ** 7n + limb,
    0n,
  );

test("the bits are those of the coefficient, and read back", () => {
  holds(decimals, (value) => {
    const words = [0n, 32n, 64n].map((shift) => Number(BigInt.asIntN(32, coefficientOf(value) >> shift)));
    expect(toBits(value).slice(0, 3)).toEqual(words);
    expect(fromBits(toBits(value))).toEqual(value);
  });
});

test("the double is made of the low 64 bits and the rest", () => {
  holds(decimals, fc.constantFrom(PROFILES.net10, PROFILES.net8), (value, profile) => {
    const whole = coefficientOf(value);
    const sum = uint64ToDouble(BigInt.asUintN(64, whole), profile) + Number(whole >> 64n) * 2 ** 64;
    return Math.abs(toDouble(value, profile)) === sum / powerOfTen(value.scale);
  });
});

test("rounding the two halves rounds the coefficient", () => {
  holds(decimals, fc.nat(28), fc.constantFrom(...ROUNDING_MODES), (value, scale, mode) => {
    const unit = 10n ** BigInt(Math.max(value.scale - scale, 0));
    const [whole, rest] = [coefficientOf(value) / unit, coefficientOf(value) % unit];
    const goesUp = rest > 0n && roundsUp(mode, value.negative, Number(2n * rest - unit), whole % 2n === 1n);
    return coefficientOf(round(value, scale, mode)) === (goesUp ? whole + 1n : whole);
  });
});

test("limbs multiply", () => {
  holds(decimals, decimals, (a, b) => inLimbs(result.setToProduct(a, b)) === coefficientOf(a) * coefficientOf(b));
});

test("limbs divide", () => {
  holds(decimals, divisors, fc.nat(30), (a, b, zeros) => {
    const [dividend, divisor] = [coefficientOf(a) * 10n ** BigInt(zeros), coefficientOf(b)];
    result.setToQuotient(left.load(a, zeros), right.load(b));
    return inLimbs(result) === dividend / divisor && inLimbs(left) === dividend % divisor;
  });
});

test("a remainder in limbs is that of .NET's long division, beside its fault too", () => {
  const nearFault = fc
    .tuple(fc.noBias(fc.bigInt(2n ** 64n, 2n ** 80n)), fc.bigInt(1n, 30_000n), fc.bigInt(-12n, 4n))
    .map(([divisor, words, nudge]) => [
      fromCoefficient(false, (divisor * ((words << 32n) + nudge)) / 10n ** 12n, 0),
      fromCoefficient(false, divisor, 12),
    ]);
  holds(fc.oneof(fc.tuple(decimals, divisors), nearFault), ([a, b]) => {
    if (compareMagnitudes(a, b) >= 0)
      expect(remainder(a, b, PROFILES.net9)).toEqual(remainderInBigints(a, b, PROFILES.net9));
  });
});
