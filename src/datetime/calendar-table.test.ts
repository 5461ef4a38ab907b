import { describe, expect, test } from "vitest";
import { getCulture } from "../cultures.ts";
import { cultureFromJson, customizeCulture, DateTime, UnsupportedError } from "../index.ts";

const [faIR, arSA] = [getCulture("fa-IR"), getCulture("ar-SA")];
const show = (day, culture) => DateTime.fromJSON(day).toString("yyyy-MM-dd", { culture });

test.each([
  ["fa-IR", "0622-03-22", "0001-01-01"],
  ["fa-IR", "2025-03-20", "1403-12-30"],
  ["fa-IR", "2025-03-21", "1404-01-01"],
  ["fa-IR", "9999-12-31", "9378-10-13"],
  ["ar-SA", "1900-04-30", "1318-01-01"],
  ["ar-SA", "2077-11-16", "1500-12-30"],
])("in %s, %s is %s", (name, day, expected) => {
  expect(show(day, getCulture(name))).toBe(expected);
});

test("a date outside the calendar is refused with the calendar's range", () => {
  expect(() => show("2077-11-17", arSA)).toThrow(
    "The UmAlQuraCalendar runs from 1900-04-30 to 2077-11-16, but the date is 2077-11-17.",
  );
});

test("overrides keep the calendar", () => {
  expect(show("2025-03-21", customizeCulture(faIR, { negativeSign: "~" }))).toBe("1404-01-01");
});

describe("a culture from JSON", () => {
  const withDates = (dateTimeFormat, base) => cultureFromJson({ negativeSign: "-", dateTimeFormat }, base);

  test.each([faIR, arSA])("carries the calendar of $name", (culture) => {
    expect(cultureFromJson(JSON.stringify(culture))).toEqual(culture);
  });

  test("takes the table from a base with the same calendar", () => {
    expect(show("2025-03-21", withDates({ calendar: "PersianCalendar" }, faIR))).toBe("1404-01-01");
  });

  test("may change to the Gregorian calendar", () => {
    expect(show("2025-03-21", withDates({ calendar: "GregorianCalendar" }, faIR))).toBe("2025-03-21");
  });

  test.each([undefined, arSA])("says what to do if nothing has the table", (base) => {
    const format = () => show("2025-03-21", withDates({ calendar: "PersianCalendar" }, base));
    expect(format).toThrow(UnsupportedError);
    expect(format).toThrow("give cultureFromJson a base that has it");
  });

  test.each([
    [{ extraDays: "0" }, "calendarTable.extraDays must be"],
    [{ shortestMonths: [] }, "calendarTable.shortestMonths must be an array of 12 lengths"],
    [{ varyingMonths: [13] }, "calendarTable.varyingMonths[0] must be from 1 to 12"],
    [{ lastDay: 0 }, "calendarTable.lastDay must be from"],
    [{ firstDay: undefined }, "calendarTable.firstDay must be"],
  ])("is refused with %j in its table", (damage, message) => {
    expect(() => withDates({ calendarTable: { ...faIR.dateTimeFormat.calendarTable, ...damage } })).toThrow(message);
  });
});
