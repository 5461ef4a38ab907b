import { checkInteger } from "../integer-types.ts";
import type { FormatOptions, FormatOrOptions } from "../options.ts";
import { layOutExact } from "./exact.ts";
import { applyFormatter, type Formatter } from "./formatter.ts";
import { integerDigits, layOutBits, layOutWhole } from "./integer.ts";
import { compileNumericFormat, isCustom, type Specifier } from "./specifier.ts";

/** .NET's `BigInteger.ToString(format, provider)`. */
export function formatBigInteger(value: bigint | number, format?: FormatOrOptions, options?: FormatOptions): string {
  return applyFormatter(bigIntegerFormatter, BigInt(checkInteger("value", value)), format, options);
}

const bigIntegerFormatter: Formatter<bigint> = (value, format, info, profile) => {
  const compiled = compileNumericFormat(format, profile);
  if (!isCustom(compiled)) {
    const { letter, precision } = compiled;
    // `G` and `R` pad like `D`, and never round.
    if (letter === "D" || letter === "G" || letter === "R") return layOutWhole(value, precision, info);
    if (letter === "X") return layOutTwosComplement(value, 4, compiled);
    if (letter === "B" && profile.binaryText) return layOutTwosComplement(value, 1, compiled);
  }
  return layOutExact(integerDigits(value), compiled, info, profile);
};

/** `0FF`: the fewest digits whose top bit is the sign. */
function layOutTwosComplement(value: bigint, bitsPerDigit: number, specifier: Specifier): string {
  const magnitude = value < 0n ? ~value : value;
  const bits = magnitude === 0n ? 1 : magnitude.toString(2).length + 1;
  const length = Math.ceil(bits / bitsPerDigit);
  const radix = 2 ** bitsPerDigit;
  const digits = BigInt.asUintN(length * bitsPerDigit, value).toString(radix);
  return layOutBits(digits.padStart(length, "0"), specifier, value < 0n ? (radix - 1).toString(radix) : "0");
}
