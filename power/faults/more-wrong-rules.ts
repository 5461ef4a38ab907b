import { type Case, isFloat, isStandardFormat } from "../../harness/cases/case.ts";
import { type Fault, formats, instead, NUMBER, parsesNumber } from "./fault.ts";

const INTEGER = /int|byte/;
const FLOAT = /double|single/;
const BITS: Readonly<Record<string, number>> = {
  byte: 8,
  sbyte: 8,
  int16: 16,
  uint16: 16,
  int32: 32,
  uint32: 32,
  int64: 64,
  uint64: 64,
};

function custom(c: Case): boolean {
  return formats(c, NUMBER, /./) && !isStandardFormat(c.format);
}

/** Replaces only what is neither quoted nor escaped. */
function respell(format: string | undefined, pattern: RegExp, by: (found: string) => string): string | undefined {
  return format
    ?.split(/('[^']*'?|"[^"]*"?|\\.)/s)
    .map((part, index) => (index % 2 ? part : part.replace(pattern, by)))
    .join("");
}

function placesOf(decimal: string): number {
  return decimal.split(".")[1]?.length ?? 0;
}

export const MORE_WRONG_RULES: readonly Omit<Fault, "from">[] = [
  {
    name: "G's precision counts the digits after the first",
    strike: (c) =>
      formats(c, NUMBER, /^G0*[1-9]\d?$/i) &&
      instead(c, { format: `${c.format?.[0]}${Number(c.format?.slice(1)) + 1}` }),
  },
  {
    name: "D counts the minus sign in its width",
    strike: (c) =>
      formats(c, INTEGER, /^D0*[1-9]\d*$/i) &&
      c.value?.startsWith("-") &&
      instead(c, { format: `D${Number(c.format?.slice(1)) - 1}` }),
  },
  {
    name: "F on a double or single prints six decimals by default",
    strike: (c) => formats(c, FLOAT, /^F$/i) && instead(c, { format: "F6" }),
  },
  {
    name: "commas before the point do not divide by a thousand",
    strike: (c) => custom(c) && instead(c, { format: respell(c.format, /(?<=[0#]),+(?![,0#])/g, () => "") }),
  },
  {
    name: "the negative section of a custom format still gets a minus sign",
    strike: (c, { ok }) =>
      custom(c) &&
      /^[^;'"\\]*;[^;]/.test(c.format ?? "") &&
      /^-.*[1-9]/.test(c.value ?? "") &&
      /[1-9]/.test(ok ?? "") &&
      `-${ok}`,
  },
  {
    name: "a custom exponent shows a plus sign even where the format has none",
    strike: (c) => custom(c) && instead(c, { format: respell(c.format, /e-?(?=0)/gi, (found) => `${found[0]}+`) }),
  },
  {
    name: "a negative currency amount is a minus sign before the positive one",
    strike: (c, { ok }) => {
      if (!formats(c, NUMBER, /^C\d*$/i) || !c.value?.startsWith("-") || !/[1-9]/.test(ok ?? "")) return undefined;
      // The least integer of a type has no opposite in it.
      const type = INTEGER.test(c.type ?? "") ? "decimal" : c.type;
      const positive = instead(c, { type, value: c.value.slice(1) });
      return "ok" in positive && `-${positive.ok}`;
    },
  },
  {
    name: "no-break spaces between digit groups are printed as plain spaces",
    strike: (c, { ok }) =>
      formats(c, NUMBER, /^/) && c.culture !== undefined && ok?.replace(/(?<=\d)[\u00a0\u202f](?=\d)/g, " "),
  },
  {
    name: "NaN and the infinities are printed in English in every culture",
    strike: (c, { ok }) =>
      formats(c, FLOAT, /^/) && ok !== undefined && /^(NaN|-?Infinity)$/.test(c.value ?? "") && c.value,
  },
  {
    name: "an index past the last argument prints nothing instead of throwing",
    strike: (c, { error }) =>
      c.op === "composite" &&
      error === "FormatException" &&
      instead(c, { args: [...(c.args ?? []), ...Array.from({ length: 100 }, () => ({ type: "null" as const }))] }),
  },
  {
    name: "composite formatting does not hand its culture to the arguments",
    strike: (c) => c.op === "composite" && instead(c, { culture: undefined, numberFormat: undefined }),
  },
  {
    name: "a decimal quotient is rounded to 20 places",
    strike: (c, { ok }) =>
      c.op === "divide" &&
      ok !== undefined &&
      placesOf(ok) > 20 &&
      instead({ op: "round", type: "decimal" }, { value: ok, digits: 20, mode: "AwayFromZero" }),
  },
  {
    name: "decimals of different scales are never equal",
    strike: (c, { ok }) =>
      c.op === "equals" &&
      c.type === "decimal" &&
      ok === "true" &&
      placesOf(c.a ?? "") !== placesOf(c.b ?? "") &&
      "false",
  },
  {
    name: "a decimal's Floor and Ceiling ignore the sign and round the magnitude",
    strike: (c) =>
      (c.op === "floor" || c.op === "ceiling") &&
      c.value?.startsWith("-") &&
      instead(c, { op: c.op === "floor" ? "ceiling" : "floor" }),
  },
  {
    name: "Round pads a decimal with zeros to the digits asked for",
    strike: (c, { ok }) => {
      if (c.op !== "round" || c.type !== "decimal" || ok === undefined) return undefined;
      const missing = (c.digits ?? 0) - placesOf(ok);
      return missing > 0 && `${ok}${ok.includes(".") ? "" : "."}${"0".repeat(missing)}`;
    },
  },
  {
    name: "AwayFromZero rounds a double's or single's midpoint up, as JavaScript's Math.round does",
    strike: (c, { ok }) => {
      if (c.op !== "round" || !isFloat(c.type) || c.mode !== "AwayFromZero" || ok === undefined) return undefined;
      const narrow = c.type === "single" ? Math.fround : Number;
      const scaled = narrow(narrow(Number(c.value)) * narrow(10 ** (c.digits ?? 0)));
      return scaled % 1 === -0.5 && instead(c, { mode: "ToPositiveInfinity" });
    },
  },
  {
    name: "a cast between integers saturates instead of wrapping",
    strike: (c, { ok }) => {
      const bits = BITS[c.to ?? ""];
      if (c.op !== "cast" || !BITS[c.from ?? ""] || !bits || ok === undefined) return undefined;
      const least = /^(u|byte)/.test(c.to ?? "") ? 0n : -(2n ** BigInt(bits - 1));
      const most = least + 2n ** BigInt(bits) - 1n;
      const value = BigInt(c.value ?? 0);
      return `${value < least ? least : value > most ? most : value}`;
    },
  },
  {
    name: "a double becomes a decimal with all its shortest digits, not 15",
    strike: (c, { ok }) =>
      c.from === "double" &&
      c.to === "decimal" &&
      /[1-9]/.test(ok ?? "") &&
      instead({ op: "parse", type: "decimal" }, { text: c.value, styles: "Float" }),
  },
  {
    name: "parsing trims white space whatever the styles allow",
    strike: (c, { error }) => parsesNumber(c) && error === "FormatException" && instead(c, { text: c.text?.trim() }),
  },
  {
    name: "parsing a double or single out of range throws instead of giving infinity",
    strike: (c, { ok }) =>
      c.op === "parse" &&
      isFloat(c.type) &&
      ok?.endsWith("Infinity") &&
      /\d/.test(c.text ?? "") && { error: "OverflowException" },
  },
  {
    name: "a parsed decimal loses its trailing zeros",
    strike: (c, { ok }) => c.op === "parse" && c.type === "decimal" && ok?.includes(".") && ok.replace(/\.?0+$/, ""),
  },
  {
    name: "hh in a custom date format is the 24-hour clock",
    strike: (c) => formats(c, /^datetime$/, /../) && instead(c, { format: respell(c.format, /h/g, () => "H") }),
  },
  {
    name: "a date's JSON always has three fractional digits",
    strike: (c, { ok }) =>
      c.op === "toJson" &&
      c.type === "datetime" &&
      ok?.replace(/(:\d\d:\d\d)(\.\d+)?/, (_, time) => `${time}${c.value?.slice(19, 23)}`),
  },
  {
    name: "AddDays and its kin drop the fraction of their amount",
    strike: (c) =>
      c.op === "addTime" &&
      /^(days|hours|minutes|seconds|milliseconds)$/.test(c.unit ?? "") &&
      instead(c, { amount: `${Math.trunc(Number(c.amount))}` }),
  },
];
