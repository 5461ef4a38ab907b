import { type Digits, makeDigits } from "../../../src/digits/digits.ts";
import { layOutExponent, layOutFixed } from "../../../src/format/standard.ts";
import { type Case, isFloat } from "../../cases/case.ts";
import { readFloat } from "../../cases/values.ts";
import { numberFormatFor } from "../../generators/providers.ts";
import { shorten } from "../../text/visible.ts";
import { roundBy, storedDigits, trustedDigits, writtenDigits } from "../digits.ts";
import { asking, type Experiment, editing, formatting, type Rule, type Trial } from "../rule.ts";
import { formatsFloat, formatsNumber, hasLetter, letterOf, precisionOf } from "./calls.ts";
import { exponentEdits, specifier, withPrecision } from "./standard-formats.ts";

const isGeneral = hasLetter("GR");
const isShortest = (testCase: Case) =>
  formatsFloat(testCase) && isGeneral(testCase) && (letterOf(testCase) === "R" || !precisionOf(testCase));

export const GENERAL_RULES: readonly Rule[] = [
  {
    id: "exponent-threshold",
    name: "When G takes an exponent",
    topic: "exponent threshold",
    words:
      "After rounding, `G` and `R` write a value without an exponent if that exponent would be from -4 up to the precision less one. Without a precision, or with 0, the upper bound is 16 for a double and 8 for a single, and a decimal or an integer has none. Without a precision a decimal has no lower bound either; with 0 it does.",
    examples: [
      formatting("double", "0.00001"),
      formatting("double", "10000000000000000"),
      formatting("double", "100000000000000000"),
      formatting("int32", "100", "G2"),
      formatting("decimal", "0.00001"),
      formatting("decimal", "0.00001", "G0"),
    ],
    concerns: isGeneral,
    experiments: [
      inNotation("G keeps small values out of exponent form", "fixed", (point) => point < 0),
      // JavaScript and Python's decimals change notation below 0.000001.
      inNotation("G keeps small values out of exponent form", "fixed", (point) => point < 0 && point >= -5),
      inNotation("G keeps large values out of exponent form", "fixed", (point) => point > 0),
      inNotation(
        "G takes an exponent where JavaScript does, from 1e21 and below 0.000001",
        "fixed",
        (point) => point >= -5 && point <= 21,
      ),
      inNotation("G takes an exponent too early for small values", "exponent", (point) => point < 0),
      ...[-3, -5].map((bound) =>
        inNotation("G takes an exponent too early for small values", "exponent", (point) => point < bound),
      ),
      inNotation(
        "G takes an exponent too early for large values",
        "exponent",
        (point, trial) => point >= (precisionOf(trial) || trustedDigits(trial.type)),
      ),
    ],
    note(testCase) {
      const { type } = testCase;
      const most = isShortest(testCase) ? trustedDigits(type) + 2 : precisionOf(testCase);
      const { point = 0 } = shownDigits(testCase) ?? {};
      if (!most || type === "biginteger" || (point <= Math.min(most, trustedDigits(type)) && point >= -3))
        return undefined;
      return `The exponent is ${point - 1}, and .NET 10 writes this format without one only from -4 to ${most - 1}.`;
    },
  },
  {
    id: "shortest-digits",
    name: "The shortest digits of a float",
    topic: "digit count",
    words:
      "Without a precision, or with 0, `G` prints the fewest digits that read back as the same double or single, and of those the closest. `R` always does. Two doubles are exceptions in .NET 9 and 10: 2^-25 and 2^-958, with either sign, print only 16 digits.",
    examples: [formatting("double", "0.30000000000000004"), formatting("double", "0.1", "R5")],
    concerns: isShortest,
    experiments: [0, 1, 2].flatMap((extra) => {
      const title = `G and R print ${15 + extra} digits (${7 + extra} of a single), not the fewest that identify a float`;
      return [
        asking(title, (trial) => {
          const stored = storedDigits(trial);
          return stored && { exact: roundBy("even", stored, trustedDigits(trial.type) + extra) };
        }),
        asking(title, ({ type, format }) => ({
          format: `${/^[gr]/.test(format ?? "") ? "g" : "G"}${trustedDigits(type) + extra}`,
        })),
      ];
    }),
    note(testCase) {
      const trusted = trustedDigits(testCase.type);
      const needed = writtenDigits(testCase)?.digits.length ?? 0;
      return (
        needed > trusted &&
        `It takes ${needed} digits to identify this ${testCase.type}. Since Core 3.0, G and R print them all; before, G stopped at ${trusted}, and R tried ${trusted} and then ${trusted + 2}.`
      );
    },
  },
  {
    id: "decimal-general",
    name: "A decimal's scale in G",
    topic: "scale",
    words:
      "`G` without a precision prints every place of a decimal's scale, trailing zeros too, and never an exponent. With any precision, 0 too, it drops the trailing zeros.",
    examples: [formatting("decimal", "5.00"), formatting("decimal", "5.00", "G29")],
    concerns: (testCase) => testCase.type === "decimal" && isGeneral(testCase),
    experiments: [
      asking("A decimal is printed without its trailing zeros", ({ value = "" }) => ({
        value: value.includes(".") ? value.replace(/\.?0+$/, "") : value,
      })),
      withPrecision(
        "G with a precision keeps a decimal's trailing zeros",
        (precision, { value = "" }) => precision !== undefined && /\..*0$/.test(value) && "",
      ),
    ],
    note({ value = "", format = "" }) {
      const effect =
        format.length > 1
          ? "G with a precision drops the trailing zeros"
          : "a general format without a precision prints them all";
      return (
        /\.\d*0$/.test(value) &&
        `A decimal keeps its scale: ${shorten(value, 60)} has ${value.length - value.indexOf(".") - 1} places, and ${effect}.`
      );
    },
  },
  specifier("G", {
    words:
      "`G`, or no format, rounds to as many significant digits as the precision says, and drops trailing zeros. Without a precision, or with 0, it shows the shortest digits of a float and all of any other type. It has no groups. From 10^precision on (10^17 for a double without one, 10^9 for a single), and below 0.0001, it has the form `1.5E+07`: the letter in the format's case, a sign, and at least two digits. Only a decimal without any precision, not even 0, keeps its trailing zeros and never has an exponent. For a BigInteger it pads as `D` does, and never rounds.",
    examples: [
      formatting("double", "1234.5", "G3"),
      formatting("double", "1.5", "G10"),
      formatting("double", "1e-7", "g"),
    ],
    concerns: isGeneral,
    experiments: [
      ...exponentEdits("G"),
      withPrecision("G takes a precision of 0 for 1", (precision) => precision === 0 && 1),
      editing("G with a precision keeps trailing zeros", (text, trial) => {
        const [, whole = "", fraction = "", exponent = ""] = /^(-?\d+)\.?(\d*)(e.*)?$/i.exec(text) ?? [];
        const missing = (precisionOf(trial) ?? 0) - ((whole + fraction).replace(/^-?0*/, "").length || 1);
        return whole !== "" && missing > 0 && missing < 1000 && `${whole}.${fraction}${"0".repeat(missing)}${exponent}`;
      }),
      editing(
        "A whole float is printed with .0",
        (text, { type }) => isFloat(type) && text.replace(/^-?\d+(?=$|e)/i, "$&.0"),
      ),
      asking(
        "G rounds a BigInteger as it does other integers",
        ({ type }) => type === "biginteger" && { type: "decimal" },
      ),
    ],
  }),
  {
    id: "format-R",
    name: "The format R",
    words:
      "For a double or a single, `R` is `G` without a precision, whatever precision it has. For a decimal or an integer it is `G`, with its precision.",
    examples: [formatting("double", "1234.5", "R2"), formatting("int32", "1234", "R2")],
    concerns: hasLetter("R"),
    experiments: [
      withPrecision("R ignores its precision for decimals and integers", (precision) => precision !== undefined && ""),
      asking("R heeds a precision for floats", ({ format = "" }) => ({
        format: (format < "a" ? "G" : "g") + format.slice(1),
      })),
    ],
    features: [{ name: "The format R", without: ({ format = "" }) => ({ format: `G${format.slice(1)}` }) }],
  },
  {
    id: "own-text",
    name: "No value falls back on plain text",
    words:
      "Every finite value goes through its format, however large or small. .NET's plain text is not JavaScript's either: it has an upper-case `E`, a two-digit exponent, `-0`, and other bounds for using an exponent.",
    examples: [formatting("double", "1e+21", "N0"), formatting("double", "1e-7")],
    concerns: formatsNumber,
    experiments: [
      {
        title: "A number is written as JavaScript's toString writes it",
        run: ({ type, value = "" }) => `${type === "single" ? readFloat(type, value) : Number(value)}`,
      },
    ],
  },
];

