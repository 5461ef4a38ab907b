import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { cultureNames, getCulture } from "../cultures.ts";
import { DateTime } from "../index.ts";

const date = DateTime.fromParts({ year: 2024, month: 3, day: 7, hour: 13, minute: 5 });

test("a Date goes there and back", () => {
  const dates = fc.date({
    min: new Date("0001-01-01T00:00:00Z"),
    max: new Date("9999-12-31T23:59:59Z"),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(dates, (given) => {
      expect(DateTime.fromDate(given).toDate()).toEqual(given);
      expect(DateTime.fromDate(given).toString("yyyy-MM-ddTHH:mm:ss.fffK")).toBe(given.toISOString());
    }),
    { seed: 1 },
  );
});

test("JSON keeps every tick and the kind", () => {
  const ticks = fc.bigInt({ min: 0n, max: DateTime.maxValue.ticks });
  fc.assert(
    fc.property(ticks, fc.constantFrom("Utc", "Unspecified"), (count, kind) => {
      const read = DateTime.fromJSON(JSON.parse(JSON.stringify(DateTime.fromTicks(count, kind))));
      expect([read.ticks, read.kind]).toEqual([count, kind]);
    }),
    { seed: 1 },
  );
});

test("the machine's time zone changes nothing", () => {
  const results = ["UTC", "Asia/Kathmandu", "America/Los_Angeles"].map((zone) => {
    vi.stubEnv("TZ", zone);
    return [date.toString("U"), date.toString("zzz"), date.toDate().getTime(), date.toFileTimeUtc()];
  });
  vi.unstubAllEnvs();
  expect(results).toEqual([results[0], results[0], results[0]]);
});

test("every culture formats a date in its own calendar", () => {
  const years = { GregorianCalendar: 2024, ThaiBuddhistCalendar: 2567, PersianCalendar: 1402, UmAlQuraCalendar: 1445 };
  for (const culture of cultureNames.map(getCulture))
    expect(date.toString("D", { culture })).toContain(`${years[culture.dateTimeFormat.calendar]}`);
});

test("the console shows it, and operators refuse it", () => {
  expect(inspect(date)).toBe("DateTime(2024-03-07T13:05:00.0000000)");
  expect(() => date < DateTime.maxValue).toThrow("Use compare()");
});
