import type { NumberFormat } from "../culture/culture.ts";
import type { Profile } from "../profile.ts";
import { isOnly } from "./bits.ts";
import { Cursor } from "./cursor.ts";
import { NumberStyles } from "./styles.ts";

/** What a float type can hold: `bits` significant bits, worth from 2^`leastExponent` to 2^`mostExponent`. */
export interface BinaryPrecision {
  readonly bits: number;
  readonly leastExponent: number;
  readonly mostExponent: number;
}

/** More than a double's 53 bits and the one that decides a tie, however small the first digit. */
const DECIDING_DIGITS = 15;

export function takesHexFloat(styles: number, profile: Profile): boolean {
  const required = NumberStyles.AllowHexSpecifier | NumberStyles.AllowExponent;
  return profile.hexFloats && isOnly(NumberStyles.HexFloat, styles) && (styles & required) === required;
}

/** Reads `[white] [sign] 0x digits [. digits] p [sign] digits [white]`. */
export function readHexFloat(
  text: string,
  styles: number,
  info: NumberFormat,
  profile: Profile,
  precision: BinaryPrecision,
): number | undefined {
  const cursor = new Cursor(text, profile);
  if (styles & NumberStyles.AllowLeadingWhite) cursor.skipWhite();
  const negative = (styles & NumberStyles.AllowLeadingSign) !== 0 && cursor.takeSign(info) === "-";
  if (!cursor.skipExactly("0x") && !cursor.skipExactly("0X")) return undefined;
  const whole = takeHexDigits(cursor);
  const hasPoint = (styles & NumberStyles.AllowDecimalPoint) !== 0 && cursor.skipExactly(info.numberDecimalSeparator);
  const fraction = hasPoint ? takeHexDigits(cursor) : "";
  if (whole + fraction === "" || !(cursor.skipExactly("p") || cursor.skipExactly("P"))) return undefined;
  const exponentSign = cursor.takeSign(info) === "-" ? -1 : 1;
  const exponent = cursor.takeDigits();
  if (styles & NumberStyles.AllowTrailingWhite) cursor.skipWhite();
  if (exponent === "" || !cursor.isAtEnd()) return undefined;
  const magnitude = nearest(whole + fraction, exponentSign * Number(exponent) - 4 * fraction.length, precision);
  return negative ? -magnitude : magnitude;
}

function takeHexDigits(cursor: Cursor): string {
  const [digits = ""] = /^[\da-f]*/i.exec(cursor.text.slice(cursor.position)) ?? [];
  cursor.position += digits.length;
  return digits;
}

/** `written` × 2^`exponent`, rounded half to even. */
function nearest(written: string, exponent: number, { bits, leastExponent, mostExponent }: BinaryPrecision): number {
  const digits = written.replace(/^0+/, "");
  if (digits === "") return 0;
  // Of the digits past those that decide, it only matters whether anything is there.
  const tail = /[^0]/.test(digits.slice(DECIDING_DIGITS)) ? "1" : "0";
  const mantissa = BigInt(`0x${digits.slice(0, DECIDING_DIGITS).padEnd(DECIDING_DIGITS, "0")}${tail}`);
  const scale = exponent + 4 * (digits.length - DECIDING_DIGITS - 1);
  const length = mantissa.toString(2).length;
  const dropped = Math.max(length - bits, leastExponent - scale);
  if (dropped > length) return 0;
  const unit = 1n << BigInt(dropped);
  const [kept, twiceRest] = [mantissa / unit, 2n * (mantissa % unit)];
  const goesUp = twiceRest > unit || (twiceRest === unit && kept % 2n === 1n);
  const magnitude = Number(goesUp ? kept + 1n : kept) * 2 ** (scale + dropped);
  return magnitude < 2 ** (mostExponent + 1) ? magnitude : Infinity;
}
