import { NumberStyles } from "../../../src/index.ts";
import { INTEGER_TYPES, type IntegerTypeName, wrap } from "../../../src/integer-types.ts";
import { stylesFrom } from "../../../src/parse/styles.ts";
import { type Case, isFloat } from "../../cases/case.ts";
import { numberFormatFor } from "../../generators/providers.ts";
import { makeFit } from "../arithmetic.ts";
import { inEachWay, readDigits, WAY_TITLES } from "../digits.ts";
import { type Ask, asking, type Experiment, editing, insteadOf, type Rule, replacing, type Trial } from "../rule.ts";
import { formatsNumber, isInteger } from "./calls.ts";

type Flag = keyof typeof NumberStyles;

const MAX_PREFIXES = 40;

const parsing = (type: Case["type"], text: string, styles?: string): Case => ({ op: "parse", type, text, styles });
const parses = ({ op, type }: Case) => op === "parse" && formatsNumber({ op: "format", type });
const has = (pattern: RegExp) => (testCase: Case) => parses(testCase) && pattern.test(testCase.text ?? "");
const isBits = (testCase: Case) => parses(testCase) && /Hex|Binary/.test(testCase.styles ?? "");

export const PARSING_RULES: readonly Rule[] = [
  style("white", "White space", ["AllowLeadingWhite", "AllowTrailingWhite"], /[\s\0\u0085]/, {
    words:
      "AllowLeadingWhite and AllowTrailingWhite, which every type has by default, allow U+0009 to U+000D and the plain space around a number, and no other space. None may stand between a leading sign and the digits. NULs at the very end are always allowed.",
    examples: [parsing("int32", " 5\n"), parsing("int32", "- 5"), parsing("int32", "\u00a05")],
    experiments: [
      asking("Parsing accepts white space that the styles do not allow", replacing("text", /[^\S\t-\r ]|\u0085/g, " ")),
      asking("Parsing accepts white space that the styles do not allow", ({ text = "" }) => ({ text: text.trim() })),
      asking("White space is allowed anywhere in a number", replacing("text", /(?<=\S)\s+(?=\S)/g, "")),
    ],
    features: [
      { name: "A NUL at the end of a number", without: replacing("text", /\0+$/, "") },
      { name: "White space around a number", without: replacing("text", /^\s+|\s+$/g, "") },
    ],
  }),
  style("parentheses", "Parentheses", ["AllowParentheses"], /[()]/, {
    words:
      "With AllowParentheses, which is in Currency and Any, a number in parentheses is negative. It may not have a sign as well.",
    examples: [parsing("decimal", "(5)", "Any"), parsing("decimal", "(5)")],
    experiments: [asking("Parentheses do not make a number negative", replacing("text", /[()]/g, ""))],
  }),
  style("trailing-sign", "A trailing sign", ["AllowTrailingSign"], /\d\D*[-+\u2212]\D*$/, {
    words:
      "With AllowTrailingSign, which a decimal has by default, the sign may follow the digits. A number has one sign at most.",
    examples: [parsing("decimal", "5-"), parsing("double", "5-")],
    experiments: [
      asking("A trailing minus does not make a number negative", replacing("text", /[-\u2212](?=\D*$)/, "+")),
    ],
  }),
  style("exponent", "An exponent", ["AllowExponent"], /\d\D*e/i, {
    words:
      "With AllowExponent, which a double and a single have by default but a decimal and the integers do not, `e` or `E`, an optional sign and digits may follow the number.",
    examples: [parsing("double", "1e3"), parsing("decimal", "1e3")],
  }),
  style("currency", "A currency symbol", ["AllowCurrencySymbol"], /[^\d\s.,+-]/, {
    words:
      "With AllowCurrencySymbol, the culture's currencySymbol may stand once, before or after the digits, and the currency's separators are read.",
    examples: [parsing("decimal", "¤5", "Currency")],
  }),
  style("thousands", "A group separator", ["AllowThousands"], /\d[^\de]/i, {
    words:
      "With AllowThousands, which floats and decimals have by default but integers do not, the culture's group separator may stand anywhere after the first digit and before the point, any number of times. The sizes of the groups are not checked. A plain space does for a no-break one.",
    examples: [parsing("double", "1,2,,3"), parsing("int32", "1,234")],
    features: [
      {
        name: "A plain space for a no-break one",
        without(testCase) {
          const separator = numberFormatFor(testCase).numberGroupSeparator;
          return /^[\u00a0\u202f]$/.test(separator) && replacing("text", /(?<=\d) /g, separator)(testCase);
        },
      },
      {
        name: "A group separator out of its usual place",
        without: replacing("text", /,(?!\d{3}(?!\d))|(?<=\d{4}),/g, ""),
      },
      { name: "A group separator in parsed text", without: replacing("text", /(?<=\d)[,\s]+(?=\d|$)/g, "") },
    ],
  }),
  style("point", "A decimal point", ["AllowDecimalPoint"], /[^\d\s+-]/, {
    words:
      "With AllowDecimalPoint the culture's decimal separator may stand once, with digits on either side or both. For an integer type, anything but zeros after it is an OverflowException.",
    examples: [parsing("double", ".5"), parsing("double", "5."), parsing("int32", "5.1", "Float")],
    features: [
      {
        name: "A point with digits on one side only",
        without: replacing("text", /(?<!\d)\.(?=\d)|(?<=\d)\.(?!\d)/, ""),
      },
    ],
  }),
  style("leading-sign", "A leading sign", ["AllowLeadingSign"], /^\D*[-+\u2212]/, {
    words:
      "With AllowLeadingSign, which every type has by default, the culture's positiveSign or negativeSign may precede the digits. A hyphen does for a negativeSign that is another dash. `-0` fits an unsigned type.",
    examples: [parsing("int32", "+5"), parsing("uint32", "-0")],
    features: [
      { name: "A leading plus sign", without: replacing("text", /^(\s*)\+/, "$1") },
      { name: "A minus sign before zero", without: replacing("text", /^(\s*)-(?=[0.]+\s*$)/, "$1") },
    ],
  }),
  {
    id: "parse-bits",
    name: "Parsing hexadecimal and binary",
    words:
      "With AllowHexSpecifier or AllowBinarySpecifier the text is digits alone, in either case, with no sign and no `0x`. It is two's complement at the width of the type; for a BigInteger the top bit of the first digit is the sign. Only white space may be allowed beside these styles, and only for integers: anything else is an ArgumentException.",
    examples: [parsing("int16", "FFFE", "HexNumber"), parsing("biginteger", "FF", "HexNumber")],
    isBasic: true,
    concerns: isBits,
    experiments: [
      asking("Hexadecimal and binary text is read as unsigned", ({ text = "" }) => ({
        type: "biginteger",
        text: text.replace(/\S/, "0$&"),
      })),
      editing(
        "Hexadecimal and binary text overflows where its top bit is set",
        (text) => text.startsWith("-") && { error: "OverflowException" },
      ),
      asking("The prefix 0x or 0b is allowed", replacing("text", /^(\s*)0[xb]/i, "$1")),
    ],
    features: [
      {
        name: "Hexadecimal or binary text",
        without: ({ text = "" }) => ({ styles: undefined, text: text.replace(/[a-f]/gi, "1") }),
      },
    ],
  },
  {
    id: "parse-range",
    name: "Parsed values that do not fit",
    topic: "exception",
    words:
      "Well-formed text whose value does not fit an integer type or a decimal is an OverflowException. A float becomes the nearest one, rounded once from all the digits, and infinite if it is too large. A decimal's excess places are rounded with ties to even.",
    examples: [
      parsing("byte", "256"),
      parsing("double", "1e999"),
      parsing("decimal", "0.00000000000000000000000000025"),
    ],
    concerns: (testCase) => parses(testCase) && !isBits(testCase),
    experiments: [
      insteadOf("OverflowException", "Parsing does not check the range of the type", (trial, ask) =>
        parsedAs(isInteger(trial.type) ? "biginteger" : "double", trial, ask),
      ),
      tooLarge(
        "Parsing keeps the low bits of a value that does not fit",
        (whole, type) => `${wrap(whole, INTEGER_TYPES[type])}`,
      ),
      tooLarge(
        "Parsing saturates at the limit of the type",
        (whole, type) => `${INTEGER_TYPES[type][whole < 0n ? "min" : "max"]}`,
      ),
      {
        title: "Text is parsed by way of a double",
        run(trial, ask) {
          const double = parsedAs("double", trial, ask);
          return (
            "ok" in double &&
            (isFloat(trial.type)
              ? double
              : ask({ op: "cast", from: "double", to: trial.type as IntegerTypeName, value: double.ok }))
          );
        },
      },
      ...inEachWay((way) =>
        editing(`${WAY_TITLES[way]}, where a parsed decimal has too many`, (_, { type, text = "" }) => {
          const number = type === "decimal" && text.length > 28 && readDigits(text.trim(), true);
          return (
            number &&
            makeFit({ number, scale: text.trim().split(".")[1]?.length ?? 0 }, { way, digits: "96 bits", places: 28 })
          );
        }),
      ),
    ],
  },
  {
    id: "parse-styles",
    name: "The styles of Parse",
    words:
      "Parse reads the whole text, and accepts only what its styles allow; anything else, empty text too, is a FormatException. The default is Integer for integers (white space and a leading sign), Number for a decimal (also a trailing sign, a point and group separators), and Float with AllowThousands for floats (white space, a leading sign, a point, group separators and an exponent). The symbols for NaN and infinity are read in any letter case.",
    examples: [parsing("int32", "12px"), parsing("double", ""), parsing("double", "nan")],
    isBasic: true,
    concerns: parses,
    experiments: [
      asking("Parsing ignores its styles", { styles: undefined }),
      ...["Any", "Float", "Number"].map((styles) =>
        asking("Parsing ignores its styles", (trial) => trial.styles !== undefined && !isBits(trial) && { styles }),
      ),
      insteadOf("FormatException", "Empty text is parsed as 0", ({ text = "" }) => text.trim() === "" && "0"),
      insteadOf("FormatException", "Parsing stops at the first character that it cannot read", longestPrefix),
      insteadOf("FormatException", "Malformed text is parsed as NaN", () => "NaN"),
      {
        title: "Text is read as JavaScript's Number reads it",
        isUnlikely: true,
        run: ({ text = "" }) => (Number.isNaN(Number(text)) ? { error: "FormatException" } : `${Number(text)}`),
      },
    ],
  },
];

