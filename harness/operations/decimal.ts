import { Decimal } from "../../src/index.ts";
import type { ValueType } from "../cases/case.ts";
import { drawAddends, drawComparands, drawDivision, drawFactors, type Operands } from "../generators/decimal-pairs.ts";
import { drawScale } from "../generators/decimals.ts";
import type { Dice, Draw } from "../generators/dice.ts";
import { drawInteger } from "../generators/integers.ts";
import { drawNumber } from "../generators/numbers.ts";
import { int32List, listIn, type Operation } from "./operation.ts";

type Binary = "add" | "subtract" | "multiply" | "divide" | "remainder" | "compare" | "equals";
type Unary = "negate" | "abs" | "floor" | "ceiling" | "truncate" | "getBits";

export const DECIMAL: readonly Operation[] = [
  binary("add", "a + b", 16, drawAddends),
  binary("subtract", "a - b", 12, drawAddends),
  binary("multiply", "a * b", 19, drawFactors),
  binary("divide", "a / b", 19, drawDivision),
  binary("remainder", "a % b", 9, drawDivision),
  binary("compare", "Math.Sign(decimal.Compare(a, b))", 4, drawComparands, "int32"),
  binary("equals", "a == b", 2, drawComparands, "boolean"),
  extreme("min", "Math.Min(a, b)"),
  extreme("max", "Math.Max(a, b)"),
  unary("negate", "-value"),
  unary("abs", "Math.Abs(value)"),
  unary("floor", "Math.Floor(value)"),
  unary("ceiling", "Math.Ceiling(value)"),
  unary("truncate", "Math.Truncate(value)"),
  unary("getBits", 'string.Join(",", decimal.GetBits(value))', "string"),
  {
    op: "fromBits",
    types: ["decimal"],
    fields: ["type", "text"],
    textProblem: int32List(),
    result: () => "decimal",
    draws: { decimal: [2, (dice) => ({ type: "decimal", text: drawBits(dice).join(",") })] },
    call: (testCase) => Decimal.fromBits(listIn(testCase)),
    csharp: (testCase) => `new decimal(new int[] { ${listIn(testCase).join(", ")} })`,
    typescript: (testCase) => `Decimal.fromBits([${listIn(testCase).join(", ")}])`,
  },
  {
    op: "fromParts",
    types: ["decimal"],
    fields: ["type", "text"],
    textProblem: (text) =>
      int32List(5)(text) ??
      (/,[01],(1?\d?\d|2[0-4]\d|25[0-5])$/.test(text) ? undefined : "lo,mid,hi, then 0 or 1, then a byte"),
    result: () => "decimal",
    draws: {
      decimal: [
        1,
        (dice) => ({ type: "decimal", text: [...drawWords(dice), dice.int(0, 1), drawAnyScale(dice)].join(",") }),
      ],
    },
    call(testCase) {
      const [lo = 0, mid = 0, hi = 0, sign, scale = 0] = listIn(testCase);
      return Decimal.fromParts(lo, mid, hi, sign === 1, scale);
    },
    csharp: (testCase) => `new decimal(${spellParts(listIn(testCase))})`,
    typescript: (testCase) => `Decimal.fromParts(${spellParts(listIn(testCase))})`,
  },
];

function binary(
  op: Binary,
  csharp: string,
  weight: number,
  draw: Draw<Operands>,
  result: ValueType = "decimal",
): Operation {
  return {
    op,
    types: ["decimal"],
    fields: ["type", "a", "b"],
    result: () => result,
    draws: { decimal: [weight, (dice) => ({ type: "decimal", ...draw(dice) })] },
    call: ({ a = "", b = "" }, options) => Decimal.parse(a)[op](Decimal.parse(b), options),
    csharp: () => csharp,
    typescript: (_, options) => `a.${op}(b${op === "remainder" ? options() : ""})`,
  };
}

function extreme(op: "min" | "max", csharp: string): Operation {
  return {
    ...binary("compare", csharp, 2, drawComparands),
    op,
    call: ({ a = "", b = "" }) => Decimal[op](a, b),
    typescript: () => `Decimal.${op}(a, b)`,
  };
}

function unary(op: Unary, csharp: string, result: ValueType = "decimal"): Operation {
  return {
    op,
    types: ["decimal"],
    fields: ["type", "value"],
    result: () => result,
    draws: { decimal: [2, (dice) => ({ type: "decimal", value: drawNumber(dice, "decimal", { places: 0 }) })] },
    call: ({ value = "" }) => Decimal.parse(value)[op](),
    csharp: () => csharp,
    typescript: () => `value.${op}()`,
  };
}

function drawWords(dice: Dice): bigint[] {
  const used = dice.pick([0, 1, 1, 2, 3, 3, 3]);
  return [0, 1, 2].map((index) => (index < used ? drawInteger(dice, "int32") : 0n));
}

function drawAnyScale(dice: Dice): number {
  return dice.percent(92) ? drawScale(dice) : dice.pick([29, 30, 128, 255]);
}

function drawBits(dice: Dice): (bigint | number)[] {
  const strayBit = dice.percent(8) ? 1 << dice.int(0, 30) : 0;
  const bits = [...drawWords(dice), (dice.int(0, 1) << 31) | (drawAnyScale(dice) << 16) | strayBit];
  return dice.percent(98) ? bits : dice.pick([bits.slice(1), [...bits, 0]]);
}

function spellParts([lo, mid, hi, sign, scale]: number[]): string {
  return [lo, mid, hi, sign === 1, scale].join(", ");
}
