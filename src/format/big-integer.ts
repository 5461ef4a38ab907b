import type { NumberFormat } from "../culture/culture.ts";
import { IndexOutOfRangeException } from "../errors.ts";
import { checkInteger, INTEGER_TYPES } from "../integer-types.ts";
import type { FormatOptions, FormatOrOptions } from "../options.ts";
import { layOutExact } from "./exact.ts";
import { applyFormatter, type Formatter } from "./formatter.ts";
import { integerDigits, integerFormatter, layOutBits, layOutWhole } from "./integer.ts";
import type { FormatProfile } from "./profile.ts";
import { compileNumericFormat, isCustom, type Specifier } from "./specifier.ts";
import { layOutGeneral } from "./standard.ts";

/** .NET's `BigInteger.ToString(format, provider)`. */
export function formatBigInteger(value: bigint | number, format?: FormatOrOptions, options?: FormatOptions): string {
  return applyFormatter(bigIntegerFormatter, BigInt(checkInteger("value", value)), format, options);
}

const bigIntegerFormatter: Formatter<bigint> = (value, format, info, profile) => {
  const compiled = compileNumericFormat(format, profile);
  if (!isCustom(compiled)) {
    const { letter, precision } = compiled;
    // An older BigInteger does not see that a format which starts with NUL is empty, and rounds as a decimal would.
    if (!profile.sharedBigIntegerText && format.startsWith("\0"))
      return layOutGeneral(integerDigits(value), 29, false, info);
    // `G` and `R` pad like `D`, and never round.
    if (letter === "D" || letter === "G" || letter === "R") return layOutWhole(value, precision, info);
    if (letter === "X") return layOutTwosComplement(value, 4, compiled);
    if (!profile.sharedBigIntegerText) return layOutUnshared(value, compiled, info, profile);
    if (letter === "B") return layOutTwosComplement(value, 1, compiled);
  }
  return layOutExact(integerDigits(value), compiled, info, profile);
};

/** Before .NET 9 a small value was handed to Int32, and a large one to routines with gaps of their own. */
function layOutUnshared(value: bigint, specifier: Specifier, info: NumberFormat, profile: FormatProfile): string {
  if (value > -(2n ** 31n) && value < 2n ** 31n)
    return integerFormatter(INTEGER_TYPES.int32)(value, specifier.text, info, profile);
  const sizes = { C: info.currencyGroupSizes, N: info.numberGroupSizes, P: info.percentGroupSizes }[specifier.letter];
  if (sizes?.length === 0) throw new IndexOutOfRangeException("This profile cannot group a BigInteger by no sizes.");
  return layOutExact(integerDigits(value), specifier, info, profile);
}

/** `0FF`: the fewest digits whose top bit is the sign. */
function layOutTwosComplement(value: bigint, bitsPerDigit: number, specifier: Specifier): string {
  const radix = 1 << bitsPerDigit;
  const magnitude = (value < 0n ? ~value : value).toString(radix);
  const lacksSignBit = magnitude.charAt(0) >= (radix === 2 ? "1" : "8");
  if (value >= 0n) return layOutBits(lacksSignBit ? `0${magnitude}` : magnitude, specifier, "0");
  const digits = BigInt.asUintN((magnitude.length + (lacksSignBit ? 1 : 0)) * bitsPerDigit, value).toString(radix);
  return layOutBits(digits, specifier, radix === 2 ? "1" : "f");
}
