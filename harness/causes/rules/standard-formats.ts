import { makeDigits } from "../../../src/digits/digits.ts";
import type { Case } from "../../cases/case.ts";
import { storedDigits, writtenDigits } from "../digits.ts";
import {
  asking,
  type Experiment,
  editing,
  type Feature,
  formatting,
  insteadOf,
  type Rule,
  replacing,
} from "../rule.ts";
import { formatsNumber, hasLetter, isInteger, letterOf, precisionOf } from "./calls.ts";

const LETTERS = "BCDEFGNPRX";

export const STANDARD_RULES: readonly Rule[] = [
  {
    id: "precision",
    name: "The precision",
    words:
      "A standard format is one ASCII letter and then any digits, leading zeros too. Their value, the precision, may be up to 999,999,999, and all of it is honoured; a larger one is a FormatException. Anything else is a custom format. A NUL ends the format, and a letter with only a NUL after it has the precision 0.",
    examples: [
      formatting("int32", "7", "F003"),
      formatting("int32", "7", "G100"),
      formatting("int32", "7", "F1000000000"),
    ],
    concerns: (testCase) => formatsNumber(testCase) && /^[a-z](\d|$)|\0/i.test(testCase.format ?? ""),
    experiments: [
      asking(
        "A precision of three digits or more makes a custom format",
        replacing("format", /^[a-z]\d{3,}$/i, "\\$&"),
      ),
      asking("A precision with a leading zero makes a custom format", replacing("format", /^[a-z]0\d+$/i, "\\$&")),
      asking("Only the first digit of a precision is read", replacing("format", /^([a-z]\d)\d+$/i, "$1")),
      asking("Only two digits of a precision are read", replacing("format", /^([a-z]\d\d)\d+$/i, "$1")),
      ...[15, 16, 17, 20, 28, 99, 100].map((most) =>
        withPrecision(`The precision is limited to ${most}`, (precision = 0) => precision > most && most),
      ),
      withPrecision("A precision of 0 is taken for none", (precision) => precision === 0 && ""),
      asking("A NUL does not end the format", replacing("format", /^([a-z]\d*)\0.*/is, "$1")),
      { title: "A NUL does not end the format", run: nulAsLiteral },
    ],
    features: [
      {
        name: "A standard format without a precision",
        without: replacing("format", /^[a-z]$/i, (letter) => `${letter}2`),
      },
      { name: "A NUL in a format", without: replacing("format", /\0.*/s, "") },
      { name: "A precision with a leading zero", without: replacing("format", /^([a-z])0+(?=\d{1,2}$)/i, "$1") },
      { name: "A precision above 99", without: replacing("format", /^([a-z])\d{3,}$/i, (_, letter) => `${letter}2`) },
      {
        name: "A precision above 20",
        without: replacing("format", /^([a-z])(2[1-9]|[3-9]\d)$/i, (_, letter) => `${letter}2`),
      },
    ],
  },
  specifier("F", {
    words:
      "`F` prints the negative sign, the whole digits without groups (at least a 0), and then the decimal separator and as many places as the precision says, with no separator for none. Without a precision it takes the culture's numberDecimalDigits, 2 in the invariant culture. It never uses an exponent, however large the value.",
    examples: [formatting("double", "-1234.5", "F"), formatting("double", "1e+21", "F0")],
  }),
  specifier("N", {
    words:
      "`N` prints as `F` does, but with the whole digits in groups, and a negative value in the culture's numberNegativePattern. In the invariant culture that is groups of three with `,` between them, and `-n`.",
    examples: [formatting("double", "-1234567.891", "N")],
  }),
  specifier("C", {
    words:
      "`C` prints grouped digits and as many places as the precision says, in the culture's currency pattern, with the currency's own separators and default places. In the invariant culture that is 2 places, `¤1,234.50`, and `(¤1,234.50)` for a negative value.",
    examples: [formatting("decimal", "1234.5", "C"), formatting("decimal", "-1234.5", "C0")],
  }),
  specifier("P", {
    words:
      "`P` moves the point two places to the right, exactly, and prints grouped digits and as many places as the precision says, in the culture's percent pattern, with its own separators and default places. In the invariant culture that is 2 places, `1,234.50 %` with a plain space, and `-1,234.50 %`.",
    examples: [formatting("double", "12.345", "P"), formatting("double", "-0.5", "P0")],
    experiments: [
      asking("P does not multiply by 100", (trial) => {
        const stored = storedDigits(trial);
        return stored && { exact: makeDigits(stored.negative, stored.digits, stored.point - 2, stored.signedZero) };
      }),
    ],
  }),
  specifier("E", {
    words:
      "`E` prints one whole digit, as many places as the precision says (6 without one, and no separator for 0), the letter in the format's own case, the exponent's sign even if it is positive, and at least three digits of exponent. Zero has the exponent 0.",
    examples: [formatting("double", "1234.5", "E"), formatting("double", "0.000999", "e1")],
    experiments: [
      ...exponentEdits("E"),
      withPrecision(
        "E without a precision shows the shortest digits",
        (precision, testCase) =>
          precision === undefined && Math.max((writtenDigits(testCase)?.digits.length ?? 1) - 1, 0),
      ),
      ...[0, 1, 2, 3, 4, 5, 7, 14, 15, 16].map((places) =>
        withPrecision(`E without a precision shows ${places} places`, (precision) => precision === undefined && places),
      ),
    ],
  }),
  {
    id: "exponent-carry",
    name: "A carry before an exponent",
    words:
      "The exponent is that of the rounded value. Where rounding carries 9.9 to 10, the digits become 1.0 and the exponent grows by one.",
    examples: [formatting("double", "99", "E0"), formatting("double", "996", "G2")],
    concerns: hasLetter("EGR"),
    experiments: [
      editing("The exponent does not grow when rounding carries to 10", (text, trial) => {
        const [, sign = "", rest = "", exponent = "0"] = /^(-?)1((?:\.0+)?e)([+-]\d+)$/i.exec(text) ?? [];
        const old = (storedDigits(trial)?.point ?? 0) - 1;
        const written = `${old < 0 ? "-" : "+"}${`${Math.abs(old)}`.padStart(exponent.length - 1, "0")}`;
        return rest !== "" && Number(exponent) === old + 1 && `${sign}10${rest}${written}`;
      }),
    ],
  },
  specifier("D", {
    words:
      "`D` is for integers: the negative sign, then the digits, padded with zeros to the precision, which does not count the sign. For a float or a decimal it is a FormatException.",
    examples: [formatting("int32", "-42", "D5"), formatting("double", "1", "D")],
    experiments: [
      withPrecision(
        "D counts the minus sign as a digit when it pads",
        (precision = 0, { value = "" }) => precision > 0 && value.startsWith("-") && precision - 1,
      ),
      editing("D pads with zeros before the minus sign", (text, trial) => trial.value?.padStart(text.length, "0")),
      editing("D pads with zeros before the minus sign", (text, trial) => trial.value?.padStart(text.length - 1, "0")),
      editing("D pads with spaces", (text, trial) => trial.value?.padStart(text.length)),
    ],
  }),
  specifier("X", {
    words:
      "`X` is for integers: hexadecimal digits in the format's own letter case, padded with zeros to the precision. A negative value shows its two's complement at the width of its own type. For a float (before .NET 11) or a decimal it is a FormatException.",
    examples: [formatting("int16", "-2", "X"), formatting("int32", "255", "x4")],
    experiments: bitsExperiments("X"),
  }),
  specifier("B", {
    words:
      "`B` is `X` in binary: for integers, padded with zeros to the precision, and in two's complement at the width of the type.",
    examples: [formatting("sbyte", "-2", "B"), formatting("int32", "5", "B8")],
    experiments: bitsExperiments("B"),
  }),
  {
    id: "biginteger-bits",
    name: "A BigInteger in hexadecimal and binary",
    words:
      "`X` and `B` print a BigInteger in two's complement, with the fewest digits whose top bit is the sign: a positive value gets a leading 0 where it would read as negative. A negative one is padded with `F` or `1`.",
    examples: [formatting("biginteger", "255", "X"), formatting("biginteger", "-1", "X4")],
    concerns: (testCase) => testCase.type === "biginteger" && hasLetter("BX")(testCase),
    experiments: [
      editing("A BigInteger gets no leading zero for its sign", (text, trial) =>
        text.replace(/^0+(?=.)/, "").padStart(precisionOf(trial) ?? 0, "0"),
      ),
    ],
  },
  {
    id: "unknown-letter",
    name: "Letters that are no format",
    topic: "exception",
    words:
      "A letter other than B, C, D, E, F, G, N, P, R and X, alone or with a precision, is a FormatException, and so are B, D and X for a type that is no integer. NaN and the infinities are the exception: they print their symbol whatever the format.",
    examples: [formatting("int32", "1", "Q"), formatting("decimal", "1", "X")],
    isBasic: true,
    concerns: (testCase) =>
      letterOf(testCase) !== "" &&
      (!LETTERS.includes(letterOf(testCase)) || (hasLetter("BDX")(testCase) && !isInteger(testCase.type))),
    experiments: [
      insteadOf("FormatException", "A letter that is no format is printed as a custom format", (trial, ask) =>
        ask({ ...trial, format: `\\${trial.format}` }),
      ),
      ...[undefined, "G", "F"].map((letter) =>
        insteadOf("FormatException", `A letter that is no format is taken for ${letter ?? "G"}`, (trial, ask) =>
          ask({ ...trial, format: letter && letter + trial.format?.slice(1) }),
        ),
      ),
      ...[Math.trunc, Math.round].map((toWhole) =>
        insteadOf(
          "FormatException",
          "B, D and X take values that are no integers",
          (trial, ask) =>
            Number.isFinite(Number(trial.value)) &&
            ask({ ...trial, type: "int64", value: `${BigInt(toWhole(Number(trial.value)))}` }),
        ),
      ),
    ],
  },
];

