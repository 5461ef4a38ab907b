import type { DecimalParts } from "../decimal/parts.ts";
import { scaledDigits } from "../digits/digits.ts";
import { isGeneral, layOutExact } from "./exact.ts";
import type { Formatter } from "./formatter.ts";
import { compileNumericFormat, isCustom } from "./specifier.ts";
import { layOutFixed } from "./standard.ts";

export const decimalFormatter: Formatter<DecimalParts> = ({ negative, coefficient, scale }, format, info, profile) => {
  const number = scaledDigits(negative, coefficient, scale, false);
  const compiled = compileNumericFormat(format, profile);
  // Only `G` without a precision shows the scale, and it never uses an exponent. `G0` and `G29` drop trailing zeros.
  const showsScale = !isCustom(compiled) && compiled.precision < 0 && isGeneral(compiled, profile);
  return showsScale ? layOutFixed(number, scale, info) : layOutExact(number, compiled, info, profile);
};
