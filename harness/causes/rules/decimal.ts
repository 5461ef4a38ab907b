import { type Case, isFloat } from "../../cases/case.ts";
import type { Outcome } from "../../cases/outcome.ts";
import { operationOf } from "../../operations/table.ts";
import { counted } from "../../text/count.ts";
import { exactResult, type Fitting, makeFit } from "../arithmetic.ts";
import { inEachWay, readDigits, WAY_TITLES, writeExpansion, writePlain } from "../digits.ts";
import { type Ask, asking, type Experiment, editing, insteadOf, type Prediction, type Rule } from "../rule.ts";

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
};
const UNARY = ["negate", "abs", "floor", "ceiling", "truncate"];
const MAX = "79228162514264337593543950335";

const computing = (op: string, a: string, b: string): Case => ({ op, type: "decimal", a, b });
const isArithmetic = ({ op, type }: Case) => type === "decimal" && op in OPERATORS;
const givesDecimal = (testCase: Case) => operationOf(testCase).result(testCase) === "decimal";
const withoutZeros = (text: string) => (text.includes(".") ? text.replace(/\.?0{0,99}$/, "") : text);
const isZero = (text: string) => /^-?[0.]+$/.test(text);

/** How a port that computes in doubles may hand a result back. */
const FROM_DOUBLE: readonly ((result: number, ask: Ask) => Prediction)[] = [
  (result) => `${result}`,
  (result) => rescaled(`${result}`, 0),
  (result, ask) => Number.isFinite(result) && ask({ op: "parse", type: "decimal", text: `${result}`, styles: "Float" }),
  (result, ask) => Number.isFinite(result) && ask({ op: "convert", from: "double", to: "decimal", value: `${result}` }),
];

