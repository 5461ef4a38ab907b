import type { NumberFormat } from "../culture/culture.ts";
import type { Digits } from "../digits/digits.ts";
import { layOutCustom } from "./custom-layout.ts";
import type { FormatProfile } from "./profile.ts";
import { isCustom, type NumericFormat, type Specifier } from "./specifier.ts";
import { layOutGeneral, layOutPlaces, placesOf } from "./standard.ts";

/** What decimal and the integer types share: all their digits are known, and ties go away from zero. */
export function layOutExact(number: Digits, format: NumericFormat, info: NumberFormat, profile: FormatProfile): string {
  if (isCustom(format)) return layOutCustom(number, format, info, profile);
  if (!isGeneral(format, profile)) return layOutPlaces(number, format, placesOf(format, info), info);
  return layOutGeneral(number, format.precision > 0 ? format.precision : Infinity, format.lowerCase, info);
}

export function isGeneral({ letter }: Specifier, profile: FormatProfile): boolean {
  return letter === "G" || (letter === "R" && profile.roundTripForAllTypes);
}