/** What any standard format may get wrong, and what this one may. */
export function specifier(letter: string, own: Pick<Rule, "words" | "examples"> & Partial<Rule>): Rule {
  const inCase = (text: string, format = "") => (format < "a" ? text : text.toLowerCase());
  const isForIntegers = "BDX".includes(letter);
  const feature: Feature = {
    name: `The format ${letter}`,
    without: ({ format }) => format !== undefined && { format: undefined },
  };
  return {
    id: `format-${letter}`,
    name: `The format ${letter}`,
    isBasic: true,
    concerns: (testCase) => letterOf(testCase) === letter && (!isForIntegers || isInteger(testCase.type)),
    ...own,
    experiments: [
      ...(own.experiments ?? []),
      withPrecision(`${letter} ignores its precision`, (precision) => precision !== undefined && ""),
      withPrecision(`${letter} shows one digit too many`, (precision) => precision !== undefined && precision + 1),
      withPrecision(`${letter} shows one digit too few`, (precision = 0) => precision > 0 && precision - 1),
      asking(`${letter} is written in upper case, even for ${letter.toLowerCase()}`, ({ format }) => ({
        format: format?.toUpperCase(),
      })),
      asking(`${letter} is written in lower case`, ({ format = "g" }) => ({ format: format.toLowerCase() })),
      editing(`${letter} drops trailing zeros`, (text) =>
        text.replace(/([.,]\d*?)0+(?=\D*$|e)/i, "$1").replace(/(?<=\d)[.,](?=\D*$|e)/i, ""),
      ),
      editing(`${letter} drops the zero before the point`, (text) => text.replace(/^(\D*)0(?=[.,]\d)/, "$1")),
      asking(`${letter} is not known, and is taken for no format`, { format: undefined }),
      asking(
        `${letter} is not known, and is printed as a custom format`,
        ({ format }) => !!format && { format: `\\${format}` },
      ),
      ...[..."CDEFGNPX"].flatMap((other) =>
        other === letter
          ? []
          : asking(`${letter} is taken for ${other}`, ({ format = "G" }) => ({
              format: inCase(other, format) + format.slice(1),
            })),
      ),
    ],
    features: [...(own.features ?? []), feature],
  };
}