export const DECIMAL_RULES: readonly Rule[] = [
  {
    id: "decimal-scale",
    name: "The scale of a decimal result",
    topic: "scale",
    words:
      "A decimal keeps its scale, the number of its places, trailing zeros too. A sum, a difference and a remainder have the larger of the two scales (but a dividend below its divisor comes back as it is), and a product their sum. A quotient has their difference, at least 0, if the coefficients divide evenly, and else no trailing zeros. Parsing keeps the places that were written. Rounding never adds any, and floor, ceiling and truncate give scale 0.",
    examples: [computing("add", "1", "1.00"), computing("multiply", "0.5", "4.0"), computing("divide", "6.00", "2")],
    concerns: givesDecimal,
    experiments: [
      ...[withoutZeros, (text: string) => (isZero(text) ? "0" : withoutZeros(text))].flatMap((strip) => [
        editing("Decimal results lose their trailing zeros", (text, { op }) => op !== "parse" && strip(text)),
        editing("A parsed decimal loses its trailing zeros", (text, { op }) => op === "parse" && strip(text)),
      ]),
      editing(
        "Rounding pads a decimal with zeros",
        (text, { op, digits = 0 }) => op === "round" && rescaled(text, digits),
      ),
      {
        title: "Decimal results have the right value, but another scale",
        isFitted: true,
        run(trial, ask, actual) {
          const outcome = ask(trial);
          return "ok" in outcome && "ok" in actual && rescaled(outcome.ok, actual.ok.split(".")[1]?.length ?? 0);
        },
      },
    ],
  },
  {
    id: "zero-result",
    name: "The sign of a zero result",
    topic: "negative zero",
    words:
      "A zero has a sign, which a decimal's ToString hides but the harness compares. Negating flips it, and abs clears it. A product or a quotient is negative if just one operand is, except that zero times a coefficient of more than 32 bits is a bare 0; a remainder, a rounded value and a parsed one have the sign of the original. A decimal sum that comes to zero has the sign of the operand with the smaller scale, or the larger if both are zero, or else of the first.",
    examples: [computing("add", "-1", "1"), { op: "round", type: "double", value: "-0.2" }],
    concerns: (testCase) => givesDecimal(testCase) || isFloat(operationOf(testCase).result(testCase)),
    experiments: [
      editing("A zero result loses its minus sign", (text) => isZero(text) && text.replace("-", "")),
      editing("A zero result gains a minus sign", (text) => isZero(text) && text.replace(/^-?/, "-")),
    ],
  },
  {
    id: "decimal-overflow",
    name: "Decimal overflow and division by zero",
    topic: "exception",
    words: `A result past ±${MAX}, even without its places, is an OverflowException. A divisor of zero is a DivideByZeroException, for a remainder and for 0 / 0 too.`,
    examples: [computing("add", MAX, "1"), computing("divide", "0", "0")],
    concerns: isArithmetic,
    experiments: [
      ...[Infinity, 29, 28].flatMap((digits) =>
        [Infinity, 28].map((places) => fitting("Decimal arithmetic does not overflow", { digits, places }, "error")),
      ),
      insteadOf("OverflowException", "Decimal arithmetic stops at the largest value, and does not overflow", (trial) =>
        exactResult(trial)?.number.negative ? `-${MAX}` : MAX,
      ),
      insteadOf("DivideByZeroException", "Dividing by zero gives 0", () => "0"),
      insteadOf(
        "DivideByZeroException",
        "Dividing by zero gives infinity or NaN",
        ({ op, a, b }) => `${OPERATORS[op]?.(Number(a), Number(b))}`,
      ),
    ],
  },
  {
    id: "decimal-remainder",
    name: "The remainder",
    words:
      "The remainder is exact, and is what is left after a division that truncates, so it has the sign of the dividend.",
    examples: [computing("remainder", "-7", "3")],
    concerns: ({ op }) => op === "remainder",
    experiments: [
      moving("The remainder has the sign of the divisor", (rest, b) => rest.startsWith("-") !== b.startsWith("-") && b),
      moving("The remainder is never negative", (rest, b) => rest.startsWith("-") && b.replace("-", "")),
      editing("The remainder loses its sign", (text) => text.replace("-", "")),
    ],
  },
  {
    id: "decimal-fit",
    name: "The digits of a decimal result",
    words: `A decimal is a 96-bit whole number, at most ${MAX}, with 0 to 28 places. An exact result that has more is rounded once, with ties to even, to the largest scale at which it fits. So it has 29 digits if they are at most that number, and else 28.`,
    examples: [computing("divide", "2", "3"), computing("divide", "50", "3"), computing("divide", "25", "3")],
    isBasic: true,
    concerns: isArithmetic,
    note(testCase) {
      const [exact, fitting] = [exactResult(testCase), fitted(testCase, {})];
      if (!exact || !fitting || !("ok" in fitting) || writePlain(exact.number) === withoutZeros(fitting.ok))
        return undefined;
      return `The exact result is ${writeExpansion(exact.number, 36)}, which a decimal cannot hold. It is rounded to ${counted(fitting.ok.split(".")[1]?.length ?? 0, "place")}, and what is lost here stays lost.`;
    },
    experiments: [
      ...inEachWay((way) => fitting(`${WAY_TITLES[way]}, where a decimal result must be cut to fit`, { way })),
      ...(["even", "away"] as const).flatMap((way) => [
        ...[Infinity, 29, 30, 34].flatMap((digits) =>
          [28, Infinity].map((places) =>
            fitting(
              "Decimal results keep more digits than 96 bits and 28 places hold",
              { way, digits, places },
              "either",
            ),
          ),
        ),
        ...[28, 27, 20].map((digits) =>
          fitting(`Decimal results keep only ${digits} significant digits`, { way, digits }),
        ),
        ...[27, 20, 18].map((places) => fitting(`Decimal results keep only ${places} places`, { way, places })),
      ]),
    ],
  },
  {
    id: "decimal-exact",
    name: "Decimals are not doubles",
    topic: "double precision",
    words:
      "Decimal arithmetic, parsing and rounding work on decimal digits, exactly, up to 28 or 29 of them. A double has 15 to 17, and cannot hold 0.1.",
    examples: [computing("add", "0.1", "0.2")],
    concerns: (testCase) => testCase.type === "decimal" && testCase.op !== "format",
    experiments: FROM_DOUBLE.map((write) => ({
      title: "Decimals are computed as doubles",
      run({ op, a, b, value, ...trial }, ask) {
        const operator = OPERATORS[op];
        if (operator) return write(operator(Number(a), Number(b)), ask);
        const [x, y, z] = [a, b, value].map((operand) => operand && rescaled(`${Number(operand)}`, 0));
        const outcome = ask({ ...trial, op, a: x, b: y, value: z });
        return "ok" in outcome && readDigits(outcome.ok, true) && write(Number(outcome.ok), ask);
      },
    })),
  },
  {
    id: "decimal-compare",
    name: "Comparing decimals",
    words:
      "Comparison is by value alone: 1.0 equals 1.00, and -0 equals 0. Of two equal values, min gives the second and max the first.",
    examples: [computing("equals", "1.0", "1.00"), computing("min", "1.0", "1.00")],
    isBasic: true,
    concerns: ({ op, type }) => type === "decimal" && ["compare", "equals", "min", "max"].includes(op),
    experiments: [
      {
        title: "Equal decimals of other scales or signs are unequal",
        run: ({ op, a, b }) => op === "equals" && `${a === b}`,
      },
      ...[1, -1].map((order) =>
        editing(
          "Equal decimals of other scales or signs are unequal",
          (text, { op, a = "", b = "" }) =>
            op === "compare" && text === "0" && `${order * Math.sign(a.length - b.length) || 0}`,
        ),
      ),
      asking("The operands are taken in the other order", ({ a, b }) => ({ a: b, b: a })),
      asking(
        "Signs are ignored in comparisons",
        ({ op, a, b }) => op !== "min" && op !== "max" && { a: a?.replace("-", ""), b: b?.replace("-", "") },
      ),
    ],
  },
  {
    id: "decimal-whole",
    name: "Floor, ceiling, truncate, abs and negate",
    words:
      "floor goes toward negative infinity, ceiling toward positive infinity, and truncate toward zero; each gives scale 0. abs and negate change only the sign.",
    examples: [{ op: "floor", type: "decimal", value: "-1.5" }],
    isBasic: true,
    concerns: ({ op, type }) => type === "decimal" && UNARY.includes(op),
    experiments: [
      asking(
        "Floor and ceiling round the magnitude, whatever the sign",
        ({ op, value = "" }) => value.startsWith("-") && { op: { floor: "ceiling", ceiling: "floor" }[op] ?? op },
      ),
      ...UNARY.flatMap((op): Experiment[] => [
        { title: `${op} does nothing`, run: (trial) => trial.op === op && trial.value },
        ...[...UNARY, "round"].flatMap((other) =>
          other === op ? [] : asking(`${op} works as ${other} does`, (trial) => trial.op === op && { op: other }),
        ),
      ]),
    ],
  },
  {
    id: "decimal-bits",
    name: "The bits of a decimal",
    words:
      "GetBits gives four signed Int32s: the low, middle and high words of the coefficient, then the flags, with the scale in bits 16 to 23 and the sign in bit 31. Any other flag, or a scale above 28, is refused.",
    examples: [{ op: "getBits", type: "decimal", value: "-42949672.95" }],
    isBasic: true,
    concerns: ({ op, type }) => type === "decimal" && ["getBits", "fromBits", "fromParts"].includes(op),
    experiments: [
      editing(
        "GetBits gives unsigned words",
        (text, { op }) => op === "getBits" && `${text.split(",").map((word) => Number(word) >>> 0)}`,
      ),
      asking("GetBits drops trailing zeros", ({ value }) => !!value && { value: withoutZeros(value) }),
    ],
  },
];

