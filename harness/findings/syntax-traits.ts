import { memoize } from "../../src/memoize.ts";
import { type Argument, type Case, isStandardFormat, isTime, TIME_TYPES } from "../cases/case.ts";

/** Features by name, the most telling first. */
type Features = readonly (readonly [name: string, pattern: RegExp])[];

const QUOTED = /'[^']*'?|"[^"]*"?|\\.?/gs;

/** Matched after each quoted piece has become `'`, and each escape `\`. */
const CUSTOM_FEATURES: Features = [
  ["exponent", /e[+-]?0/i],
  ["per mille", /‰/],
  ["percent", /%/],
  ["scaling comma", /[0#],+(?![,0#])/],
  ["sections", /;/],
  ["escape", /\\/],
  ["quotes", /'/],
  ["grouping", /[0#],+[0#]/],
];

const ODDITIES: Features = [
  ["NUL in the format", /\0/],
  ["precision past 99", /^[a-z]0*[1-9]\d{2,}$/i],
  ["zeros before the precision", /^[a-z]0\d+$/i],
];

const COMPOSITE_FEATURES: Features = [
  ["spaces in an item", /\{\d+(,-?\d+)? |\{\d+ *, /],
  ["left alignment", /\{\d+ *, *-/],
  ["alignment", /\{\d+ *,/],
  ["escaped braces", /\{\{|\}\}/],
];

const TEXT_FEATURES: Features = [
  ["NUL", /\0/],
  ["no digits", /^\D*$/],
  ["parentheses", /[()]/],
  ["exponent", /\de[^\d\s]?\d/i],
  ["white space", /\s/],
  ["trailing sign", /[-+\u2212]\W*$/],
  ["comma", /,/],
  ["many digits", /(\d\D?){16}/],
  ["sign", /^\W*[-+\u2212]/],
];

const TIME_TEXT_FEATURES: Features = [
  ["units", /\d[年月日時时分秒년월일시분초]/],
  ["ISO 8601", /\d ?T ?\d/],
  ["offset", /:\d+(\.\d+)? ?([+-]\d|z\b)|gmt/i],
  ["words", /\p{L}{2}/u],
  ["fraction", /:\d*[.,]\d/],
  ["time", /\d:\d/],
  ["no long year", /^(?!.*\d{3})/s],
];

const ARGUMENT_KINDS = ["null", "boolean", "string", "enum", ...TIME_TYPES];

const BASE_FEATURES: Features = [
  ["prefix", /0x/i],
  ["sign", /^[+-]/],
];

/** What stands out in a case's format or text, the most telling first. Past the first `wanted`, any may be left out. */
export function syntaxTraitsOf(testCase: Case, wanted = Infinity): readonly string[] {
  const { op, type, format = "", text = "", styles = "", args } = testCase;
  if (op === "format") return formatTraits(type, format, wanted);
  if (args) return compositeTraits(format, args, wanted);
  if (op === "fromBase") return featuresIn(text, BASE_FEATURES, wanted);
  if (op === "parseExact") return withFlags(formatTraits(type, format, wanted), styles, wanted);
  if (op !== "parse") return [];
  if (isTime(type)) return withFlags(featuresIn(text.slice(0, 2000), TIME_TEXT_FEATURES, wanted), styles, wanted);
  const bits = styles.includes("Hex") ? "hex" : styles.includes("Binary") ? "binary" : undefined;
  return bits ? [bits] : featuresIn(text.slice(0, 2000), TEXT_FEATURES, wanted);
}

/** `F`, `custom`, `none`, or `other letter` for one that no type knows. */
export function specifierOf(format = ""): string {
  if (!isStandardFormat(format)) return "custom";
  const letter = format.charAt(0).toUpperCase();
  return letter === "" || letter === "\0" ? "none" : "BCDEFGNPRX".includes(letter) ? letter : "other letter";
}

/** A spelling so unusual that, where a mismatch needs it, nothing else about the case matters. */
export function oddityOf(format = ""): string | undefined {
  return /\0|^[a-z]\d\d/i.test(format) ? featuresIn(format, ODDITIES, 1)[0] : undefined;
}

function compositeTraits(format: string, args: readonly Argument[], wanted: number): readonly string[] {
  const item = /\{(\d+)[^:{}]*:([^{}]+)\}/.exec(format);
  const inItem = item ? formatTraits(args[Number(item[1])]?.type, item[2] ?? "", wanted) : [];
  if (inItem.length >= wanted) return inItem;
  const kinds = ARGUMENT_KINDS.filter((kind) => args.some((argument) => argument.type === kind));
  return [...inItem, ...featuresIn(format, COMPOSITE_FEATURES, wanted), ...kinds.map((kind) => `${kind} argument`)];
}

function withFlags(traits: readonly string[], styles: string, wanted: number): readonly string[] {
  if (styles === "" || traits.length >= wanted) return traits;
  return [...traits, ...styles.split(", ").map((name) => name.replace(/^Allow.*/, "white allowed"))];
}

function formatTraits(type: string | undefined, format: string, wanted: number): readonly string[] {
  if (type === "timespan" && /^[ctT]?$/.test(format)) return ["standard c"];
  if (wanted === Infinity) return isTime(type) ? traitsOfDateFormat(format) : traitsOfNumberFormat(format);
  return isTime(type) ? dateFormatTraits(format, wanted) : numberFormatTraits(format, wanted);
}

// Shrinking asks about one format for each value that it tries. Drawn formats seldom come again, so they skip this.
const traitsOfDateFormat = memoize((format) => dateFormatTraits(format, Infinity));
const traitsOfNumberFormat = memoize((format) => numberFormatTraits(format, Infinity));

function numberFormatTraits(format: string, wanted: number): string[] {
  const oddity = oddityOf(format);
  return oddity ? [oddity, ...usualTraits(format.replace(/\0.*/s, ""), wanted)] : usualTraits(format, wanted);
}

function usualTraits(format: string, wanted: number): string[] {
  const specifier = specifierOf(format);
  if (specifier === "custom") {
    const bare = /['"\\]/.test(format)
      ? format.replace(QUOTED, (quoted) => (quoted.startsWith("\\") ? "\\" : "'"))
      : format;
    const features = featuresIn(bare, CUSTOM_FEATURES, wanted);
    features.push("custom format");
    return features;
  }
  const precision = format.length > 1 ? Number(format.slice(1)) : undefined;
  if (specifier === "none" || specifier === "G") return precision ? ["G with precision", "G"] : ["G"];
  return [specifier];
}

function dateFormatTraits(format: string, wanted: number): string[] {
  if (format.length <= 1)
    return [/^[dDfFgGmMoOrRstTuUyY]?$/.test(format) ? `standard ${format || "G"}` : "other letter"];
  const runs = format.replace(QUOTED, "'").match(/([dfFghHKmMstyz])\1*|[:/']/g) ?? [];
  const fields = runs.map(fieldOfRun);
  const inOrder = (a: string, b: string) => b.length - a.length || (a < b ? -1 : 1);
  if (wanted === 1 && fields.length > 0) return [fields.reduce((a, b) => (inOrder(a, b) < 0 ? a : b))];
  return [...new Set(fields)].sort(inOrder).concat("custom format");
}

function fieldOfRun(run: string): string {
  const letter = run.charAt(0);
  if (letter === "'") return "quotes";
  if (run.length < 3) return letter;
  return letter === "y" ? "yyy" : letter === "d" || letter === "M" ? run.slice(0, 4) : letter;
}

function featuresIn(text: string, features: Features, wanted: number): string[] {
  const found: string[] = [];
  for (const feature of features) if (feature[1].test(text) && found.push(feature[0]) >= wanted) break;
  return found;
}