/** A rule for what some flags allow, which a port may always allow, or never. */
function style(
  id: string,
  name: string,
  flags: readonly Flag[],
  pattern: RegExp,
  own: Pick<Rule, "words" | "examples"> & Partial<Rule>,
): Rule {
  const masks = [flags, ...(flags.length > 1 ? flags.map((flag) => [flag]) : [])].map((some) =>
    stylesFrom(some.join()),
  );
  const all = stylesFrom(flags.join());
  return {
    id: `parse-${id}`,
    name: `${name} in parsed text`,
    concerns: has(pattern),
    ...own,
    experiments: [
      ...masks.flatMap((mask) => [
        asking(`Parsing refuses ${name.toLowerCase()} that the styles allow`, (trial) => ({
          styles: namesOf(flagsOf(trial) & ~mask),
        })),
        asking(`Parsing accepts ${name.toLowerCase()} that the styles do not allow`, (trial) => ({
          styles: namesOf(flagsOf(trial) | mask),
        })),
      ]),
      asking(
        `Without styles, parsing refuses ${name.toLowerCase()}`,
        (trial) => !trial.styles && { styles: namesOf(flagsOf(trial) & ~all) },
      ),
      asking(
        `Without styles, parsing accepts ${name.toLowerCase()}`,
        (trial) => !trial.styles && { styles: namesOf(flagsOf(trial) | all) },
      ),
      ...(own.experiments ?? []),
    ],
  };
}

