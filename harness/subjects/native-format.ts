import { type Case, isFloat } from "../cases/case.ts";
import { readFloat } from "../cases/values.ts";

const MAX_CACHED_FORMATTERS = 2000;
const formatters = new Map<string, Intl.NumberFormat>();

/** The nearest thing to a .NET format that JavaScript has built in, if there is one. */
export function formatNatively({ type, value = "", format = "", culture }: Case): string | undefined {
  const isWhole = !isFloat(type) && type !== "decimal";
  const number = isFloat(type) ? readFloat(type, value) : Number(value);
  const exact = isWhole ? BigInt(value) : number;
  const intl = (least: number | undefined, most: number | undefined, options: Intl.NumberFormatOptions = {}) =>
    formatterFor(culture, { minimumFractionDigits: least, maximumFractionDigits: most, ...options }).format(exact);

  const [pattern, grouping, zeros = "", hashes = ""] = /^(#,##)?0(?:\.(0*)(#*))?$/.exec(format) ?? [];
  if (pattern) return intl(zeros.length, zeros.length + hashes.length, { useGrouping: Boolean(grouping) });

  const [specifier, letter = "G", digits] = /^(?:([a-z])(\d{0,3}))?$/i.exec(format) ?? [];
  if (specifier === undefined) return undefined;
  const precision = digits ? Number(digits) : undefined;
  const places = precision ?? 2;
  const inCase = (text: string) =>
    letter < "a" ? text.replace(/e(?=[+-])|^-?[\da-f]+$/g, (part) => part.toUpperCase()) : text;
  const upper = letter.toUpperCase();
  if (upper === "N") return intl(places, places);
  if (upper === "P") return intl(places, places, { style: "percent" });
  if (upper === "F") return culture ? intl(places, places, { useGrouping: false }) : number.toFixed(places);
  if (culture) return undefined;
  if (upper === "E") return inCase(number.toExponential(precision ?? 6));
  if (upper === "G" || upper === "R")
    return inCase(precision && upper === "G" ? number.toPrecision(precision) : `${exact}`);
  const radix = { D: 10, X: 16, B: 2 }[upper];
  return radix && isWhole ? inCase(exact.toString(radix).padStart(precision ?? 0, "0")) : undefined;
}

function formatterFor(culture: string | undefined, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = culture + JSON.stringify(options);
  const formatter = formatters.get(key) ?? new Intl.NumberFormat([culture ?? "en-US", "en-US"], options);
  if (formatters.size === MAX_CACHED_FORMATTERS) formatters.clear();
  formatters.set(key, formatter);
  return formatter;
}
