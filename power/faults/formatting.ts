import { isStandardFormat } from "../../harness/cases/case.ts";
import { numberFormatFor } from "../../harness/generators/providers.ts";
import { Decimal } from "../../src/index.ts";
import { type Fault, formats, instead, NUMBER, PLAIN_CUSTOM } from "./fault.ts";

export const FORMATTING_FAULTS: readonly Fault[] = [
  {
    name: "F sends a double's exact ties away from zero",
    from: "npm ports",
    strike: (c) =>
      formats(c, /double/, /^F\d$/) &&
      !c.culture &&
      !c.numberFormat &&
      Math.abs(Number(c.value)) < 1e15 &&
      Number(c.value) !== 0 &&
      Number(c.value).toFixed(Number(c.format?.slice(1))),
  },
  {
    name: "N sends a decimal's ties to even",
    from: "bug reports",
    strike: (c) =>
      formats(c, /decimal/, /^N\d$/i) &&
      instead(c, { value: `${Decimal.parse(c.value ?? "").round(Number(c.format?.slice(1)))}` }),
  },
  {
    name: "E keeps the old exponent when rounding carries",
    from: "npm ports",
    strike: (c, { ok = "" }) =>
      formats(c, /double|decimal/, /^E[1-9]$/) &&
      /^99/.test(c.value?.replace(".", "") ?? "") &&
      ok.replace(/(?<=^1\.0+E\+)\d+/, (exponent) => `${Number(exponent) - 1}`.padStart(3, "0")),
  },
  {
    name: "G switches to an exponent at 1e15",
    from: "this library",
    strike: (c, { ok = "" }) =>
      formats(c, /double/, /^[GR]?$/) && /^\d{16,17}$/.test(ok) && Number(ok).toExponential().toUpperCase(),
  },
  {
    name: "G keeps 0.00001 out of exponent form",
    from: "bug reports",
    strike: (c, { ok = "" }) => formats(c, /double/, /^G?$/) && /^[\d.]+E-05$/.test(ok) && `${Number(ok)}`,
  },
  {
    name: "negative zero loses its sign in C",
    from: "npm ports",
    strike: (c) => formats(c, /double|single/, /^C\d*$/i) && c.value === "-0" && instead(c, { value: "0" }),
  },
  {
    name: "subnormals are flushed to zero",
    from: "npm ports",
    strike: (c) =>
      formats(c, /double/, /^E\d*$/i) &&
      Math.abs(Number(c.value)) < 2.2250738585072014e-308 &&
      instead(c, { value: c.value?.startsWith("-") ? "-0" : "0" }),
  },
  {
    name: "a single's shortest digits miss the wide side of a power of two",
    from: "this library",
    strike: (c) =>
      formats(c, /single/, /^[GR]?$/i) &&
      Number.isInteger(Math.log2(Math.abs(Math.fround(Number(c.value))))) &&
      Math.abs(Number(c.value)) > 1e10 &&
      instead(c, { format: "G9" }),
  },
  {
    name: "G29 keeps a decimal's trailing zeros",
    from: "bug reports",
    strike: (c) =>
      formats(c, /decimal/, /^G(2[89]|3\d)$/i) &&
      /^-?[1-9].*\..*0$/.test(c.value ?? "") &&
      (c.value?.length ?? 0) < 28 &&
      instead(c, { format: "G" }),
  },
  {
    name: "X of a negative Int16 has 32 bits",
    from: "bug reports",
    strike: (c) => formats(c, /^int16/, /^X\d*$/i) && instead(c, { type: "int32" }),
  },
  {
    name: "D negates Int64's minimum and overflows",
    from: "npm ports",
    strike: (c) =>
      formats(c, /^int64/, /^D\d*$/i) && c.value === "-9223372036854775808" && { error: "OverflowException" },
  },
  {
    name: "X of a BigInteger lacks its sign digit",
    from: "bug reports",
    strike: (c, { ok }) => formats(c, /biginteger/, /^X$/i) && ok?.replace(/^0(?=[89a-f])/i, ""),
  },
  {
    name: "a precision of 100 or more is refused",
    from: "npm ports",
    strike: (c, { ok }) => formats(c, NUMBER, /^P[1-9]\d\d$/i) && ok !== undefined && { error: "ArgumentException" },
  },
  {
    name: "a letter before NUL takes the default precision",
    from: "this library",
    strike: (c) => formats(c, NUMBER, /^[a-z]\0/i) && instead(c, { format: c.format?.charAt(0) }),
  },
  {
    name: "custom formats round a double only once",
    from: "npm ports",
    strike: (c) =>
      formats(c, /double/, /^0\.0{1,4}$/) &&
      Math.abs(Number(c.value)) < 1e9 &&
      instead(c, { format: `F${(c.format?.length ?? 0) - 2}` }),
  },
  {
    name: "only one scaling comma counts",
    from: "npm ports",
    strike: (c) =>
      formats(c, NUMBER, /^[0#][0#,]*,,(\.[0#]*)?$/) && instead(c, { format: c.format?.replace(/,,+(?=\.|$)/, ",") }),
  },
  {
    name: "what rounds to zero skips the zero section",
    from: "bug reports",
    strike: (c) =>
      formats(c, NUMBER, /^[^;'"\\]+;[^;'"\\]+;[^;]+$/) &&
      Number(c.value) > 0 &&
      instead(c, { format: c.format?.split(";")[0] }),
  },
  {
    name: "an escaped percent sign still multiplies",
    from: "bug reports",
    strike: (c) => formats(c, NUMBER, /^[^'"\\]*\\%[^'"\\]*$/) && instead(c, { format: c.format?.replace("\\%", "%") }),
  },
  {
    name: "a semicolon in quotes starts a section",
    from: "npm ports",
    strike: (c) =>
      formats(c, NUMBER, /^[^'"\\;]*'[^']*;[^']*'[^'"\\;]*$/) && instead(c, { format: c.format?.replace(";", "';'") }),
  },
  {
    name: "E-0 shows a plus sign",
    from: "npm ports",
    strike: (c) => formats(c, NUMBER, /^[0#.]+E-0+$/i) && instead(c, { format: c.format?.replace("-", "+") }),
  },
  {
    name: "leading zeros are not grouped",
    from: "npm ports",
    strike: (c, { ok = "" }) =>
      formats(c, NUMBER, PLAIN_CUSTOM) && /^0+,\d/.test(ok) && !c.culture && !c.numberFormat && ok.replace(",", ""),
  },
  {
    name: "only the first group size is used",
    from: "bug reports",
    strike: (c) =>
      formats(c, NUMBER, /^N\d*$/i) &&
      instead(c, {
        numberFormat: { ...c.numberFormat, numberGroupSizes: numberFormatFor(c).numberGroupSizes.slice(0, 1) },
      }),
  },
  {
    name: "currency pattern 12 is taken for 11",
    from: "npm ports",
    strike: (c) =>
      formats(c, NUMBER, /^C\d*$/i) &&
      numberFormatFor(c).currencyNegativePattern === 12 &&
      instead(c, { numberFormat: { ...c.numberFormat, currencyNegativePattern: 11 } }),
  },
  {
    name: "P uses the number's decimal separator",
    from: "npm ports",
    strike: (c, { ok }) =>
      formats(c, NUMBER, /^P\d*$/i) &&
      ok !== undefined &&
      instead(c, {
        numberFormat: { ...c.numberFormat, percentDecimalSeparator: numberFormatFor(c).numberDecimalSeparator },
      }),
  },
  {
    name: "a negative exponent takes a hyphen in every culture",
    from: "npm ports",
    strike: (c, { ok }) => formats(c, NUMBER, /^E/i) && isStandardFormat(c.format) && ok?.replace(/(?<=e)\u2212/i, "-"),
  },
  {
    name: "alignment counts code points",
    from: "npm ports",
    strike: (c, { ok }) => c.op === "composite" && /\{\d+, *\d/.test(c.format ?? "") && ok?.replace(/ {2}😀/u, " $&"),
  },
  {
    name: "a space before the colon is refused",
    from: "npm ports",
    strike: (c) => c.op === "composite" && /\{\d+ +:/.test(c.format ?? "") && { error: "FormatException" },
  },
  {
    name: "null ignores its alignment",
    from: "bug reports",
    strike: (c) =>
      c.op === "composite" &&
      c.args?.[0]?.type === "null" &&
      instead(c, { format: c.format?.replace(/\{0,-?\d+/g, "{0") }),
  },
];
