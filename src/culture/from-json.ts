import { checkString, outOfRange, quote, wrongType } from "../arguments.ts";
import { CALENDAR_TABLE_KEYS, readCalendarTable } from "./calendar-from-json.ts";
import type { Culture, DateTimeFormat, NumberFormat } from "./culture.ts";
import { customizeCulture } from "./customize.ts";
import { INVARIANT_DATE_TIME_FORMAT, INVARIANT_NUMBER_FORMAT, invariantCulture } from "./invariant.ts";
import { meantBy } from "./misspelling.ts";

/**
 * A culture from JSON text or its parsed value: a serialised `NumberFormatInfo`, or what `parity culture` prints.
 * Keys may be in any letter case. What the JSON leaves out comes from `base`. A key that is nearly a property's name
 * is a TypeError; any other is ignored, since .NET serialises more than formatting reads.
 */
export function cultureFromJson(json: unknown, base: Culture = invariantCulture): Culture {
  const numberProperties = Object.keys(INVARIANT_NUMBER_FORMAT);
  const parsed = typeof json === "string" ? JSON.parse(json.replace(/^\uFEFF/, "")) : json;
  const { name, numberFormat, dateTimeFormat, ...loose } = membersOf("json", parsed, [
    ...["name", "numberFormat", "dateTimeFormat"],
    ...numberProperties,
  ]);
  const overrides = {
    ...loose,
    ...(numberFormat === undefined ? {} : membersOf("numberFormat", numberFormat, numberProperties)),
  };
  if (Object.keys(overrides).length === 0)
    throw outOfRange("json", "an object with properties of NumberFormatInfo", json);
  return {
    name: checkString("name", (name ?? base.name) as string),
    numberFormat: customizeCulture(base, overrides as Partial<NumberFormat>).numberFormat,
    dateTimeFormat:
      dateTimeFormat === undefined ? base.dateTimeFormat : readDateTimeFormat(dateTimeFormat, base.dateTimeFormat),
  };
}

/** The members that have one of the known names, under that name. */
function membersOf(what: string, value: unknown, known: readonly string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw wrongType(what, "an object", value);
  const members: Record<string, unknown> = {};
  for (const [key, member] of Object.entries(value)) {
    const name = known.find((candidate) => candidate.toLowerCase() === key.toLowerCase());
    const meant = name ?? meantBy(key, known);
    if (name !== undefined) members[name] = member;
    else if (meant !== undefined)
      throw new TypeError(`${what} has the unknown key ${quote(key)}. Did you mean "${meant}"?`);
  }
  return members;
}

function readDateTimeFormat(json: unknown, base: DateTimeFormat): DateTimeFormat {
  const { gregorian, calendarTable, ...members } = membersOf("dateTimeFormat", json, [
    ...Object.keys(INVARIANT_DATE_TIME_FORMAT),
    "gregorian",
    "calendarTable",
  ]);
  const properties = Object.entries(members).map(([name, value]) => [
    name,
    name.endsWith("Names") ? readNames(name, value) : checkString(name, value as string),
  ]);
  const { calendarTable: inherited, ...format }: DateTimeFormat = {
    ...base,
    ...Object.fromEntries(properties),
    ...(gregorian ? { gregorian: readDateTimeFormat(gregorian, base) } : {}),
  };
  if (calendarTable === undefined)
    return inherited?.name === format.calendar ? { ...format, calendarTable: inherited } : format;
  return {
    ...format,
    calendarTable: readCalendarTable(membersOf("calendarTable", calendarTable, CALENDAR_TABLE_KEYS)),
  };
}

// .NET lists a thirteenth month, which is empty in the calendars supported here.
function readNames(property: string, value: unknown): string[] {
  const count = /day/i.test(property) ? 7 : 12;
  if (!Array.isArray(value) || value.length < count) throw wrongType(property, `an array of ${count} names`, value);
  return value.slice(0, count).map((name: string) => checkString(`Each of ${property}`, name));
}