function rescaled(text: string, places: number): string | undefined {
  const digits = readDigits(text, true);
  return digits && places <= 99 ? writePlain(digits, places) : undefined;
}

function fitted(testCase: Case, how: Partial<Fitting>): Outcome | undefined {
  const exact = exactResult(testCase);
  return exact && makeFit(exact, { way: "even", digits: "96 bits", places: 28, ...how });
}

/** Only where .NET has an outcome of that kind. A remainder is exact, so it is never made to fit. */
function fitting(title: string, how: Partial<Fitting>, kind: "ok" | "error" | "either" = "ok"): Experiment {
  return {
    title,
    run(trial, _, actual) {
      const [theirs, usual] = [fitted(trial, how), fitted(trial, {})];
      if (
        !theirs ||
        !usual ||
        !(kind === "either" || kind in usual) ||
        trial.op === "remainder" ||
        JSON.stringify(theirs) === JSON.stringify(usual)
      )
        return undefined;
      // A port that rounds elsewhere has its own idea of which zeros are then left.
      return "ok" in theirs && "ok" in actual && rescaled(theirs.ok, 0) === rescaled(actual.ok, 0) ? actual : theirs;
    },
  };
}

/** A remainder that is not zero, with something added. */
function moving(title: string, addendOf: (rest: string, divisor: string) => string | false): Experiment {
  return {
    title,
    run(trial, ask) {
      const rest = ask(trial);
      const addend = "ok" in rest && !isZero(rest.ok) && addendOf(rest.ok, trial.b ?? "");
      return "ok" in rest && addend && ask(computing("add", rest.ok, addend));
    },
  };
}