export function exponentEdits(name: string): Experiment[] {
  const EXPONENT = /(?<=\de)(\D*)0*(\d+)/i;
  return [
    ...["one digit", "two digits", "three digits"].map((count, index) =>
      editing(`The exponent of ${name} is padded to ${count}`, (text) =>
        text.replace(EXPONENT, (_, sign, digits) => sign + digits.padStart(index + 1, "0")),
      ),
    ),
    editing(`The exponent of ${name} is written as in JavaScript, in lower case and unpadded`, (text) =>
      text.replace(EXPONENT, "$1$2").replace(/(?<=\d)E/, "e"),
    ),
    editing(`The exponent of ${name} has no plus sign`, (text) => text.replace(/(?<=\de)\+/i, "")),
  ];
}

/** `""` stands for no precision. */
export function withPrecision(
  title: string,
  change: (precision: number | undefined, testCase: Case) => number | "" | false,
): Experiment {
  return asking(title, (trial) => {
    const precision = letterOf(trial) !== "" && change(precisionOf(trial), trial);
    return precision !== false && { format: (trial.format?.charAt(0) || "G") + precision };
  });
}

function bitsExperiments(letter: string): Experiment[] {
  return [
    {
      title: `${letter} prints a negative value with a minus sign`,
      run(trial, ask) {
        const { value = "" } = trial;
        const magnitude =
          value.startsWith("-") &&
          ask({ ...trial, type: "biginteger", value: value.slice(1), format: trial.format?.charAt(0) });
        return (
          magnitude && "ok" in magnitude && `-${magnitude.ok.replace(/^0+/, "").padStart(precisionOf(trial) ?? 0, "0")}`
        );
      },
    },
    ...([32, 64] as const).map((bits) =>
      asking(
        `${letter} prints a negative value with ${bits} bits, whatever its type`,
        ({ value = "" }) =>
          value.startsWith("-") && { type: "uint64", value: `${BigInt.asUintN(bits, BigInt(value))}` },
      ),
    ),
  ];
}

function nulAsLiteral(...[trial, ask]: Parameters<Experiment["run"]>): string | false {
  const STAND_IN = "\ue000";
  const outcome = ask({ ...trial, format: trial.format?.replaceAll("\0", STAND_IN) });
  return "ok" in outcome && outcome.ok.replaceAll(STAND_IN, "\0");
}
