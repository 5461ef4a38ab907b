import { checkString, outOfRange, wrongType } from "../arguments.ts";
import type { Culture, DateTimeFormat, NumberFormat } from "./culture.ts";
import { customizeCulture } from "./customize.ts";
import { INVARIANT_DATE_TIME_FORMAT, INVARIANT_NUMBER_FORMAT, invariantCulture } from "./invariant.ts";

/**
 * A culture from JSON text or its parsed value: a serialised `NumberFormatInfo`, or what `parity culture` prints.
 * Keys may be in any letter case. What the JSON leaves out comes from `base`.
 */
export function cultureFromJson(json: unknown, base: Culture = invariantCulture): Culture {
  const members = membersOf("json", typeof json === "string" ? JSON.parse(json.replace(/^\uFEFF/, "")) : json);
  const numbers = members.has("numberformat") ? membersOf("numberFormat", members.get("numberformat")) : members;
  const overrides = pick(numbers, Object.keys(INVARIANT_NUMBER_FORMAT));
  if (overrides.length === 0) throw outOfRange("json", "an object with properties of NumberFormatInfo", json);
  const dates = members.get("datetimeformat");
  return {
    name: checkString("name", (members.get("name") ?? base.name) as string),
    numberFormat: customizeCulture(base, Object.fromEntries(overrides) as Partial<NumberFormat>).numberFormat,
    dateTimeFormat: dates === undefined ? base.dateTimeFormat : readDateTimeFormat(dates, base.dateTimeFormat),
  };
}

function membersOf(name: string, value: unknown): Map<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw wrongType(name, "an object", value);
  return new Map(Object.entries(value).map(([key, member]) => [key.toLowerCase(), member]));
}

function pick(members: Map<string, unknown>, properties: string[]): [string, unknown][] {
  return properties
    .filter((name) => members.has(name.toLowerCase()))
    .map((name) => [name, members.get(name.toLowerCase())]);
}

function readDateTimeFormat(json: unknown, base: DateTimeFormat): DateTimeFormat {
  const members = membersOf("dateTimeFormat", json);
  const properties = pick(members, Object.keys(INVARIANT_DATE_TIME_FORMAT)).map(([name, value]) => [
    name,
    name.endsWith("Names") ? readNames(name, value) : checkString(name, value as string),
  ]);
  const gregorian = members.get("gregorian");
  return {
    ...base,
    ...Object.fromEntries(properties),
    ...(gregorian ? { gregorian: readDateTimeFormat(gregorian, base) } : {}),
  };
}

// .NET lists a thirteenth month, which is empty in the calendars supported here.
function readNames(property: string, value: unknown): string[] {
  const count = /day/i.test(property) ? 7 : 12;
  if (!Array.isArray(value) || value.length < count) throw wrongType(property, `an array of ${count} names`, value);
  return value.slice(0, count).map((name: string) => checkString(`Each of ${property}`, name));
}
