import { checkInt32, checkString, outOfRange, wrongType } from "../arguments.ts";
import { CALENDAR_TABLE_KEYS, readCalendarTable } from "./calendar-from-json.ts";
import type { DateTimeFormat } from "./culture.ts";
import { INVARIANT_DATE_TIME_FORMAT } from "./invariant.ts";
import { membersOf } from "./json-members.ts";

export const DATE_PROPERTIES: readonly string[] = [
  .../* @__PURE__ */ Object.keys(INVARIANT_DATE_TIME_FORMAT),
  "gregorian",
  "calendarTable",
];

/** .NET serialises a calendar without its name. Its first day tells these apart. */
const CALENDARS_BY_FIRST_DAY: Readonly<Record<string, string>> = {
  "0001-01-01": "GregorianCalendar",
  "0622-03-22": "PersianCalendar",
  "1900-04-30": "UmAlQuraCalendar",
};
/** The Thai calendar is the Gregorian one 543 years on, and so is its window for two-digit years. */
const LEAST_THAI_YEAR_MAX = 2500;

export function readDateTimeFormat(given: Readonly<Record<string, unknown>>, base: DateTimeFormat): DateTimeFormat {
  const { gregorian, calendarTable, calendar = base.calendar, ...members } = given;
  const { calendarTable: inherited, ...format }: DateTimeFormat = {
    ...base,
    ...(typeof calendar === "string" ? { calendar } : readCalendar(calendar)),
    ...Object.fromEntries(Object.entries(members).map(([name, value]) => [name, readProperty(name, value)])),
    ...(gregorian ? { gregorian: readDateTimeFormat(membersOf("gregorian", gregorian, DATE_PROPERTIES), base) } : {}),
  };
  if (calendarTable === undefined)
    return inherited?.name === format.calendar ? { ...format, calendarTable: inherited } : format;
  return {
    ...format,
    calendarTable: readCalendarTable(membersOf("calendarTable", calendarTable, CALENDAR_TABLE_KEYS)),
  };
}

function readCalendar(serialised: unknown): Pick<DateTimeFormat, "calendar" | "twoDigitYearMax"> {
  const members = membersOf("calendar", serialised, [
    "minSupportedDateTime",
    "maxSupportedDateTime",
    "twoDigitYearMax",
  ]);
  const firstDay = checkString("calendar.minSupportedDateTime", members.minSupportedDateTime as string).slice(0, 10);
  const twoDigitYearMax = checkInt32("calendar.twoDigitYearMax", members.twoDigitYearMax as number);
  if (!Object.hasOwn(CALENDARS_BY_FIRST_DAY, firstDay))
    throw outOfRange(
      "calendar.minSupportedDateTime",
      "that of the Gregorian, Thai, Persian or Um al-Qura calendar",
      firstDay,
    );
  const isThai = twoDigitYearMax >= LEAST_THAI_YEAR_MAX && firstDay === "0001-01-01";
  return { calendar: isThai ? "ThaiBuddhistCalendar" : (CALENDARS_BY_FIRST_DAY[firstDay] as string), twoDigitYearMax };
}

function readProperty(name: string, value: unknown): unknown {
  if (name === "twoDigitYearMax") return checkInt32(name, value as number);
  if (!/(Names|Patterns)$/.test(name)) return checkString(name, value as string);
  // .NET lists a thirteenth month, which is empty in the calendars supported here.
  const count = name.endsWith("Patterns") ? undefined : /day/i.test(name) ? 7 : 12;
  if (!Array.isArray(value) || value.length < (count ?? 0))
    throw wrongType(name, count ? `an array of ${count} names` : "an array of patterns", value);
  return value.slice(0, count).map((item: string) => checkString(`Each of ${name}`, item));
}