function flagsOf({ type, styles }: Case): number {
  return stylesFrom(styles ?? (isFloat(type) ? "Float, AllowThousands" : type === "decimal" ? "Number" : "Integer"));
}

function namesOf(flags: number): string {
  const names = Object.entries(NumberStyles).filter(([name, flag]) => name.startsWith("Allow") && flags & flag);
  return names.map(([name]) => name).join() || "None";
}

/** As another type, but with the styles of its own. */
function parsedAs(type: Case["type"], trial: Trial, ask: Ask): ReturnType<Ask> {
  return ask({ ...trial, type, styles: namesOf(flagsOf(trial)) });
}

function tooLarge(title: string, resultOf: (whole: bigint, type: IntegerTypeName) => string): Experiment {
  return insteadOf("OverflowException", title, (trial, ask) => {
    const whole = Object.hasOwn(INTEGER_TYPES, trial.type ?? "") && parsedAs("biginteger", trial, ask);
    return whole && "ok" in whole && resultOf(BigInt(whole.ok), trial.type as IntegerTypeName);
  });
}

function longestPrefix(trial: Trial, ask: Ask): ReturnType<Ask> | undefined {
  for (let end = Math.min((trial.text?.length ?? 0) - 1, MAX_PREFIXES); end > 0; end--) {
    const outcome = ask({ ...trial, text: trial.text?.slice(0, end) });
    if (!("error" in outcome && outcome.error === "FormatException")) return outcome;
  }
  return undefined;
}
