import type { Case } from "../../harness/cases/case.ts";
import type { Outcome } from "../../harness/cases/outcome.ts";

/** A small change for the worse in a port that is already wrong in many ways. `ok` is the text that it gave before. */
export type Slip = (testCase: Case, ok: string) => Outcome | string | false;

const TEXT: Record<string, Slip> = {
  "F3 drops a final zero": ({ format }, ok) => format === "F3" && ok.replace(/0$/, ""),
  "N2 loses its second group separator": ({ format }, ok) => format === "N2" && ok.replace(/(,\d{3}),/, "$1"),
  "x is written in upper case": ({ format = "" }, ok) => /^x\d*$/.test(format) && ok.toUpperCase(),
  "a percentage loses its space": ({ format = "" }, ok) => /^P[12]$/.test(format) && ok.replace(" %", "%"),
  "a custom format drops the zero before the point": ({ format = "" }, ok) =>
    /^0\.0+$/.test(format) && ok.replace(/^0\./, "."),
  "a null argument is spelt out": ({ args = [] }, ok) => args.length === 1 && args[0]?.type === "null" && `${ok}null`,
  "D is no longer offered": ({ format = "" }) => /^D\d$/.test(format) && { unsupported: "removed" },
  "a negative Int32 throws in G": ({ type, value = "", format }) =>
    type === "int32" && format === "G" && value.startsWith("-") && { error: "OverflowException" },
};

const ARITHMETIC: Record<string, Slip> = {
  "a long quotient loses its last digit": ({ op }, ok) => op === "divide" && /\.\d{27}7$/.test(ok) && ok.slice(0, -1),
  "a product's final 5 becomes 6": ({ op }, ok) => op === "multiply" && /\.\d{3,6}5$/.test(ok) && `${ok.slice(0, -1)}6`,
  "a negative remainder loses its sign": ({ op, b = "" }, ok) =>
    op === "remainder" && b.startsWith("-") && ok.replace("-", ""),
  "floor of a small negative is zero": ({ op }, ok) => op === "floor" && ok === "-1" && "0",
  "equal values of other scales compare apart": ({ op, a, b }, ok) => op === "compare" && a !== b && ok === "0" && "1",
  "a sum of 29 digits overflows": ({ op }, ok) =>
    op === "add" && /^7\d{28}$/.test(ok) && { error: "OverflowException" },
  "a zero difference gains a place": ({ op }, ok) => op === "subtract" && ok === "0" && "0.0",
  "abs is no longer offered": ({ op }) => op === "abs" && { unsupported: "removed" },
};

/** By the name of the port's file in `examples/`. */
export const SLIPS: Readonly<Record<string, Readonly<Record<string, Slip>>>> = {
  sffjs: TEXT,
  fable: { ...TEXT, ...ARITHMETIC },
  "decimal-js": ARITHMETIC,
  jsdecimal: ARITHMETIC,
};
