import { readScaled, writeScaled } from "../../harness/cases/values.ts";
import { Decimal } from "../../src/index.ts";
import { type Fault, instead } from "./fault.ts";

const magnitude = (text = "0"): bigint => readScaled(text).coefficient;
const scale = (text = "0"): number => readScaled(text).scale;

export const ARITHMETIC_FAULTS: readonly Fault[] = [
  {
    name: "adding a zero ignores its scale",
    from: "bug reports",
    strike: (c) => c.op === "add" && magnitude(c.b) === 0n && magnitude(c.a) !== 0n && c.a,
  },
  {
    name: "a sum just past 2^53 goes through a double",
    from: "npm ports",
    strike(c, { ok }) {
      if (
        c.op !== "add" ||
        ok === undefined ||
        magnitude(c.a) >= 2n ** 53n ||
        magnitude(c.b) >= 2n ** 53n ||
        scale(c.a) !== scale(c.b)
      )
        return undefined;
      return writeScaled(ok.startsWith("-"), BigInt(Number(magnitude(ok))), scale(ok));
    },
  },
  {
    name: "a difference of equals is never negative zero",
    from: "npm ports",
    strike: (c, { ok }) => c.op === "subtract" && magnitude(c.a) !== 0n && ok?.replace(/^-(?=[0.]+$)/, ""),
  },
  {
    name: "a product's tie past 28 places goes up",
    from: "npm ports",
    strike(c, { ok }) {
      const excess = c.op === "multiply" ? scale(c.a) + scale(c.b) - 28 : 0;
      if (ok === undefined || excess < 1 || scale(ok) < 28) return undefined;
      const [exact, unit] = [magnitude(c.a) * magnitude(c.b), 10n ** BigInt(excess)];
      return (exact % unit) * 2n === unit && writeScaled(ok.startsWith("-"), exact / unit + 1n, 28);
    },
  },
  {
    name: "a product of exactly the largest coefficient overflows",
    from: "bug reports",
    strike: (c, { ok }) => c.op === "multiply" && magnitude(ok) === 2n ** 96n - 1n && { error: "OverflowException" },
  },
  {
    name: "an exact quotient loses its trailing zeros",
    from: "bug reports",
    strike: (c, { ok }) =>
      c.op === "divide" && ok !== undefined && magnitude(ok) !== 0n && `${Decimal.parse(ok).withoutTrailingZeros()}`,
  },
  {
    name: "zero divided by zero is zero",
    from: "npm ports",
    strike: (c) => c.op === "divide" && magnitude(c.a) === 0n && magnitude(c.b) === 0n && "0",
  },
  {
    name: "a remainder overflows when the quotient would",
    from: "bug reports",
    strike: (c, { ok }) =>
      c.op === "remainder" &&
      ok !== undefined &&
      "error" in instead(c, { op: "divide" }) && { error: "OverflowException" },
  },
  {
    name: "remainder lacks .NET's overflow in long division",
    from: "this library",
    strike: (c, { error }) =>
      c.op === "remainder" &&
      error === "OverflowException" &&
      `${Decimal.parse(c.a ?? "").remainder(c.b ?? "", { profile: "legacy" })}`,
  },
  {
    name: "negative zero compares below zero",
    from: "bug reports",
    strike: (c) =>
      c.op === "compare" && c.type === "decimal" && /^-[0.]+$/.test(c.a ?? "") && /^[0.]+$/.test(c.b ?? "") && "-1",
  },
  {
    name: "getBits gives an unsigned middle word",
    from: "bug reports",
    strike: (c, { ok }) => c.op === "getBits" && ok?.replace(/(?<=^-?\d+,)-\d+/, (word) => `${Number(word) >>> 0}`),
  },
  {
    name: "AwayFromZero sends a negative decimal tie up",
    from: "bug reports",
    strike: (c) =>
      c.op === "round" &&
      c.type === "decimal" &&
      c.mode === "AwayFromZero" &&
      /^-.*5$/.test(c.value ?? "") &&
      scale(c.value) === (c.digits ?? 0) + 1 &&
      instead(c, { mode: "ToZero" }),
  },
  {
    name: "Math.Round adds a half and floors",
    from: "npm ports",
    strike: (c) =>
      c.op === "round" &&
      c.type === "double" &&
      c.mode === "AwayFromZero" &&
      !c.digits &&
      Number(c.value) > 0 &&
      `${Math.floor(Number(c.value) + 0.5)}`,
  },
  {
    name: "MathF.Round scales in double precision",
    from: "npm ports",
    strike: (c, { ok }) =>
      c.op === "round" &&
      c.type === "single" &&
      !c.mode &&
      ok !== undefined &&
      Math.abs(Number(c.value)) < 100 &&
      instead(c, { type: "double", value: `${Math.fround(Number(c.value))}`.replace(/^0$/, c.value ?? "") }),
  },
  {
    name: "Convert.ToInt32 checks the range before it rounds",
    from: "bug reports",
    strike: (c) =>
      c.op === "convert" &&
      c.from === "double" &&
      c.to === "int32" &&
      (Number(c.value) > 2 ** 31 - 1 || Number(c.value) < -(2 ** 31)) && { error: "OverflowException" },
  },
  {
    name: "Int64 to single rounds twice",
    from: "this library",
    strike: (c) => c.from === "int64" && c.to === "single" && `${Math.fround(Number(c.value))}`,
  },
  {
    name: "BigInteger to double rounds to nearest",
    from: "npm ports",
    strike: (c) => c.from === "biginteger" && c.to === "double" && `${Number(c.value)}`,
  },
  {
    name: "a single becomes a decimal with a double's 15 digits",
    from: "bug reports",
    strike: (c, { ok }) =>
      c.from === "single" &&
      c.to === "decimal" &&
      ok !== undefined &&
      instead(c, { from: "double", value: `${Math.fround(Number(c.value))}` }),
  },
  {
    name: "NaN casts to Int64's minimum",
    from: "this library",
    strike: (c) => c.op === "cast" && c.value === "NaN" && /^u?int(32|64)$/.test(c.to ?? "") && "-9223372036854775808",
  },
  {
    name: "fromBase refuses an upper-case 0X",
    from: "bug reports",
    strike: (c, { ok }) =>
      c.op === "fromBase" && ok !== undefined && c.text?.startsWith("0X") && { error: "FormatException" },
  },
];
