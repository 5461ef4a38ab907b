import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  DateOnly,
  DateTime,
  DateTimeOffset,
  Decimal,
  stringFormat,
  TimeOnly,
  TimeSpan,
  toTemporal,
  UnsupportedError,
} from "../index.ts";
import { getTimeZone, machineTimeZone } from "../zones.ts";
import { dateOfDayNumber, dayNumberOf, MAX_DAY_NUMBER, UNIX_EPOCH_DAY } from "./calendar.ts";

const timeZone = getTimeZone("Europe/Berlin");

const SAMPLES = [
  [Decimal, ["-1.50", "10", "9"].map(Decimal.from)],
  [DateTime, ["2024-01-01T00:00:00.0000001Z", "2024-03-01", "2024-02-01"].map(DateTime.fromJSON)],
  [
    DateTimeOffset,
    ["2024-01-01T12:00+14:00", "2024-01-01T01:00-02:00", "2024-01-01T02:00Z"].map(DateTimeOffset.fromJSON),
  ],
  [DateOnly, ["0999-01-01", "2024-10-01", "2024-09-01"].map(DateOnly.fromJSON)],
  [TimeOnly, ["00:00:00.5", "10:00:00", "09:00:00"].map(TimeOnly.fromJSON)],
  [TimeSpan, ["-10675199.02:48:05.4775808", "1.00:00:00", "23:00:00"].map(TimeSpan.fromJSON)],
];

describe.for(SAMPLES.map(([type, values]) => ({ name: type.name, type, values })))(
  "a $name",
  ({ name, type, values }) => {
    const [least, greatest, middle] = values;

    test("is revived from a structuredClone", () => {
      expect(structuredClone(values).map(type.from)).toStrictEqual(values);
    });

    test("is not made from the clone of another class, or from a damaged one", () => {
      for (const [other, [value]] of SAMPLES)
        if (other !== type) expect(() => type.from(structuredClone(value))).toThrow(TypeError);
      expect(() => type.from(JSON.parse(JSON.stringify(structuredClone(least)).replace(/:-?\d+/g, ":0.5")))).toThrow(
        TypeError,
      );
    });

    test("sorts with its class's compare", () => {
      expect(values.toSorted(type.compare)).toStrictEqual([least, middle, greatest]);
    });

    test("refuses a locale and an operator, and shows itself in the console", () => {
      expect(() => least.toLocaleString("de-DE")).toThrow("Use toString(format, { culture })");
      expect(() => least < greatest).toThrow(TypeError);
      expect(inspect(least)).toMatch(new RegExp(`^${name}\\([-\\d]`));
    });
  },
);

test("every day has the date that JavaScript gives it", () => {
  for (let dayNumber = 0; dayNumber <= MAX_DAY_NUMBER; dayNumber += dayNumber < 150_000 ? 1 : 97) {
    const { year, month, day } = dateOfDayNumber(dayNumber);
    const time = new Date(0).setUTCFullYear(year, month - 1, day);
    if (
      time !== (dayNumber - UNIX_EPOCH_DAY) * 864e5 ||
      dayNumberOf(year, month, day) !== dayNumber ||
      new Date(time).getUTCDate() !== day
    )
      expect.fail(`day ${dayNumber} is not ${year}-${month}-${day}`);
  }
  expect(dateOfDayNumber(MAX_DAY_NUMBER)).toEqual({ year: 9999, month: 12, day: 31 });
});

test("a TimeSpan keeps every count of ticks", () => {
  const anyTicks = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
  fc.assert(
    fc.property(
      anyTicks,
      (ticks) => void expect(TimeSpan.fromJSON(TimeSpan.fromTicks(ticks).toJSON()).ticks).toBe(ticks),
    ),
    { seed: 1 },
  );
});

describe("a local time", () => {
  const summer = DateTime.fromJSON("2024-10-27T00:30:00Z").toLocalTime({ timeZone });

  test("keeps its zone, and which of two it is", () => {
    expect([summer.toJSON(), stringFormat("{0:zzz}", [summer])]).toEqual(["2024-10-27T02:30:00+02:00", "+02:00"]);
    expect(summer.toDate().toISOString()).toBe("2024-10-27T00:30:00.000Z");
  });

  test("moves to another zone only when that is named", () => {
    expect(summer.toLocalTime()).toBe(summer);
    expect(summer.toLocalTime({ timeZone: getTimeZone("Asia/Tokyo") }).toJSON()).toBe("2024-10-27T09:30:00+09:00");
  });

  test("is revived only with its zone", () => {
    expect(DateTime.from(structuredClone(summer), { timeZone }).toJSON()).toBe(summer.toJSON());
    expect(() => DateTime.from(structuredClone(summer))).toThrow("timeZone must be the value's own, Europe/Berlin");
  });
});

test("a Date is on the day that it is in the zone", () => {
  const midnight = new Date("2024-03-06T23:00:00Z");
  expect([DateOnly.fromDate(midnight), DateOnly.fromDate(midnight, { timeZone })].map((day) => day.day)).toEqual([
    6, 7,
  ]);
  expect(DateOnly.fromJSON("2024-03-07").toDate({ timeZone })).toEqual(midnight);
  expect(DateTimeOffset.fromDate(midnight, { timeZone }).toJSON()).toBe("2024-03-07T00:00:00+01:00");
  expect(TimeOnly.fromDate(midnight, { timeZone })).toStrictEqual(TimeOnly.minValue);
});

test("the machine's zone counts only where it is asked for", () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  const offsets = [undefined, machineTimeZone()].map((own) =>
    DateTime.fromJSON("2024-01-01").toString("zzz", { timeZone: own }),
  );
  vi.unstubAllEnvs();
  expect(offsets).toEqual(["+00:00", "+09:00"]);
});

test("the short and long strings are the standard formats", () => {
  const date = DateTime.fromJSON("2024-03-07T13:05:09");
  const texts = [date.toShortDateString(), date.toLongDateString(), date.toShortTimeString(), date.toLongTimeString()];
  expect(texts).toEqual([..."dDtT"].map((format) => date.toString(format)));
  const [day, time] = [DateOnly.fromDateTime(date), TimeOnly.fromDateTime(date)];
  expect([day.toShortDateString(), day.toLongDateString(), time.toShortTimeString(), time.toLongTimeString()]).toEqual(
    texts,
  );
});

test.each([
  [
    () => getTimeZone("Europe/Berln"),
    'name must be an IANA time zone, such as "Europe/Berlin", but is "Europe/Berln".',
  ],
  [
    () => DateTime.minValue.toLocalTime({ timeZone: "Europe/Berlin" }),
    'timeZone must be a zone from "dotnet-parity/zones"',
  ],
  [() => TimeSpan.fromParts({ hour: 1 }), 'parts has the unknown key "hour".'],
  [() => new DateOnly(2024, 3, 7), "Make a DateOnly with DateOnly.fromParts"],
  [() => new TimeSpan(1, 2, 3), "Make a TimeSpan with TimeSpan.fromParts"],
  [() => DateTime.minValue.compare(DateTimeOffset.minValue), "other must be a DateTime"],
  [() => DateTime.minValue.add(5), "span must be a TimeSpan, but is 5."],
  [() => toTemporal(DateOnly.minValue, {}), "This engine has no Temporal."],
])("%s is refused clearly", (call, message) => {
  expect(call).toThrow(message);
});

test("the legacy profile refuses what it has no model of", () => {
  expect(() => TimeSpan.zero.toString("c", { profile: "legacy" })).toThrow(UnsupportedError);
});
