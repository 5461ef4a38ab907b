import { checkString, outOfRange } from "../arguments.ts";
import type { Culture, NumberFormat } from "./culture.ts";
import { customizeCulture } from "./customize.ts";
import { DATE_PROPERTIES, readDateTimeFormat } from "./dates-from-json.ts";
import { INVARIANT_NUMBER_FORMAT, invariantCulture } from "./invariant.ts";
import { membersOf } from "./json-members.ts";

/**
 * A culture from JSON text or its parsed value: a serialised `NumberFormatInfo` or `DateTimeFormatInfo`, or both as
 * `parity culture` prints them. Keys may be in any letter case. What the JSON leaves out comes from `base`. A key that
 * is nearly a property's name is a TypeError; any other is ignored, since .NET serialises more than the library reads.
 */
export function cultureFromJson(json: unknown, base: Culture = invariantCulture): Culture {
  const numberProperties = Object.keys(INVARIANT_NUMBER_FORMAT);
  // Alone, that one is more likely a slip for numberDecimalSeparator.
  const dateProperties = DATE_PROPERTIES.filter((property) => property !== "decimalSeparator");
  const parsed = typeof json === "string" ? JSON.parse(json.replace(/^\uFEFF/, "")) : json;
  const { name, numberFormat, dateTimeFormat, ...loose } = membersOf("json", parsed, [
    ...["name", "numberFormat", "dateTimeFormat"],
    ...numberProperties,
    ...dateProperties,
  ]);
  const gather = (part: string, nested: unknown, properties: readonly string[]) => ({
    ...Object.fromEntries(Object.entries(loose).filter(([key]) => properties.includes(key))),
    ...(nested === undefined ? {} : membersOf(part, nested, properties)),
  });
  const numbers = gather("numberFormat", numberFormat, numberProperties);
  const dates = gather("dateTimeFormat", dateTimeFormat, DATE_PROPERTIES);
  const hasDates = Object.keys(dates).length > 0;
  if (Object.keys(numbers).length === 0 && !hasDates)
    throw outOfRange("json", "an object with properties of NumberFormatInfo or DateTimeFormatInfo", json);
  return {
    name: checkString("name", (name ?? base.name) as string),
    numberFormat: customizeCulture(base, numbers as Partial<NumberFormat>).numberFormat,
    dateTimeFormat: hasDates ? readDateTimeFormat(dates, base.dateTimeFormat) : base.dateTimeFormat,
  };
}
