import type { NumberFormat } from "../culture/culture.ts";
import { checkResultLength } from "../limits.ts";
import { entryFor, type FormatOptions, type FormatOrOptions, formatIn, numberFormatIn, optionsIn } from "../options.ts";
import type { FormatProfile } from "./profile.ts";
import { FORMAT_PROFILES } from "./profile.ts";

/** One number type's `ToString(format, provider)`, for arguments that have been checked. */
export type Formatter<Value> = (value: Value, format: string, info: NumberFormat, profile: FormatProfile) => string;

/** Calls a formatter with the arguments of a public function. */
export function applyFormatter<Value>(
  formatter: Formatter<Value>,
  value: Value,
  format: FormatOrOptions | undefined,
  options: FormatOptions | undefined,
): string {
  const given = optionsIn(format, options);
  const profile = entryFor(given, FORMAT_PROFILES);
  const text = formatter(value, formatIn(format), numberFormatIn(given), profile);
  checkResultLength(text.length);
  return text;
}
