import { memoize } from "../../src/memoize.ts";
import { type Case, isStandardFormat, isTime, TIME_TYPES } from "../cases/case.ts";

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

/** What stands out in a case's format or text, the most telling first. */
export function syntaxTraitsOf({ op, type, format = "", text = "", styles = "", args }: Case): string[] {
  if (op === "format") return formatTraits(type, format);
  if (args) {
    const [, index = 0, itemFormat] = /\{(\d+)[^:{}]*:([^{}]+)\}/.exec(format) ?? [];
    const kinds = ["null", "boolean", "string", "enum", ...TIME_TYPES].filter((kind) =>
      args.some((argument) => argument.type === kind),
    );
    const inItem = itemFormat === undefined ? [] : formatTraits(args[Number(index)]?.type, itemFormat);
    return [...inItem, ...featuresIn(format, COMPOSITE_FEATURES), ...kinds.map((kind) => `${kind} argument`)];
  }
  if (op === "fromBase")
    return featuresIn(text, [
      ["prefix", /0x/i],
      ["sign", /^[+-]/],
    ]);
  const flags = styles === "" ? [] : styles.split(", ").map((name) => name.replace(/^Allow.*/, "white allowed"));
  if (op === "parseExact") return [...formatTraits(type, format), ...flags];
  if (op !== "parse") return [];
  if (isTime(type)) return [...featuresIn(text.slice(0, 2000), TIME_TEXT_FEATURES), ...flags];
  const bits = /Hex/.test(styles) ? "hex" : /Binary/.test(styles) ? "binary" : undefined;
  return bits ? [bits] : featuresIn(text.slice(0, 2000), TEXT_FEATURES);
}

/** `F`, `custom`, `none`, or `other letter` for one that no type knows. */
export function specifierOf(format = ""): string {
  if (!isStandardFormat(format)) return "custom";
  const letter = format.charAt(0).toUpperCase();
  return letter === "" || letter === "\0" ? "none" : "BCDEFGNPRX".includes(letter) ? letter : "other letter";
}

/** A spelling so unusual that, where a mismatch needs it, nothing else about the case matters. */
export function oddityOf(format = ""): string | undefined {
  return featuresIn(format, ODDITIES)[0];
}

function formatTraits(type: string | undefined, format: string): string[] {
  if (type === "timespan" && /^[ctT]?$/.test(format)) return ["standard c"];
  return isTime(type) ? traitsOfDateFormat(format) : traitsOfNumberFormat(format);
}

// Shrinking asks about one format for each value that it tries.
const traitsOfDateFormat = memoize(dateFormatTraits);
const traitsOfNumberFormat = memoize((format) => {
  const oddity = oddityOf(format);
  return oddity ? [oddity, ...numberFormatTraits(format.replace(/\0.*/s, ""))] : numberFormatTraits(format);
});

function numberFormatTraits(format: string): string[] {
  const specifier = specifierOf(format);
  if (specifier === "custom") {
    const bare = format.replace(QUOTED, (quoted) => (quoted.startsWith("\\") ? "\\" : "'"));
    return [...featuresIn(bare, CUSTOM_FEATURES), "custom format"];
  }
  const precision = format.length > 1 ? Number(format.slice(1)) : undefined;
  if (specifier === "none" || specifier === "G") return precision ? ["G with precision", "G"] : ["G"];
  return [specifier];
}

function dateFormatTraits(format: string): string[] {
  if (format.length <= 1)
    return [/^[dDfFgGmMoOrRstTuUyY]?$/.test(format) ? `standard ${format || "G"}` : "other letter"];
  const runs = format.replace(QUOTED, "'").match(/([dfFghHKmMstyz])\1*|[:/']/g) ?? [];
  const fields = runs.map((run) =>
    run === "'" ? "quotes" : /^(ddd|MMM|yyy)/.test(run) ? run.slice(0, run.startsWith("y") ? 3 : 4) : run.charAt(0),
  );
  return [...new Set(fields)].sort((a, b) => b.length - a.length || (a < b ? -1 : 1)).concat("custom format");
}

function featuresIn(text: string, features: Features): string[] {
  return features.filter(([, pattern]) => pattern.test(text)).map(([name]) => name);
}