/** The digits that G shows of a value. */
function shownDigits(trial: Trial): Digits | undefined {
  const digits = trial.exact ?? (isShortest(trial) ? writtenDigits(trial) : storedDigits(trial));
  const precision = (!isShortest(trial) && precisionOf(trial)) || Infinity;
  const rounded = digits && roundBy(isFloat(trial.type) ? "even" : "away", digits, precision);
  return rounded && { ...rounded, digits: rounded.digits.replace(/0+$/, "") };
}

function inNotation(
  title: string,
  notation: "fixed" | "exponent",
  isFor: (point: number, trial: Trial) => boolean,
): Experiment {
  return editing(title, (text, trial) => {
    if (/\de/i.test(text) === (notation === "exponent")) return undefined;
    const [number, info] = [shownDigits(trial), numberFormatFor(trial)];
    if (!number?.digits || !isFor(number.point, trial)) return undefined;
    const { negative, digits, point } = number;
    if (notation === "fixed") return layOutFixed(number, Math.max(digits.length - point, 0), info);
    const letter = /^[gr]/.test(trial.format ?? "") ? "e" : "E";
    return (
      layOutFixed(makeDigits(negative, digits, 1, true), digits.length - 1, info) +
      letter +
      layOutExponent(point - 1, 2, true, info)
    );
  });
}
