import { fits, INTEGER_TYPES, type IntegerTypeName, wrap } from "../../../src/integer-types.ts";
import { type Case, isFloat } from "../../cases/case.ts";
import { readFloat } from "../../cases/values.ts";
import { shorten } from "../../text/visible.ts";
import {
  digitsOfFloat,
  inEachWay,
  roundBy,
  storedDigits,
  trustedDigits,
  WAY_TITLES,
  writePlain,
  writtenDigits,
} from "../digits.ts";
import { asking, type Experiment, editing, insteadOf, type Rule, replacing, type Trial } from "../rule.ts";
import { isInteger } from "./calls.ts";
import { tieNote } from "./rounding.ts";

const converting = (op: string, from: Case["from"], to: Case["to"], value: string): Case => ({ op, from, to, value });
const isConversion = ({ op }: Case) => op === "convert" || op === "cast";
const hasFraction = ({ from }: Case) => !isInteger(from);

export const CONVERSION_RULES: readonly Rule[] = [
  {
    id: "convert-range",
    name: "Conversions out of range",
    topic: "out of range",
    words:
      "Convert throws an OverflowException for NaN and for what does not fit after rounding, and so does a cast from a decimal or a BigInteger. An unchecked cast between integers keeps the low bits. A cast from a float saturates, and makes 0 of NaN; but before .NET 11, a target below 32 bits gets the low bits of the cast to Int32.",
    examples: [
      converting("convert", "int32", "byte", "300"),
      converting("cast", "int32", "byte", "300"),
      converting("cast", "double", "int32", "1e+10"),
    ],
    concerns: (testCase) => isConversion(testCase) && Object.hasOwn(INTEGER_TYPES, testCase.to ?? ""),
    experiments: (["Convert", "A cast"] as const).flatMap((call) => [
      outOfRange(call, "keeps the low bits of", (whole, to) => `${wrap(whole, INTEGER_TYPES[to])}`),
      outOfRange(call, "saturates for", (whole, to) => `${INTEGER_TYPES[to][whole < 0n ? "min" : "max"]}`),
      outOfRange(call, "lets through", String),
      outOfRange(call, "throws for", () => ({ error: "OverflowException" })),
      ...["0", { error: "OverflowException" }].map(
        (result): Experiment => ({
          title: `${call} ${result === "0" ? "makes 0 of" : "throws for"} NaN or infinity`,
          run: ({ op, value = "" }) => (op === "convert") === (call === "Convert") && !/\d/.test(value) && result,
        }),
      ),
    ]),
    note({ op, from, to = "int32", value = "" }) {
      const target = INTEGER_TYPES[to as IntegerTypeName];
      if (op !== "cast" || !isFloat(from) || fits(Math.trunc(readFloat(from, value)), target)) return undefined;
      const rule =
        target.bits < 32
          ? "Before .NET 11 the cast goes by way of Int32, and keeps the low bits. Past Int32's range that step saturates since .NET 9"
          : "Since .NET 9 such a cast saturates";
      return `${shorten(value, 60)} does not fit ${to}. ${rule}; before, the result was the processor's.`;
    },
  },
  {
    id: "convert-fraction",
    name: "Converting a fraction to an integer",
    topic: "exact tie",
    words:
      "Convert.ToInt32 and its kin round to the nearest whole number, with ties to even, and then check the range. A cast truncates toward zero.",
    examples: [converting("convert", "double", "int32", "2.5"), converting("cast", "decimal", "int32", "-2.9")],
    isBasic: true,
    concerns: (testCase) => isConversion(testCase) && isInteger(testCase.to),
    experiments: [
      ...(["convert", "cast"] as const).flatMap((op) =>
        inEachWay((way) =>
          asking(`${WAY_TITLES[way]}, by ${op === "cast" ? "a cast" : "Convert"} to an integer`, (trial) => {
            const stored = trial.op === op && hasFraction(trial) && storedDigits(trial);
            return stored && { value: writePlain(roundBy(way, stored, stored.point)) };
          }),
        ),
      ),
      editing("Convert checks the range before it rounds", (_, { op, to = "int32", value }) => {
        const target = Object.hasOwn(INTEGER_TYPES, to) && INTEGER_TYPES[to as IntegerTypeName];
        return op === "convert" && target && !fits(Number(value), target) && { error: "OverflowException" };
      }),
      asking("Large integers and decimals are converted by way of a double", (trial) => {
        const digits = !isFloat(trial.from) && digitsOfFloat(Number(trial.value), false);
        return digits && { from: "decimal", value: writePlain(digits) };
      }),
    ],
    note: (testCase) => testCase.op === "convert" && tieNote(testCase, storedDigits(testCase), "to the even digit"),
  },
  {
    id: "convert-to-decimal",
    name: "Converting to a decimal",
    topic: "15-digit cut",
    words:
      "Before .NET 11, a double becomes a decimal of at most 15 significant digits, and a single one of 7, without trailing zeros. An integer keeps all its digits. NaN, the infinities and what is too large are an OverflowException.",
    examples: [
      converting("cast", "double", "decimal", "0.30000000000000004"),
      converting("cast", "single", "decimal", "0.12345678"),
    ],
    isBasic: true,
    concerns: (testCase) => isConversion(testCase) && testCase.to === "decimal",
    experiments: [
      toDecimal("A float becomes a decimal with its shortest digits", writtenDigits, () => 29),
      toDecimal(
        "A float becomes a decimal with 17 digits (9 for a single)",
        storedDigits,
        ({ from }) => trustedDigits(from) + 2,
      ),
      toDecimal(
        "A float becomes a decimal with 16 digits (8 for a single)",
        storedDigits,
        ({ from }) => trustedDigits(from) + 1,
      ),
      toDecimal(
        "A float's 15 digits are rounded from its exact value, not scaled in floating point",
        storedDigits,
        ({ from }) => trustedDigits(from),
      ),
      asking(
        "A single becomes a decimal with a double's 15 digits",
        ({ from, value = "" }) => from === "single" && { from: "double", value: `${readFloat(from, value)}` },
      ),
    ],
    note(testCase) {
      const trusted = trustedDigits(testCase.from);
      return (
        (storedDigits(testCase)?.digits.length ?? 0) > trusted &&
        isFloat(testCase.from) &&
        `Before .NET 11, this keeps only ${trusted} digits of the ${testCase.from}.`
      );
    },
  },
  {
    id: "convert-to-float",
    name: "Converting to a float",
    words:
      "An integer of up to 64 bits, or a double, is rounded once to the nearest float; too large a double becomes an infinite single. Before .NET 11 a BigInteger is truncated to a double, and a decimal's coefficient is made a double and then divided by a power of ten.",
    examples: [
      converting("cast", "int64", "single", "1152921573326323713"),
      converting("cast", "biginteger", "double", "9007199254740995"),
    ],
    isBasic: true,
    concerns: (testCase) => isConversion(testCase) && isFloat(testCase.to),
    experiments: [
      {
        title: "An integer becomes a single by way of a double, so it is rounded twice",
        run: ({ from, value = "" }) =>
          !isFloat(from) && from !== "biginteger" && from !== "decimal" && `${Number(value)}`,
      },
      {
        title: "A single becomes the double that has its digits",
        run: ({ from, value }) => from === "single" && value,
      },
    ],
  },
  {
    id: "to-base",
    name: "Convert.ToString with a base",
    words:
      "The base is 2, 8, 10 or 16, or it is an ArgumentException. Hex digits are lower case. Outside base 10 a negative value shows its two's complement at the width of its type.",
    examples: [{ op: "toBase", type: "int16", value: "-2", base: 16 }],
    isBasic: true,
    concerns: ({ op }) => op === "toBase",
    experiments: [
      editing("Convert.ToString writes a minus sign in any base", (_, { value = "", base }) =>
        BigInt(value).toString(base),
      ),
      insteadOf(
        "ArgumentException",
        "Convert.ToString takes any base",
        ({ value = "", base = 0 }) => base >= 2 && base <= 36 && BigInt(value).toString(base),
      ),
      editing("Convert.ToString writes hex digits in upper case", (text) => text.toUpperCase()),
      ...(["int32", "int64"] as const).map((type) =>
        asking(`Convert.ToString writes every negative value as an ${INTEGER_TYPES[type].name}`, { type }),
      ),
    ],
  },
  {
    id: "from-base",
    name: "Convert.ToInt32 with a base",
    words:
      "The text may start with `+`, and in base 16 with `0x` or `0X`; it may have no white space. Outside base 10 it is two's complement at the width of the type, and a minus sign is an ArgumentException. More bits than the type has are an OverflowException.",
    examples: [{ op: "fromBase", type: "int16", text: "0xFFFE", base: 16 }],
    isBasic: true,
    concerns: ({ op }) => op === "fromBase",
    experiments: [
      asking("Text in a base is read as unsigned, or with no limit", { type: "uint64" }),
      editing(
        "Text in a base overflows where its top bit is set",
        (text, { base }) => base !== 10 && text.startsWith("-") && { error: "OverflowException" },
      ),
      asking("Text in a base may have white space around it", replacing("text", /^\s+|\s+$/g, "")),
    ],
    features: [
      { name: "The prefix 0x", without: replacing("text", /^(\+?)0x/i, "$1") },
      { name: "A sign before text in a base", without: replacing("text", /^[+-]/, "") },
    ],
  },
];

function outOfRange(
  call: string,
  does: string,
  resultOf: (whole: bigint, to: IntegerTypeName) => ReturnType<Experiment["run"]>,
): Experiment {
  return {
    title: `${call} ${does} a value that is out of range`,
    run(trial) {
      const stored = (trial.op === "convert") === (call === "Convert") && storedDigits(trial);
      if (!stored) return undefined;
      const whole = BigInt(writePlain(roundBy(trial.op === "cast" ? "cut" : "even", stored, stored.point)));
      const to = trial.to as IntegerTypeName;
      return !fits(whole, INTEGER_TYPES[to]) && resultOf(whole, to);
    },
  };
}

function toDecimal(title: string, source: typeof storedDigits, countOf: (trial: Trial) => number): Experiment {
  return editing(title, (_, trial) => {
    const digits = isFloat(trial.from) && source(trial);
    return digits && writePlain(roundBy("even", digits, Math.min(countOf(trial), digits.point + 28)));
  });
}
