import type { NumberTypeName } from "../../src/index.ts";
import { isFloat } from "../cases/case.ts";
import { nearestOfType, writeFloat, writeScaled } from "../cases/values.ts";

/** A number as it is written: ±`digits` × 10^`exponent`, without leading zeros. */
export interface Numeral {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

const NUMERAL = /^(-?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** `undefined` for NaN and the infinities. Only a decimal keeps its trailing zeros, which are its scale. */
export function readNumeral(type: string, text: string): Numeral | undefined {
  const match = NUMERAL.exec(text);
  if (!match) return undefined;
  const fraction = match[3] ?? "";
  const all = match[2] + fraction;
  let [start, end] = [0, all.length];
  while (all.charAt(start) === "0") start++;
  const least = type === "decimal" && fraction !== "" ? end : start;
  while (end > least && all.charAt(end - 1) === "0") end--;
  const exponent = Number(match[4] ?? 0) - fraction.length + all.length - end;
  return {
    negative: match[1] === "-",
    digits: all.slice(start, end),
    exponent: start === end && type !== "decimal" ? 0 : exponent,
  };
}

/** The text of a value, which need not fit the type. `undefined` for a fraction as an integer. */
export function writeNumeral(type: NumberTypeName, { negative, digits, exponent }: Numeral): string | undefined {
  if (isFloat(type)) {
    const value = Number(`${negative ? "-" : ""}0${digits}e${exponent}`);
    return writeFloat(type, nearestOfType(type, value));
  }
  const coefficient = (digits + "0".repeat(Math.max(exponent, 0))).replace(/^0+/, "");
  if (type === "decimal") return writeScaled(negative, coefficient, Math.max(-exponent, 0));
  return exponent < 0 ? undefined : writeScaled(negative && coefficient !== "", coefficient, 0);
}

/** How many digits stand before the point. */
export function pointOf({ digits, exponent }: Numeral): number {
  return digits.length + exponent;
}
