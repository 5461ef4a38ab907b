import { getCulture } from "../../../src/cultures.ts";
import { invariantCulture, type NumberFormat } from "../../../src/index.ts";
import { type Case, hasProvider } from "../../cases/case.ts";
import { numberFormatFor } from "../../generators/providers.ts";
import { evaluate } from "../../operations/evaluate.ts";
import { nameHiddenCharacters, quoteShort } from "../../text/visible.ts";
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
import { formatsCustom, formatsNumber, hasLetter, letterOf, precisionOf } from "./calls.ts";

type Property = keyof NumberFormat;
type Setting = NumberFormat[Property];
type Family = "number" | "currency" | "percent";

const INVARIANT = invariantCulture.numberFormat;
const FAMILIES: readonly Family[] = ["number", "currency", "percent"];
/** The zeros of the digits that ICU gives some cultures. */
const OTHER_ZEROS = [..."٠۰०০༠၀᱐𑄶𞥐߀"];

const parses = ({ op, type }: Case) => op === "parse" && formatsNumber({ op: "format", type });
const usesNumberFormat = (testCase: Case) => formatsNumber(testCase) || parses(testCase);
const isGrouped = (testCase: Case) =>
  hasLetter("CNP")(testCase) || (formatsCustom(testCase) && /,/.test(testCase.format ?? ""));
const isNegative = ({ value = "", text = "" }: Case) => value.startsWith("-") || text !== "";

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

type Own = Pick<Rule, "words" | "examples" | "concerns"> & Partial<Rule> & { title?: (value: Setting) => string };

/** A rule for some properties, which a port may have fixed at a usual value, or mixed up between families. */
function property(
  id: string,
  name: string,
  names: readonly Property[],
  usual: readonly Setting[],
  { title, ...own }: Own,
): Rule {
  const fixedAt = title ?? ((value: Setting) => `${name} is ${shown(value)}, not the culture's`);
  const [first] = names;
  return {
    id: `culture-${id}`,
    name,
    topic: "culture symbol",
    note: (testCase) => hasProvider(testCase) && describe(testCase, names),
    features: names.map(settingOf),
    ...own,
    concerns: (testCase) => own.concerns(testCase) || isRefused(testCase, names),
    experiments: [
      ...usual.map((value) => setting(fixedAt(value), names, () => value)),
      ...(usual.length === 0
        ? [setting(`${name} is the invariant culture's`, names, (_, each) => INVARIANT[each])]
        : []),
      ...(first?.startsWith("number") && names.length > 1
        ? [setting(`${name} of numbers is used in C and P too`, names, (info) => info[first])]
        : []),
      ...(own.experiments ?? []),
    ],
  };
}

function pattern(
  family: Family,
  letter: string,
  negative: Property,
  count: number,
  own: Pick<Rule, "words" | "examples"> & Partial<Rule>,
): Rule {
  const positive = `${family}PositivePattern` as Property;
  const nameFor = (testCase: Case) => (isNegative(testCase) || isRefused(testCase, [negative]) ? negative : positive);
  const title = `${letter} puts the ${family === "number" ? "sign" : "symbol or the sign"} in another pattern than the culture's`;
  return {
    id: `culture-${family}-pattern`,
    name: `The ${family} pattern`,
    topic: "culture symbol",
    concerns: (testCase) =>
      (letterOf(testCase) === letter && nameFor(testCase) in INVARIANT) || isRefused(testCase, [negative, positive]),
    note: (testCase) => hasProvider(testCase) && describe(testCase, [nameFor(testCase)]),
    features: [negative, positive].map(settingOf),
    ...own,
    experiments: [
      ...Array.from({ length: count }, (_, index) =>
        asking(
          title,
          (trial) =>
            (nameFor(trial) === negative || index < 4) && {
              numberFormat: { ...trial.numberFormat, [nameFor(trial)]: index },
            },
        ),
      ),
      ...(own.experiments ?? []),
    ],
  };
}

function setting(
  title: string,
  names: readonly Property[],
  change: (info: NumberFormat, name: Property, testCase: Case) => Setting,
): Experiment {
  return asking(title, (trial) => {
    const info = numberFormatFor(trial);
    const changed = [...inUse(trial, names), ...names.filter((name) => isRefused(trial, [name]))]
      .map((name) => [name, change(info, name, trial)] as const)
      .filter(([name, value]) => `${value}` !== `${info[name]}`);
    return changed.length > 0 && { numberFormat: { ...trial.numberFormat, ...Object.fromEntries(changed) } };
  });
}

/** A port that ignores a property does not refuse a bad value for it either, whatever it is asked to print. */
function isRefused({ numberFormat }: Case, names: readonly Property[]): boolean {
  return names.some(
    (name) =>
      numberFormat?.[name] !== undefined &&
      "error" in evaluate({ ...formatting("int32", "1"), numberFormat: { [name]: numberFormat[name] } }),
  );
}

function settingOf(name: Property): Feature {
  return {
    name: `Setting ${name}`,
    without({ numberFormat = {} }) {
      const { [name]: own, ...others } = numberFormat;
      return own !== undefined && { numberFormat: others };
    },
  };
}

function inEachFamily(ending: string): Property[] {
  return FAMILIES.map((family) => (family + ending) as Property);
}

/** Of a property that each family has, a format reads its own family's. */
function inUse(testCase: Case, names: readonly Property[]): readonly Property[] {
  if (!names[0]?.startsWith("number") || names.length === 1) return names;
  if (parses(testCase)) return names.slice(0, 2);
  const family = { C: "currency", P: "percent" }[letterOf(testCase)] ?? "number";
  return names.filter((name) => name.startsWith(family));
}

function describe(testCase: Case, names: readonly Property[]): string | undefined {
  const info = numberFormatFor(testCase);
  const outcome = JSON.stringify(evaluate(testCase));
  const isSeen = (name: Property) =>
    JSON.stringify(evaluate({ ...testCase, numberFormat: { ...testCase.numberFormat, [name]: INVARIANT[name] } })) !==
    outcome;
  const unusual = inUse(testCase, names).filter((name) => `${info[name]}` !== `${INVARIANT[name]}` && isSeen(name));
  const facts = unusual.map((name) => `${name} is ${shown(info[name])}`);
  return facts.length > 0 ? `The culture's ${facts.join(", and its ")}.` : undefined;
}

function shown(value: Setting): string {
  if (typeof value !== "string") return JSON.stringify(value);
  const hidden = nameHiddenCharacters(value.slice(0, 40));
  return quoteShort(value, 40) + (hidden.length > 0 ? ` (${hidden.join(", ")})` : "");
}
