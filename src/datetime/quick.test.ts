import fc from "fast-check";
import { expect, test } from "vitest";
import { INVARIANT_DATE_TIME_FORMAT } from "../culture/invariant.ts";
import { cultureNames, getCulture } from "../cultures.ts";
import { PROFILES } from "../profile.ts";
import { getTimeZone } from "../zones.ts";
import { DateOnly } from "./date-only.ts";
import { DateTime } from "./date-time.ts";
import { DateTimeOffset } from "./date-time-offset.ts";
import { readFreeForm } from "./parse/free-form.ts";
import { quickFreeForm } from "./parse/quick.ts";
import { readSpan } from "./parse/span.ts";
import { readExactSpan } from "./parse/span-exact.ts";
import { INVARIANT_PATTERNS } from "./patterns.ts";
import { quickSpan } from "./span-quick.ts";
import { stampOfTicks, ticksOf } from "./stamp.ts";
import { TimeOnly } from "./time-only.ts";
import { TimeSpan } from "./time-span.ts";

const sample = (values, numRuns) => fc.sample(fc.noBias(values), { seed: 1, numRuns });
const ticks = fc
  .tuple(fc.bigInt(10n ** 12n, 3155n * 10n ** 15n), fc.bigInt(0n, 8n))
  .map(([all, cut]) => all - (all % 10n ** cut));
const requestIn = (name) => ({
  info: getCulture(name).dateTimeFormat,
  cultureName: name,
  styles: 0,
  profile: PROFILES.net10,
  keepsOffset: false,
  options: undefined,
});

test("each format that is written out gives the text of its pattern", () => {
  const { shortDatePattern, longTimePattern } = INVARIANT_DATE_TIME_FORMAT;
  const general = `${shortDatePattern} ${longTimePattern}`;
  const options = { timeZone: { id: "Test", offsetAt: () => -210 } };
  for (const [count, kind] of sample(fc.tuple(ticks, fc.constantFrom("Utc", "Local", "Unspecified")), 2000)) {
    const value = DateTime.fromTicks(count, kind, options);
    const offset = DateTimeOffset.fromTicks(count, TimeSpan.fromMinutes(Number(count % 1681n) - 840));
    const same = (own, format, pattern) => expect(own.toString(format)).toBe(own.toString(pattern));
    for (const [letter, pattern] of Object.entries({ ...INVARIANT_PATTERNS, G: general })) same(value, letter, pattern);
    same(offset, "", `${general} zzz`);
    same(DateOnly.fromDateTime(value), "o", "yyyy-MM-dd");
    same(TimeOnly.fromDateTime(value), "o", "HH:mm:ss.fffffff");
    expect(value.toJSON()).toBe(value.toString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK"));
  }
});

test("a text is the same wherever the writer has to make room", () => {
  const value = DateTime.fromParts({ year: 2009, month: 6, day: 15, hour: 13 });
  for (let length = 0; length < 80; length++) {
    const before = "-".repeat(length);
    expect(value.toString(`${before}yyyy MMMM HH ffff..F''F`)).toBe(`${before}2009 June 13 0000`);
  }
});

test("a zone that formats a date itself spoils no text", () => {
  const timeZone = { id: "Test", offsetAt: () => DateTime.maxValue.toString("D").length - 24 };
  const value = DateTime.fromParts({ year: 2009, month: 6, day: 15, kind: "Local" }, { timeZone });
  expect(value.toString("yyyy zzz K")).toBe("2009 +00:00 +00:00");
});

test("free-form text that is read as it comes says what the grammar makes of it, in every culture", () => {
  const date =
    /(20\d\d[-/.]1?\d[-/.][012]?\d|[01]?\d[-/.][012]?\d[-/.]14\d\d|[12]\d\d\d-0\d-1\d|0\d\/0\d\/20\d\d|\d\.\d\.1999)/
      .source;
  const time = /[012]?\d:[0-6]\d(:[0-6]\d(\.\d{0,9})?)?( AM| pm|\u202fPM| 午後|Z|\+02:00| 1| )?/.source;
  const texts = fc.stringMatching(new RegExp(`^(${date}|${time}|${date}[ T]${time})$`));
  const inputs = sample(fc.tuple(texts, fc.constantFrom(...cultureNames).map(requestIn)), 40_000);
  const answered = inputs.filter((input) => quickFreeForm(...input));
  const said = (read) => (input) => JSON.stringify(read(...input));
  expect(answered.filter((input) => said(quickFreeForm)(input) !== said(readFreeForm)(input))).toEqual([]);
  expect(answered.length).toBeGreaterThan(inputs.length / 10);
});

test("a span in the usual shape is the one that Parse, the format c and JSON find", () => {
  const texts = sample(fc.stringMatching(/^-?(\d{0,8}\.)?[012:]\d:[0-6]\d[:.][0-6]\d(\.\d{0,8})?$/), 10_000);
  const answered = texts.filter(quickSpan);
  for (const text of answered) {
    // The space, and the 0, keep each from the quick path.
    const others = [
      readSpan(text, "any", requestIn("de-DE")),
      readExactSpan(`${text} `, "c", requestIn("")),
      TimeSpan.fromJSON(text.replace(":", ":0")).extent,
    ];
    expect(others).toEqual(others.map(() => quickSpan(text)));
  }
  expect(answered.length).toBeGreaterThan(texts.length / 10);
});

test("any Int64 of ticks becomes days and a rest, and back", () => {
  const nearMidnight = fc
    .tuple(fc.bigInt(-10_675_199n, 10_675_199n), fc.bigInt(-2n, 2n))
    .map(([days, nudge]) => days * 864_000_000_000n + nudge);
  for (const count of sample(fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), nearMidnight), 10_000)) {
    const stamp = stampOfTicks(count);
    expect([ticksOf(stamp), stamp.tickOfDay >= 0 && stamp.tickOfDay < 864e9]).toEqual([count, true]);
    expect(ticksOf(stampOfTicks(Number(count)))).toBe(BigInt(Number(count)));
  }
});

test("a far day has the offsets that Intl gives for that very day, in every zone", () => {
  const hours = sample(fc.tuple(fc.integer({ min: 2090, max: 9999 }), fc.constantFrom(2, 9), fc.nat(40 * 24)), 60);
  const instants = hours.map(([year, month, hour]) => Date.UTC(year, month, 1, hour));
  for (const timeZone of Intl.supportedValuesOf("timeZone")) {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    const textAt = (instant) => format.format(instant).split("GMT")[1];
    const minutesAt = (instant) => {
      const [, sign, whole = 0, minutes = 0] = /(\D)(\d+):(\d+)/.exec(textAt(instant)) ?? [];
      return (sign === "+" ? 1 : -1) * (60 * whole + +minutes) + 0;
    };
    expect(instants.map((instant) => getTimeZone(timeZone).offsetAt(instant))).toEqual(instants.map(minutesAt));
    expect(textAt(Date.UTC(100, 0))).toBe(textAt(Date.UTC(1800, 0, 2)));
  }
});
