import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { disagreements } from "../../test/ask.ts";
import { lacksSdk } from "../../test/requirements.ts";
import { Decimal, FormatException, OverflowException } from "../index.ts";

const word = fc.oneof(fc.constant(0), fc.integer());
const decimals = fc
  .tuple(word, word, word, fc.boolean(), fc.integer({ min: 0, max: 28 }))
  .map((parts) => Decimal.fromParts(...parts));
const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 1000 });

describe("an operand", () => {
  test.each([
    ["text keeps its scale", "1.50", "1.50"],
    ["text may have an exponent", "1.5e3", "1500"],
    ["a bigint is exact", 2n ** 96n - 1n, "79228162514264337593543950335"],
    ["a safe integer is exact", Number.MAX_SAFE_INTEGER, "9007199254740991"],
    ["a fraction keeps 15 digits", 0.1 + 0.2, "0.3"],
  ])("%s", (_, operand, text) => {
    expect(Decimal.from(operand).toString()).toBe(text);
    expect(Decimal.zero.add(operand).toString()).toBe(text);
  });

  test("with a comma is refused, rather than read as thousands", () => {
    expect(() => Decimal.from("1,5")).toThrow(FormatException);
  });

  test.each([2n ** 96n, 1e29, Number.NaN])("of %s overflows", (operand) => {
    expect(() => Decimal.from(operand)).toThrow(OverflowException);
  });
});

describe("in JavaScript", () => {
  const price = Decimal.parse("12.1100");

  test("JSON, templates and the console keep the scale", () => {
    expect([JSON.stringify({ price }), `${price}`, inspect(price)]).toEqual([
      '{"price":"12.1100"}',
      "12.1100",
      "Decimal(12.1100)",
    ]);
  });

  test.each([() => price + price, () => price < Decimal.one, () => +price])(
    "%s throws and says what to use",
    (operate) => {
      expect(operate).toThrow(TypeError);
      expect(operate).toThrow("Use add(), compare(), toString() or toNumber().");
    },
  );

  test("deep equality tells scales apart, and equals does not", () => {
    expect(Decimal.parse("5.00")).not.toEqual(Decimal.parse("5"));
    expect(Decimal.parse("5.00").equals(5)).toBe(true);
  });

  test("the constants cannot be replaced", () => {
    expect(() => Object.assign(Decimal, { one: Decimal.zero })).toThrow(TypeError);
    expect([Decimal.minValue, Decimal.minusOne].map(String)).toEqual([`-${2n ** 96n - 1n}`, "-1"]);
  });
});

describe("the scale", () => {
  test.each([
    ["1.5", 3, undefined, "1.500"],
    ["2.345", 2, undefined, "2.34"],
    ["2.345", 2, "AwayFromZero", "2.35"],
    ["0", 28, undefined, `0.${"0".repeat(28)}`],
  ])("of %s set to %i (%s) gives %s", (value, scale, mode, text) => {
    expect(Decimal.parse(value).withScale(scale, mode).toString()).toBe(text);
  });

  test("cannot be raised past 96 bits", () => {
    expect(() => Decimal.maxValue.withScale(1)).toThrow(OverflowException);
  });

  test("is least without trailing zeros, and the value the same", () => {
    holds(decimals, (value) => {
      const trimmed = value.withoutTrailingZeros();
      expect(trimmed.toString()).toBe(
        value
          .toString()
          .replace(/(\.\d*?)0+$/, "$1")
          .replace(/\.$/, ""),
      );
      expect(trimmed.withScale(value.scale)).toEqual(value);
    });
  });
});

test("bits and JSON lose nothing", () => {
  holds(decimals, (value) => {
    expect(Decimal.fromBits(value.getBits())).toEqual(value);
    expect(Decimal.from(value.toJSON()).abs()).toEqual(value.abs());
  });
});

test("arithmetic leaves its operands as they were", () => {
  holds(decimals, decimals, fc.constantFrom("add", "subtract", "multiply", "divide", "remainder"), (a, b, op) => {
    const before = [a.getBits(), b.getBits()];
    try {
      a[op](b);
    } catch (error) {
      expect(error.name).toMatch(/^(Overflow|DivideByZero)Exception$/);
    }
    expect([a.getBits(), b.getBits()]).toEqual(before);
  });
});

test.skipIf(lacksSdk)("every quotient that ends on a tie just past 96 bits is .NET's", async () => {
  const cases = [];
  for (let bits = 1n; bits < 10n; bits++)
    for (let zeros = 0n; zeros < 26n; zeros++)
      for (let past = 0n; past < 12n; past++)
        cases.push({
          op: "divide",
          type: "decimal",
          a: `${2n ** 96n / 5n ** bits + past}`,
          b: `${2n ** bits * 10n ** zeros}`,
        });
  expect(await disagreements(cases)).toEqual([]);
});

test("Decimal.compare sorts by value", () => {
  expect(["1234.50", "10", "9"].map(Decimal.from).sort(Decimal.compare).join()).toBe("9,10,1234.50");
});

test("text that does not parse is told in which culture and styles", () => {
  expect(() => Decimal.from("19,99")).toThrow(
    '"19,99" is not a valid Decimal in the invariant culture with the styles Float.',
  );
});
