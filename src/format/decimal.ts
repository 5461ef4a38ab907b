import { coefficientOf, type DecimalParts } from "../decimal/parts.ts";
import { round } from "../decimal/scale.ts";
import { scaledDigits } from "../digits/digits.ts";
import { isGeneral, layOutExact } from "./exact.ts";
import type { Formatter } from "./formatter.ts";
import { plainPlacesOf, quickDecimal } from "./quick.ts";
import { compileNumericFormat, isCustom } from "./specifier.ts";
import { layOutFixed } from "./standard.ts";

export const decimalFormatter: Formatter<DecimalParts> = (value, format, info, profile) => {
  const compiled = compileNumericFormat(format, profile);
  // These formats begin by rounding so, which makes most quotients short enough for the quick path.
  const places = value.high === 0 ? -1 : plainPlacesOf(compiled, info);
  const quick = quickDecimal(places < 0 ? value : round(value, places, "AwayFromZero"), compiled, info);
  if (quick !== undefined) return quick;
  const number = scaledDigits(value.negative, value.high === 0 ? value.low : coefficientOf(value), value.scale, false);
  // Only `G` without a precision shows the scale, and it never uses an exponent. `G0` and `G29` drop trailing zeros.
  const showsScale = !isCustom(compiled) && compiled.precision < 0 && isGeneral(compiled, profile);
  return showsScale ? layOutFixed(number, value.scale, info) : layOutExact(number, compiled, info, profile);
};
