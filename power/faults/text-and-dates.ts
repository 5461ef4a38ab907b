import { type Fault, formats, instead, parsesNumber } from "./fault.ts";

const PLAIN_NUMBER = /^\d+\.\d+(e[+-]?\d+)?$/i;
const REFUSED = { error: "FormatException" };

export const TEXT_AND_DATE_FAULTS: readonly Fault[] = [
  {
    name: "a single is parsed by way of a double",
    from: "npm ports",
    strike: (c, { ok }) =>
      c.op === "parse" &&
      c.type === "single" &&
      ok !== undefined &&
      !c.culture &&
      !c.numberFormat &&
      PLAIN_NUMBER.test(c.text ?? "") &&
      `${Math.fround(Number(c.text))}`,
  },
  {
    name: "a decimal's excess places are cut, not rounded",
    from: "bug reports",
    strike: (c, { ok }) =>
      c.op === "parse" &&
      c.type === "decimal" &&
      ok !== undefined &&
      !c.culture &&
      !c.numberFormat &&
      /^0\.\d{29,}$/.test(c.text ?? "") &&
      c.text?.slice(0, 30),
  },
  {
    name: "-0 overflows an unsigned type",
    from: "npm ports",
    strike: (c, { ok }) =>
      c.op === "parse" &&
      /^(uint|byte)/.test(c.type ?? "") &&
      ok === "0" &&
      /^\s*-/.test(c.text ?? "") && { error: "OverflowException" },
  },
  {
    name: "trailing NULs are refused",
    from: "npm ports",
    strike: (c, { ok }) => parsesNumber(c) && ok !== undefined && c.text?.endsWith("\0") && REFUSED,
  },
  {
    name: "a space does not stand for a no-break space",
    from: "bug reports",
    strike: (c, { ok }) =>
      parsesNumber(c) &&
      ok !== undefined &&
      /\d \d/.test(c.text ?? "") &&
      c.culture !== undefined &&
      !c.numberFormat &&
      REFUSED,
  },
  {
    name: "hex with the top bit set overflows Int32",
    from: "bug reports",
    strike: (c, { ok }) =>
      c.op === "parse" &&
      c.type === "int32" &&
      /Hex/.test(c.styles ?? "") &&
      ok?.startsWith("-") && { error: "OverflowException" },
  },
  {
    name: "parentheses around a currency symbol lose the sign",
    from: "npm ports",
    strike: (c, { ok }) => c.op === "parse" && /^\s*\(.*¤.*\)/.test(c.text ?? "") && ok?.replace("-", ""),
  },
  {
    name: "h prints 0 for twelve o'clock",
    from: "bug reports",
    strike: (c, { ok }) => formats(c, /^datetime$/, /^(%h|h[^h])/) && ok?.replace(/^12/, "0"),
  },
  {
    name: "F leaves the dot when it prints nothing",
    from: "npm ports",
    strike: (c, { ok }) =>
      formats(c, /^datetime$/, /ss\.F+$/) && c.value?.includes(".0000000") && ok !== undefined && `${ok}.`,
  },
  {
    name: "the genitive is missed when the day follows the month",
    from: "npm ports",
    strike: (c) =>
      formats(c, /^datetime$/, /^MMMM dd?$/) &&
      instead(c, {
        format: c.format?.replace(
          /d+/,
          (day) => `'${Number(c.value?.slice(8, 10)).toString().padStart(day.length, "0")}'`,
        ),
      }),
  },
  {
    name: "years before 1000 are not padded in the sortable format",
    from: "bug reports",
    strike: (c, { ok }) => formats(c, /^datetime$/, /^s$/) && ok?.replace(/^0+/, ""),
  },
  {
    name: "U keeps the Buddhist year",
    from: "this library",
    strike: (c) => formats(c, /^datetime$/, /^U$/) && c.culture?.startsWith("th") && instead(c, { format: "F" }),
  },
  {
    name: "the Persian leap day is the first day of the next year",
    from: "this library",
    strike(c, { ok }) {
      if (!formats(c, /^datetime$/, /^/) || ok === undefined || !/^(fa|ps)\b/.test(c.culture ?? "")) return undefined;
      const day = instead(c, { format: "MM-dd" });
      if (!("ok" in day) || day.ok !== "12-30" || /^[oOrRsuU]$/.test(c.format ?? "")) return undefined;
      const next = instead({ op: "addTime", type: "datetime", value: c.value }, { unit: "days", amount: "1" });
      return "ok" in next && instead(c, { value: next.ok });
    },
  },
  {
    name: "Um al-Qura ends a day early",
    from: "this library",
    strike: (c) =>
      formats(c, /^datetime$/, /^/) &&
      c.culture === "ar-SA" &&
      c.value?.startsWith("2077-11-16") &&
      "error" in instead(c, { value: c.value.replace("-16T", "-17T") }) && { error: "ArgumentOutOfRangeException" },
  },
  {
    name: "every fourth year is a leap year",
    from: "npm ports",
    strike: (c, { ok }) =>
      c.op === "dayOfYear" &&
      /^\d\d00-(0[3-9]|1)/.test(c.value ?? "") &&
      Number(c.value?.slice(0, 4)) % 400 !== 0 &&
      `${Number(ok) + 1}`,
  },
  {
    name: "AddYears turns 29 February into 1 March",
    from: "bug reports",
    strike: (c, { ok }) => c.unit === "years" && c.value?.includes("-02-29") && ok?.replace("-02-28", "-03-01"),
  },
  {
    name: "AddSeconds rounds to the millisecond",
    from: "this library",
    strike: (c) =>
      c.unit === "seconds" &&
      Math.abs(Number(c.amount)) < 1e6 &&
      instead(c, { unit: "milliseconds", amount: `${Math.round(Number(c.amount) * 1000)}` }),
  },
  {
    name: "OLE dates before 1899 count their time backwards",
    from: "bug reports",
    strike: (c, { ok }) => c.op === "toOADate" && Number(ok) < 0 && `${2 * Math.trunc(Number(ok)) - Number(ok)}`,
  },
];
