import { type Case, isFloat, isStandardFormat } from "../../harness/cases/case.ts";
import { evaluate } from "../../harness/operations/evaluate.ts";
import { type Fault, formats, instead, NUMBER, parsesNumber } from "./fault.ts";

const INTEGER = /int|byte/;
const DAY = 86_400_000;

function custom(c: Case): boolean {
  return formats(c, NUMBER, /./) && !isStandardFormat(c.format);
}

/** Replaces only what is neither quoted nor escaped. */
function respell(format: string | undefined, symbol: string, by: string): string | undefined {
  return format?.replace(/'[^']*'?|"[^"]*"?|\\.|./gs, (token) => (token === symbol ? by : token));
}

function resultOf(c: Case): string | undefined {
  const outcome = evaluate(c);
  return "ok" in outcome ? outcome.ok : undefined;
}

export const WRONG_RULES: readonly Omit<Fault, "from">[] = [
  {
    name: "F and N round a decimal's midpoint to even",
    strike: (c) => {
      if (!formats(c, /decimal/, /^[FN]\d+$/i)) return undefined;
      const value = resultOf({ op: "round", type: "decimal", value: c.value, digits: Number(c.format?.slice(1)) });
      return value !== undefined && instead(c, { value });
    },
  },
  {
    name: "E pads its exponent to two digits, not three",
    strike: (c, { ok }) => formats(c, NUMBER, /^E\d*$/i) && ok?.replace(/(e\D+)0(\d\d)$/i, "$1$2"),
  },
  {
    name: "X prints lower-case hex digits",
    strike: (c, { ok }) => formats(c, INTEGER, /^X\d*$/) && ok?.toLowerCase(),
  },
  {
    name: "P without a precision prints no decimals",
    strike: (c) => formats(c, NUMBER, /^P$/i) && instead(c, { format: "P0" }),
  },
  {
    name: "% in a custom format does not multiply by 100",
    strike: (c) => custom(c) && instead(c, { format: respell(c.format, "%", "\\%") }),
  },
  {
    name: "# before the point prints a zero for a number below one",
    strike: (c) => custom(c) && instead(c, { format: c.format?.replace(/^([#,]*)#(?=\.|$)/, (_, head) => `${head}0`) }),
  },
  {
    name: "the third section of a custom format is ignored",
    strike: (c) =>
      custom(c) && instead(c, { format: c.format?.replace(/^([^;'"\\]*;[^;'"\\]*);.*$/s, (_, two) => two) }),
  },
  {
    name: "digits are grouped in threes whatever the culture says",
    strike: (c) =>
      formats(c, NUMBER, /^/) &&
      instead(c, {
        numberFormat: { ...c.numberFormat, numberGroupSizes: [3], currencyGroupSizes: [3], percentGroupSizes: [3] },
      }),
  },
  {
    name: "C without a precision prints two decimals in every culture",
    strike: (c) => formats(c, NUMBER, /^C$/i) && instead(c, { format: "C2" }),
  },
  {
    name: "numbers are formatted with a hyphen, not the culture's negative sign",
    strike: (c) => formats(c, NUMBER, /^/) && instead(c, { numberFormat: { ...c.numberFormat, negativeSign: "-" } }),
  },
  {
    name: "a positive alignment pads on the right and a negative one on the left",
    strike: (c) =>
      c.op === "composite" &&
      instead(c, { format: c.format?.replace(/(\{\d+ *, *)(-?)(?=\d)/g, (_, head, sign) => head + (sign ? "" : "-")) }),
  },
  {
    name: "a boolean argument prints in lower case",
    strike: (c) =>
      c.op === "composite" &&
      instead(c, { args: c.args?.map((arg) => (arg.type === "boolean" ? { ...arg, type: "string" } : arg)) }),
  },
  {
    name: "a null argument prints as null",
    strike: (c) =>
      c.op === "composite" &&
      instead(c, { args: c.args?.map((arg) => (arg.type === "null" ? { type: "string", value: "null" } : arg)) }),
  },
  {
    name: "a decimal product loses its trailing zeros",
    strike: (c, { ok }) => c.op === "multiply" && ok?.includes(".") && ok.replace(/\.?0+$/, ""),
  },
  {
    name: "a decimal remainder takes the divisor's sign",
    strike: (c, { ok }) =>
      c.op === "remainder" &&
      /[1-9]/.test(ok ?? "") &&
      c.a?.startsWith("-") !== c.b?.startsWith("-") &&
      instead(c, { op: "add", a: ok }),
  },
  {
    name: "Round without a mode rounds midpoints away from zero",
    strike: (c) => c.op === "round" && c.mode === undefined && instead(c, { mode: "AwayFromZero" }),
  },
  {
    name: "ToNegativeInfinity rounds towards zero",
    strike: (c) => c.op === "round" && c.mode === "ToNegativeInfinity" && instead(c, { mode: "ToZero" }),
  },
  {
    name: "Convert to an integer truncates instead of rounding",
    strike: (c) => {
      if (c.op !== "convert" || !INTEGER.test(c.to ?? "")) return undefined;
      if (c.from === "decimal") return instead(c, { value: c.value?.split(".")[0] });
      const number = c.from === "single" ? Math.fround(Number(c.value)) : Number(c.value);
      return isFloat(c.from) && instead(c, { value: `${Math.trunc(number)}` });
    },
  },
  {
    name: "a negative number in another base has a minus sign, not two's complement",
    strike: (c, { ok }) => c.op === "toBase" && ok !== undefined && BigInt(c.value ?? 0).toString(c.base),
  },
  {
    name: "parsing without styles refuses group separators",
    strike: (c, { ok }) =>
      parsesNumber(c) &&
      c.styles === undefined &&
      ok !== undefined &&
      !INTEGER.test(c.type ?? "") &&
      instead(c, { styles: c.type === "decimal" ? "Integer, AllowTrailingSign, AllowDecimalPoint" : "Float" }),
  },
  {
    name: "parsing an integer out of range throws FormatException",
    strike: (c, { error }) =>
      c.op === "parse" && INTEGER.test(c.type ?? "") && error === "OverflowException" && { error: "FormatException" },
  },
  {
    name: "AddMonths and AddYears spill into the next month instead of clamping the day",
    strike: (c, { ok }) => {
      if ((c.unit !== "months" && c.unit !== "years") || ok === undefined) return undefined;
      const lost = Number(c.value?.slice(8, 10)) - Number(ok.slice(8, 10));
      return new Date(Date.parse(ok.slice(0, 10)) + lost * DAY).toISOString().slice(0, 10) + ok.slice(10);
    },
  },
  {
    name: "DayOfYear counts from zero",
    strike: (c, { ok }) => c.op === "dayOfYear" && ok !== undefined && `${Number(ok) - 1}`,
  },
  {
    name: "/ in a custom date format is a slash, not the culture's date separator",
    strike: (c) => formats(c, /^datetime$/, /^[^%]{2,}$/) && instead(c, { format: respell(c.format, "/", "\\/") }),
  },
];
