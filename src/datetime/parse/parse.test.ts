import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { disagreements } from "../../../test/ask.ts";
import { lacksSdk } from "../../../test/requirements.ts";
import { cultureNames, getCulture } from "../../cultures.ts";
import * as everything from "../../index.ts";
import { getTimeZone } from "../../zones.ts";

const library = { ...everything };
const { DotNetException, UnsupportedError, parseDateTime, parseDateTimeExact, tryParseDateTime } = library;
const TYPES = ["DateTime", "DateTimeOffset", "DateOnly", "TimeOnly", "TimeSpan"];
const clock = () => new Date("2031-05-06T22:30:00Z");

test("what a text lacks comes from the caller's clock, in the caller's zone", () => {
  const timeZone = getTimeZone("Asia/Tokyo");
  const read = (text, options) => parseDateTime(text, { clock, ...options }).toJSON();
  expect([read("10:15"), read("10:15", { timeZone }), read("March 7")]).toEqual([
    "2031-05-06T10:15:00",
    "2031-05-07T10:15:00",
    "2031-03-07T00:00:00",
  ]);
  const universal = { timeZone, styles: "AssumeUniversal, AdjustToUniversal" };
  expect([read("10:15", universal), read("10:15", { ...universal, profile: "net9" })]).toEqual([
    "2031-05-06T10:15:00Z",
    "2031-05-07T10:15:00Z",
  ]);
});

test("the clock is not asked for a whole date", () => {
  const spy = vi.fn(clock);
  parseDateTime("2024-03-07 10:15", { clock: spy });
  expect(spy).not.toHaveBeenCalled();
});

test("a refusal names the text, the culture and the formats", () => {
  expect(() => parseDateTimeExact("7.3.", ["d", "D"], { culture: getCulture("de-DE") })).toThrow(
    '"7.3." is not a valid DateTime in de-DE with the format "d" or "D".',
  );
  expect(tryParseDateTime("7.3.x")).toBeUndefined();
});

test("a Japanese era is refused as unsupported, and never read as a Gregorian year", () => {
  expect(() => tryParseDateTime("令和6年3月7日", { culture: getCulture("ja-JP") })).toThrow(UnsupportedError);
});

test("no text gives anything but a value or one of the library's errors", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."0123456789 :/.-+,TZ#'\"\\%dMyHhmsfFtzKg\0年月", "PM", "Jan", "2024", "GMT"),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const text = fc.string({ unit, maxLength: 14 });
  const call = fc.record({
    type: fc.constantFrom(...TYPES),
    name: fc.constantFrom("", ...cultureNames),
    styles: fc.nat(255),
    format: fc.option(text),
  });
  const property = fc.property(text, call, (given, { type, name, styles, format }) => {
    const options = { culture: getCulture(name), styles: styles % 3 === 0 ? styles : 0, clock };
    try {
      const value =
        format === null
          ? library[`parse${type}`](given, options)
          : library[`parse${type}Exact`](given, format, options);
      expect(library[type].fromJSON(value.toJSON())).toBeInstanceOf(library[type]);
    } catch (error) {
      if (!(error instanceof DotNetException || error instanceof UnsupportedError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

// With quadratic work, any of these would time out.
test.each([" ", ",", "1", "0", "\0", "#", "1:", "1PM ", "AD ", "\u200f", "'", "+1"])(
  "a text of 100,000 times %j is read to its end",
  (piece) => {
    const long = piece.repeat(100_000);
    for (const type of ["DateTime", "TimeSpan"])
      for (const text of [long, `2024-03-07 1:2:3.${long}x`]) {
        expect(library[`tryParse${type}`](`${text}?`)).toBeUndefined();
        expect(library[`tryParse${type}Exact`](`${text}?`, ["G", "c", long], { styles: 1 })).toBeUndefined();
      }
  },
);

test.skipIf(lacksSdk)("every row of up to four pieces is read as .NET reads it", async () => {
  const pieces = (number) => [
    ...["", "/", ":", "PM ", "月", "時"].map((after) => number + (after || " ")),
    "2020 ",
    "2020/",
    "Feb ",
  ];
  const longer = (texts, number) => texts.flatMap((text) => pieces(number).map((piece) => text + piece));
  const rows = [[""]];
  for (const number of [3, 4, 5, 6]) rows.push(longer(rows.at(-1), number));
  const texts = rows.flat();
  const cases = ["en-US", "fi-FI"].flatMap((culture) =>
    texts.map((text) => ({
      op: "parse",
      type: "datetime",
      text: text.replace(/[ /:]$/, ""),
      styles: "NoCurrentDateDefault",
      culture,
    })),
  );
  expect(await disagreements(cases)).toEqual([]);
});

// These forms have readers of their own, and a random near miss seldom hits one given place.
test.skipIf(lacksSdk)("every text one edit away from a fixed form is read as .NET reads it", async () => {
  const edits = (text) =>
    [...text].flatMap((unit, index) =>
      ["", unit + unit, ..."09 :+-.Zaſ٣\0"].map((other) => text.slice(0, index) + other + text.slice(index + 1)),
    );
  const roundTrips = ["", "Z", "+02:00", "-2:30"].map((offset) => `2009-06-15T13:45:30.5000000${offset}`);
  const forms = [...roundTrips.map((text) => ["o", text]), ["r", "Sun, 13 Sep 2009 13:45:30 GMT"]];
  const cases = ["datetime", "datetimeoffset"].flatMap((type) =>
    forms.flatMap(([format, form]) =>
      edits(form).flatMap((text) => [
        { op: "parseExact", type, text, format },
        { op: "fromJson", type, text },
        { op: "parse", type, text, styles: type === "datetime" ? "NoCurrentDateDefault" : "None" },
      ]),
    ),
  );
  expect(await disagreements(cases)).toEqual([]);
});
