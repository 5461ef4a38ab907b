import { getCulture } from "../../../src/cultures.ts";
import { type Case, hasProvider } from "../../cases/case.ts";
import { numberFormatFor } from "../../generators/providers.ts";
import { asking, editing, formatting, insteadOf, type Rule, replacing } from "../rule.ts";
import { formatsCustom, formatsNumber, hasLetter, precisionOf } from "./calls.ts";
import { inEachFamily, isNegative, parses, pattern, property, setting } from "./culture-properties.ts";

/** The zeros of the digits that ICU gives some cultures. */
const OTHER_ZEROS = [..."٠۰०০༠၀᱐𑄶𞥐߀"];

const usesNumberFormat = (testCase: Case) => formatsNumber(testCase) || parses(testCase);
const isGrouped = (testCase: Case) =>
  hasLetter("CNP")(testCase) || (formatsCustom(testCase) && /,/.test(testCase.format ?? ""));

export const CULTURE_RULES: readonly Rule[] = [
  property("places", "The culture's default places", inEachFamily("DecimalDigits"), [0, 1, 2, 3, 4, 6], {
    words:
      "Without a precision, `F` and `N` show numberDecimalDigits places, `C` currencyDecimalDigits, and `P` percentDecimalDigits. Each is 2 in the invariant culture, but under ICU most cultures have 3 for numbers and percentages.",
    examples: [formatting("double", "1.5", "N", "en-US"), formatting("double", "1234", "C", "ja-JP")],
    concerns: (testCase) => hasLetter("CFNP")(testCase) && precisionOf(testCase) === undefined,
    title: (places) => `Without a precision, ${places} places are shown, not the culture's default`,
  }),
  property("decimal-separator", "The decimal separator", inEachFamily("DecimalSeparator"), [".", ","], {
    words:
      "The point is the culture's numberDecimalSeparator, but currencyDecimalSeparator in `C` and percentDecimalSeparator in `P`. A custom format always uses the number's. Any may be several characters long.",
    examples: [formatting("double", "1.5", "F1", "de-DE")],
    concerns: usesNumberFormat,
  }),
  property(
    "group-separator",
    "The group separator",
    inEachFamily("GroupSeparator"),
    [",", ".", " ", "\u00a0", "\u202f", "'", "’"],
    {
      words:
        "Groups are parted by the culture's numberGroupSeparator, but currencyGroupSeparator in `C` and percentGroupSeparator in `P`. In many cultures it is a no-break space, U+00A0 or U+202F, not a plain one.",
      examples: [formatting("int32", "1234567", "N0", "de-DE"), formatting("int32", "1234567", "N0", "fr-FR")],
      concerns: (testCase) => isGrouped(testCase) || parses(testCase),
      experiments: [
        editing("No-break spaces are written as plain ones", (text) => text.replace(/[\u00a0\u202f]/g, " ")),
      ],
    },
  ),
  property("group-sizes", "The sizes of groups", inEachFamily("GroupSizes"), [[3], []], {
    words:
      "The culture's numberGroupSizes (currencyGroupSizes in `C`, percentGroupSizes in `P`) count from the point leftward. The last size repeats, unless it is 0, which ends the grouping. No sizes mean no groups. Four digits are grouped too.",
    examples: [formatting("int32", "123456789", "N0", "hi-IN"), formatting("int32", "1234", "N0", "es-ES")],
    concerns: isGrouped,
    title: (sizes) =>
      `${sizes}` === "" ? "Digits are not grouped" : "Digits are grouped in threes, whatever the culture's group sizes",
    experiments: [
      setting("Only the first group size is used", inEachFamily("GroupSizes"), (info, name) =>
        (info[name] as number[]).slice(0, 1),
      ),
      setting("The last group size is not repeated", inEachFamily("GroupSizes"), (info, name) => [
        ...(info[name] as number[]).filter(Boolean),
        0,
      ]),
      setting("A last group size of 0 does not end the grouping", inEachFamily("GroupSizes"), (info, name) =>
        (info[name] as number[]).filter(Boolean),
      ),
      setting("Four digits are left ungrouped", inEachFamily("GroupSizes"), (info, name, { value }) =>
        Math.abs(Number(value)) < 1e4 ? [] : info[name],
      ),
    ],
  }),
  pattern("number", "N", "numberNegativePattern", 5, {
    words:
      "`N` writes a negative value in the culture's numberNegativePattern: 0 `(n)`, 1 `-n`, 2 `- n`, 3 `n-`, 4 `n -`. `F`, `E`, `G` and `D` do not use it.",
    examples: [{ ...formatting("int32", "-5", "N0"), numberFormat: { numberNegativePattern: 0 } }],
  }),
  pattern("currency", "C", "currencyNegativePattern", 17, {
    words:
      "`C` writes a negative value in the culture's currencyNegativePattern, with `$` for the symbol: 0 `($n)`, 1 `-$n`, 2 `$-n`, 3 `$n-`, 4 `(n$)`, 5 `-n$`, 6 `n-$`, 7 `n$-`, 8 `-n $`, 9 `-$ n`, 10 `n $-`, 11 `$ n-`, 12 `$ -n`, 13 `n- $`, 14 `($ n)`, 15 `(n $)`, 16 `$- n`. Any other value takes its currencyPositivePattern: 0 `$n`, 1 `n$`, 2 `$ n`, 3 `n $`. The spaces are plain ones. The invariant culture has 0 for both.",
    examples: [
      formatting("int32", "-5", "C0"),
      formatting("int32", "-5", "C0", "en-US"),
      formatting("int32", "5", "C0", "de-DE"),
    ],
  }),
  pattern("percent", "P", "percentNegativePattern", 12, {
    words:
      "`P` writes a negative value in the culture's percentNegativePattern: 0 `-n %`, 1 `-n%`, 2 `-%n`, 3 `%-n`, 4 `%n-`, 5 `n-%`, 6 `n%-`, 7 `-% n`, 8 `n %-`, 9 `% n-`, 10 `% -n`, 11 `n- %`. Any other value takes its percentPositivePattern: 0 `n %`, 1 `n%`, 2 `%n`, 3 `% n`. The spaces are plain ones. The invariant culture has 0 for both.",
    examples: [formatting("double", "0.5", "P0"), formatting("double", "0.5", "P0", "en-US")],
    experiments: [
      editing("The space in a percent pattern is a no-break space", (text) => text.replaceAll(" ", "\u00a0")),
    ],
  }),
  property("negative-sign", "The negative sign", ["negativeSign"], ["-", "\u2212"], {
    words:
      "Every minus, an exponent's too, is the culture's negativeSign. It may be U+2212, or carry a direction mark. A `-` in a custom format is plain text.",
    examples: [formatting("int32", "-5", "D", "sv-SE"), formatting("double", "0.5", "E0", "sv-SE")],
    concerns: (testCase) => usesNumberFormat(testCase) && (hasProvider(testCase) || isNegative(testCase)),
    experiments: [
      asking("The minus sign is lost", replacing("value", /^-(?![0.]*$)/, "")),
      editing("An exponent's sign is not the culture's", (text, trial) => {
        const { negativeSign, positiveSign } = numberFormatFor(trial);
        return text.replace(/(?<=\de)\D+(?=\d+$)/i, (sign) =>
          sign === negativeSign ? "-" : sign === positiveSign ? "+" : sign,
        );
      }),
    ],
  }),
  property("positive-sign", "The positive sign", ["positiveSign"], ["+"], {
    words: "The plus of an exponent is the culture's positiveSign, which may carry a direction mark.",
    examples: [formatting("double", "10", "E0", "he-IL")],
    concerns: (testCase) => usesNumberFormat(testCase) && hasProvider(testCase),
  }),
  property("currency-symbol", "The currency symbol", ["currencySymbol"], ["¤", "$", "€", ""], {
    words:
      "`C` prints the culture's currencySymbol, in its currency pattern. In the invariant culture the symbol is `¤` (U+00A4), and the patterns are `¤n` and, for a negative value, `(¤n)`.",
    examples: [formatting("int32", "5", "C0"), formatting("int32", "5", "C0", "pl-PL")],
    concerns: (testCase) => hasLetter("C")(testCase) || parses(testCase),
  }),
  property("percent-symbols", "The percent or per mille symbol", ["percentSymbol", "perMilleSymbol"], [], {
    words: "`P` and a custom `%` print the culture's percentSymbol, and `‰` its perMilleSymbol.",
    examples: [formatting("double", "0.5", "0%", "ar-EG")],
    concerns: (testCase) => formatsNumber(testCase) && /^p|[%‰]/i.test(testCase.format ?? ""),
  }),
  property(
    "non-finite",
    "The symbol for NaN or infinity",
    ["nanSymbol", "positiveInfinitySymbol", "negativeInfinitySymbol"],
    [],
    {
      words:
        "NaN and the infinities print the culture's nanSymbol, positiveInfinitySymbol and negativeInfinitySymbol, and nothing else, whatever the format, even an invalid one. The invariant culture has `NaN`, `Infinity` and `-Infinity`; most others have `∞`.",
      examples: [formatting("double", "-Infinity", "P"), formatting("double", "Infinity", "N", "en-US")],
      isBasic: true,
      concerns: (testCase) =>
        (formatsNumber(testCase) && !/\d/.test(testCase.value ?? "")) ||
        (parses(testCase) && !/\d/.test(testCase.text ?? "")),
      experiments: [
        ...[
          ["NaN", "∞", "-∞"],
          ["nan", "inf", "-inf"],
        ].map(([nanSymbol = "", positiveInfinitySymbol = "", negativeInfinitySymbol = ""]) =>
          asking(
            `Infinity is written as ${positiveInfinitySymbol} and NaN as ${nanSymbol}, whatever the culture`,
            ({ numberFormat }) => ({
              numberFormat: { ...numberFormat, nanSymbol, positiveInfinitySymbol, negativeInfinitySymbol },
            }),
          ),
        ),
        {
          title: "NaN and the infinities go through the format",
          run(trial, ask) {
            const [symbol, finite] = [
              ask({ ...trial, value: trial.value?.replace("-", "") }),
              ask({ ...trial, value: trial.value?.startsWith("-") ? "-1" : "1" }),
            ];
            return "ok" in symbol && "ok" in finite ? finite.ok.replace(/\d(.*\d)?/s, () => symbol.ok) : finite;
          },
        },
      ],
      features: [{ name: "NaN or infinity", without: ({ value }) => value !== undefined && { value: "1" } }],
    },
  ),
  {
    id: "culture-settings",
    name: "Settings that a culture refuses",
    topic: "exception",
    words:
      "Setting a property of a culture throws an ArgumentOutOfRangeException for default places outside 0 to 99 or a pattern that does not exist. It throws an ArgumentException for an empty decimal separator, and for a group size outside 1 to 9, though the last may be 0.",
    examples: [{ ...formatting("int32", "1", "N"), numberFormat: { numberGroupSizes: [0, 3] } }],
    concerns: ({ numberFormat }) => numberFormat !== undefined,
    experiments: ["ArgumentException", "ArgumentOutOfRangeException"].map((exception) =>
      insteadOf(exception, "An invalid setting of a culture is not refused", (trial, ask) => {
        const isValid = ([name, value]: [string, unknown]) =>
          "ok" in ask({ ...formatting("int32", "1"), numberFormat: { [name]: value } });
        return ask({
          ...trial,
          numberFormat: Object.fromEntries(Object.entries(trial.numberFormat ?? {}).filter(isValid)),
        });
      }),
    ),
  },
  {
    id: "culture",
    name: "The culture",
    topic: "culture symbol",
    words:
      "All symbols come from the culture that is passed, with any properties that were set on it; without one the harness passes the invariant culture. The digits are always 0 to 9. `parity culture NAME` prints a culture's data.",
    examples: [formatting("double", "-1234.5", "N1", "de-DE"), formatting("int32", "123", "D", "ar-EG")],
    concerns: (testCase) => hasProvider(testCase) && testCase.op !== "composite",
    experiments: [
      ...(["Number formats ignore", "Parsing ignores", "Date formats ignore"] as const).flatMap((who, index) =>
        [undefined, "en-US"].map((culture) => ({
          ...asking(
            `${who} the culture`,
            (trial) =>
              (trial.op === "format" ? (formatsNumber(trial) ? 0 : 2) : 1) === index && {
                culture,
                numberFormat: undefined,
              },
          ),
          isUnlikely: true,
        })),
      ),
      asking("Properties that are set on a culture are ignored", { numberFormat: undefined }),
      asking(
        "A culture's region is ignored",
        ({ culture = "" }) => culture.includes("-") && { culture: getCulture(culture).name.replace(/-[^-]*$/, "") },
      ),
      ...OTHER_ZEROS.map((zero) =>
        editing("A culture's own digits are printed", (text) =>
          text.replace(/\d/g, (digit) => String.fromCodePoint((zero.codePointAt(0) ?? 0) + Number(digit))),
        ),
      ),
    ],
    features: [
      {
        name: "Setting a culture's properties",
        without: ({ numberFormat }) => numberFormat && { numberFormat: undefined },
      },
      { name: "A culture other than the invariant one", without: ({ culture }) => !!culture && { culture: undefined } },
    ],
  },
];
