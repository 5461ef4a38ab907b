import type { Case } from "../../cases/case.ts";
import { numberFormatFor } from "../../generators/providers.ts";
import { asking, type Experiment, editing, formatting, type Rule, replacing } from "../rule.ts";
import { formatsCustom } from "./calls.ts";

const QUOTED = /'[^']*'?|"[^"]*"?|\\.?/gs;
// The zeros of an exponent are no placeholders.
const SCALING_COMMAS = /(?<=[0#][^.;]*),+(?=[^0#,.;]*(?:[.;]|e[+-]?0|$))/gi;
const GROUPING_COMMAS = /(?<=[0#][^.;]*),+(?=(?:(?!e[+-]?0)[^.;])*[0#])/gi;
const EXPONENT = /e[+-]?0+/gi;

export const CUSTOM_RULES: readonly Rule[] = [
  symbol("exponent", "An exponent in a custom format", EXPONENT, {
    words:
      "`E0`, `E+0` or `E-0`, in either case, makes a custom format scientific. The value is scaled until it fills all the placeholders before the point, `#` too, and the exponent has at least as many digits as there are zeros. Only `E+` shows a plus sign. A second exponent, or an `E` without zeros, is plain text.",
    examples: [formatting("double", "1234.5", "00.0E+00"), formatting("double", "1234.5", "0e-0")],
    experiments: [
      rewriting("A custom exponent always has a sign", /(?<=e)-?(?=0)/gi, "+"),
      rewriting("A custom exponent never has a plus sign", /(?<=e)\+(?=0)/gi, ""),
      rewriting("A custom exponent is not padded", /(?<=e[+-]?0)0+/gi, ""),
      rewriting("A custom exponent's letter is always upper case", /e(?=[+-]?0)/g, "E"),
      rewriting("A custom exponent's letter is always lower case", /E(?=[+-]?0)/g, "e"),
      rewriting("A custom exponent leaves just one digit before the point", /[0#]{2,}(?=(?:\.[0#]*)?e[+-]?0)/gi, "0"),
    ],
  }),
  symbol("per-mille", "The per mille sign", /‰/g, {
    words:
      "Each `‰` outside quotes multiplies the value by 1000, exactly, and prints the culture's perMilleSymbol where it stands.",
    examples: [formatting("double", "0.0125", "0.0‰")],
    experiments: [
      asking("The per mille sign multiplies by 100", (trial) => ({
        ...outsideQuotes(/‰/g, "%")(trial),
        numberFormat: { ...trial.numberFormat, percentSymbol: numberFormatFor(trial).perMilleSymbol },
      })),
    ],
  }),
  symbol("percent", "The percent sign in a custom format", /%/g, {
    words:
      "Each `%` outside quotes multiplies the value by 100, exactly, and prints the culture's percentSymbol where it stands, with no space.",
    examples: [formatting("double", "0.125", "0.0%"), formatting("double", "0.125", "%%0")],
    experiments: [rewriting("Only one percent sign multiplies", /(?<=%[^;]*)%/g, "\\%")],
  }),
  symbol("scaling-comma", "The scaling comma", SCALING_COMMAS, {
    words:
      "Each comma after the last placeholder of the whole part divides the value by 1000, and prints nothing. A comma before the first placeholder, or after the point, is dropped.",
    examples: [formatting("int32", "1234567", "0.0,"), formatting("int32", "1234567", "0,,.0")],
    experiments: [
      rewriting("Only one scaling comma counts", SCALING_COMMAS, ","),
      rewriting("A scaling comma is taken for a grouping one", /([0#]+),+(?![0#,])/g, "#,$1"),
    ],
  }),
  {
    id: "custom-sections",
    name: "Sections",
    words:
      "`;` parts up to three sections: for positive values, negative ones, and zero. The second section prints no minus sign of its own accord. A missing or empty section falls back on the first, which does. A value that rounds to zero in its section takes the third, or else the first.",
    examples: [
      formatting("int32", "-5", "0;(0)"),
      formatting("decimal", "0.001", "0.0;(0.0);nil"),
      formatting("int32", "-5", "0;;nil"),
    ],
    concerns: has(/;/),
    experiments: [
      withSections("Only the first section is used", ([first]) => [first]),
      withSections("The section for zero is ignored", (sections) => sections.slice(0, 2)),
      withSections("The section for negative values is ignored", ([first, , zero]) => [first, "", zero]),
      withSections("The section for negative values gets a minus sign too", ([first, negative, zero]) => [
        first,
        negative && `-${negative}`,
        zero,
      ]),
      withSections("An empty section prints nothing", (sections) => sections.map((section) => section || "''")),
      asking("The section is chosen before the value is rounded", ({ value = "", format = "" }) => {
        const [first = "", negative] = sectionsOf(format);
        if (Number(value) === 0) return undefined;
        return Number(value) < 0 && negative
          ? { value: value.slice(1), format: `${negative}''` }
          : { format: `${first}''` };
      }),
      rewriting("A semicolon is printed as text", /;/g, "\\;"),
    ],
    features: [{ name: "Sections", without: ({ format = "" }) => ({ format: sectionsOf(format)[0] || "0" }) }],
  },
  {
    id: "custom-escape",
    name: "The backslash in a custom format",
    words:
      "A backslash prints the next character as it is, and takes away any meaning that it has. A backslash at the end prints nothing.",
    examples: [formatting("int32", "5", "0\\%")],
    concerns: (testCase) => formatsCustom(testCase) && /\\/.test(testCase.format ?? ""),
    experiments: [
      asking("A backslash is printed as text", replacing("format", /\\/g, "\\\\")),
      asking("An escaped character keeps its meaning", replacing("format", /\\(.)/gs, "$1")),
      asking("A backslash is printed along with what it escapes", replacing("format", /\\./gs, "\\\\$&")),
    ],
    features: [{ name: "The backslash escape", without: replacing("format", /\\.?/gs, "x") }],
  },
  {
    id: "custom-quotes",
    name: "Quotes in a custom format",
    words:
      "Text between single or double quotes is printed as it is, without the quotes. Nothing in it has a meaning, not even a backslash or a semicolon. A quote that is never closed runs to the end.",
    examples: [formatting("int32", "5", "0' %;#'")],
    concerns: (testCase) => formatsCustom(testCase) && /['"]/.test(testCase.format ?? ""),
    experiments: [
      ...[/['"]/g, /'/g, /"/g].map((quotes) =>
        asking("Quotes are printed as text, and protect nothing", replacing("format", quotes, "\\$&")),
      ),
      asking("Quoted text is printed with its quotes", replacing("format", /(['"])(.*?)\1/gs, "\\$1$&\\$1")),
      asking("Quoted characters keep their meaning", replacing("format", /['"]/g, "")),
    ],
    features: [{ name: "Quoted text", without: replacing("format", /'[^']*'?|"[^"]*"?/g, "x") }],
  },
  symbol("grouping-comma", "The grouping comma", GROUPING_COMMAS, {
    words:
      "A comma between placeholders of the whole part turns on grouping for all whole digits, padding zeros too. Where it stands does not matter: the sizes and the separator are the culture's.",
    examples: [formatting("int32", "1234567", "#,#"), formatting("int32", "5", "0,0000")],
  }),
  {
    id: "custom-placeholders",
    name: "Placeholders and the point",
    words:
      "`0` prints a digit or a zero, and `#` a digit or nothing, so `#` alone prints no zero. Every placeholder from the first `0` to the point, and from the point to the last `0`, acts as a `0`. All whole digits are printed, at the first placeholder or else at the point. The first `.` is the decimal separator, shown only if a digit follows; later ones are dropped. Other characters are printed where they stand, and the minus sign before everything. A format without placeholders or a point prints no digits.",
    examples: [
      formatting("double", "0.5", "#.##"),
      formatting("double", "12", "000.#"),
      formatting("int32", "-123456", "(##) 0-0"),
    ],
    isBasic: true,
    concerns: formatsCustom,
    experiments: [
      rewriting("# prints a zero before the point", /(?<!\.[^;]*)#(?=[^0#.;]*(?:[.;]|$))/g, "0"),
      rewriting("# prints a zero before the point", /(?<![0#][^;]*)\./g, "0."),
      rewriting("# pads with zeros, as 0 does", /#/g, "0"),
      rewriting("# pads with zeros, as 0 does", /(?<=\.[^;]*)#/g, "0"),
      rewriting("0 does not pad the whole part", /(?<!\.[^;]*|e[+-]?0*)0(?=[^.;e]*0)/gi, "#"),
      rewriting("0 does not pad after the point", /(?<=\.[^;]*)(?<!e[+-]?0*)0/gi, "#"),
      rewriting("0 prints no zero before the point", /(?<!\.[^;]*|e[+-]?0*)0/gi, "#"),
      rewriting("The point is printed even if no digit follows it", /\.(?=#*(?:[^0#]|$))/, "\\.."),
      editing("The minus sign follows the text before the digits", (text) => text.replace(/^-(\D+)/, "$1-")),
      rewriting("Text in a custom format is dropped", /[^0#.,;%‰\ue000]+/g, ""),
      asking("A custom format that is not understood is taken for no format", { format: undefined }),
      asking(
        "A format without placeholders prints the number all the same",
        ({ format = "" }) => !/[0#]/.test(format) && { format: `${format}0` },
      ),
    ],
    features: [
      { name: "A point without a placeholder before it", without: outsideQuotes(/(?<![0#][^;]*)\./g, "0.") },
      { name: "A second point", without: outsideQuotes(/(?<=\.[^;]*)\./g, "") },
      { name: "A stray comma", without: outsideQuotes(/(?<![0#][^;]*),|(?<=\.[^;]*),/g, "") },
      { name: "Text between placeholders", without: outsideQuotes(/(?<=[0#])[^0#.,;]+(?=[0#])/g, "") },
      { name: "A format without placeholders", without: ({ format = "" }) => !/[0#]/.test(format) && { format: "0" } },
      { name: "The # placeholder", without: outsideQuotes(/#/g, "0") },
      { name: "Custom formats", without: () => ({ format: undefined }) },
    ],
  },
];

/** A rule for something with a meaning in a custom format, which a port may print as text, or drop. */
function symbol(
  id: string,
  name: string,
  pattern: RegExp,
  own: Pick<Rule, "words" | "examples"> & Partial<Rule>,
): Rule {
  return {
    id: `custom-${id}`,
    name,
    concerns: has(pattern),
    features: [{ name, without: outsideQuotes(pattern, "") }],
    ...own,
    experiments: [
      rewriting(`${name} is printed as text, and has no effect`, pattern, "'$&'"),
      rewriting(`${name} is printed as text, and has no effect`, pattern, "\\$&"),
      rewriting(`${name} is ignored`, pattern, ""),
      ...(own.experiments ?? []),
    ],
  };
}

function has(pattern: RegExp): (testCase: Case) => boolean {
  return (testCase) => formatsCustom(testCase) && masked(testCase.format ?? "").search(pattern) >= 0;
}

function rewriting(title: string, pattern: RegExp, replacement: string): Experiment {
  return asking(title, outsideQuotes(pattern, replacement));
}

/** Each quoted or escaped piece becomes one character with no meaning. */
function masked(format: string): string {
  return format.replace(QUOTED, "\ue000");
}

function unmasked(text: string, format: string): string {
  const pieces = format.match(QUOTED) ?? [];
  return text.replaceAll("\ue000", () => pieces.shift() ?? "");
}

function outsideQuotes(pattern: RegExp, replacement: string): (testCase: Case) => Partial<Case> | false {
  return ({ format = "" }) => {
    const replaced = unmasked(masked(format).replace(pattern, replacement), format);
    return replaced !== format && { format: replaced };
  };
}

function sectionsOf(format: string): string[] {
  return unmasked(masked(format).replaceAll(";", "\ue001"), format).split("\ue001");
}

function withSections(title: string, change: (sections: string[]) => (string | undefined)[]): Experiment {
  return asking(title, ({ format = "" }) => ({ format: change(sectionsOf(format)).join(";") }));
}
