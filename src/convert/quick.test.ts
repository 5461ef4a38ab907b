import fc from "fast-check";
import { expect, test } from "vitest";
import { INTEGER_TYPE_NAMES, INTEGER_TYPES, joinWords } from "../integer-types.ts";
import { readInBase } from "../parse/bits.ts";
import { PROFILES } from "../profile.ts";
import { cast } from "./convert.ts";
import { castFloat } from "./float-to-integer.ts";

const holds = (...inputsAndCheck) => fc.assert(fc.property(...inputsAndCheck), { seed: 1, numRuns: 10_000 });
/** Few leading bits, zeros and a nudge, which is where floats have their ties. */
const nearTies = fc
  .tuple(
    fc.noBias(fc.bigInt(-(2n ** 55n), 2n ** 55n)),
    fc.constantFrom(0n, 1n, 30n),
    fc.bigInt(0n, 990n),
    fc.bigInt(-1n, 1n),
  )
  .map(([bits, cut, shift, nudge]) => ((bits >> cut) << shift) + nudge);
const lengthOf = (magnitude) => BigInt(magnitude.toString(2).length);

test("two words hold the digits of any base", () => {
  holds(fc.bigInt(0n, 2n ** 64n - 1n), fc.constantFrom(2, 8, 10, 16), (value, base) => {
    const { high, low } = readInBase(value.toString(base), 0, base);
    return joinWords(high, low, false) === value;
  });
});

test("a BigInteger's double has its leading 53 bits", () => {
  holds(nearTies, (value) => {
    const dropped = lengthOf(value < 0n ? -value : value) - 53n;
    const unit = dropped > 0n ? 1n << dropped : 1n;
    return cast(value, "biginteger", "double") === Number(value - (value % unit));
  });
});

test("an Int64's single is the nearest one", () => {
  holds(
    fc.noBias(fc.bigInt(2n ** 24n, 2n ** 25n - 1n)),
    fc.bigInt(1n, 37n),
    fc.bigInt(0n, 1n),
    (bits, shift, nudge) => {
      const goesUp = (bits & 1n) === 1n && (nudge > 0n || (bits & 2n) === 2n);
      return (
        cast((bits << shift) + nudge, "int64", "single") === Number(((bits >> 1n) + BigInt(goesUp)) << (shift + 1n))
      );
    },
  );
});

test("a double that fits is cast alike by every profile", () => {
  const doubles = fc
    .tuple(fc.noBias(fc.double({ min: -2, max: 2 })), fc.nat(65))
    .map(([part, bits]) => (1 + part) * 2 ** bits);
  holds(
    doubles,
    fc.constantFrom(...INTEGER_TYPE_NAMES),
    fc.constantFrom("net8", "net10", "net11"),
    (value, to, profile) => {
      expect(BigInt(cast(value, "double", to, { profile }))).toBe(
        castFloat(value, INTEGER_TYPES[to], PROFILES[profile]),
      );
    },
  );
});
