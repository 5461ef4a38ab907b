import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { expect, onTestFinished, test } from "vitest";
import { readRecorded } from "../harness/corpus/recorded.ts";
import { inPackage } from "../harness/files/package-root.ts";
import { verdictOf } from "../harness/operations/verdict.ts";
import { getCulture } from "../src/cultures.ts";
import { launchChromium, openPage } from "./browser.ts";
import { lacksChromium } from "./requirements.ts";
import { Workspace } from "./workspace.ts";

/** What a user's bundler makes of a module, for a browser. An import of anything from Node fails it. */
async function bundle(code) {
  const here = Workspace.forTest({ "main.js": code }).linkPackage();
  const { output } = await build({
    input: here.path("main.js"),
    platform: "browser",
    write: false,
    onLog: (_level, log) => expect.fail(log.message),
    output: { format: "iife", minify: true },
  });
  return output[0].code;
}

const ONLY_DOUBLES = 'import { formatDouble } from "dotnet-parity"; globalThis.format = formatDouble;';

test("formatDouble alone is at most 6 kB, minified and gzipped", async () => {
  expect(gzipSync(await bundle(ONLY_DOUBLES)).length).toBeLessThanOrEqual(6000);
});

test("a culture adds only its own data", async () => {
  const code = await bundle(`${ONLY_DOUBLES} import deDE from "dotnet-parity/cultures/de-DE"; globalThis.de = deDE;`);
  expect(code).toContain("Dezember");
  expect(code.length - (await bundle(ONLY_DOUBLES)).length).toBeLessThan(2500);
});

test("a bundle that formats dates holds neither their parsers nor Intl", async () => {
  const marks = ["Japanese and the Taiwanese", "AssumeUniversal", "Intl."];
  const marksIn = async (names, entry = "") => {
    const code = await bundle(`import { ${names} } from "dotnet-parity${entry}"; globalThis.all = [${names}];`);
    return marks.filter((mark) => code.includes(mark));
  };
  expect(await marksIn("DateTime, DateTimeOffset, DateOnly, TimeOnly, TimeSpan, stringFormat")).toEqual([]);
  expect([...(await marksIn("parseDateTime")), ...(await marksIn("getTimeZone", "/zones"))]).toEqual(marks);
});

test.skipIf(lacksChromium)("times go to Chromium's Temporal and back", async () => {
  const code =
    await bundle(`import * as library from "dotnet-parity"; import { getTimeZone } from "dotnet-parity/zones";
    const { DateTime, DateTimeOffset, DateOnly, TimeOnly, TimeSpan, toTemporal, fromTemporal } = library;
    const utc = DateTime.fromJSON("2024-10-27T00:30:00.1234567Z");
    const values = [utc, utc.toLocalTime({ timeZone: getTimeZone("Europe/Berlin") }), DateTime.minValue,
      DateTimeOffset.fromJSON("2024-03-07T01:00-03:30"), DateOnly.maxValue, TimeOnly.maxValue, TimeSpan.minValue];
    globalThis.trips = values.map((value) => [String(toTemporal(value)), fromTemporal(toTemporal(value)).toJSON() === value.toJSON()]);
    globalThis.others = [Temporal.Duration.from({ minutes: 90, nanoseconds: 199 }), Temporal.PlainDate.from("2024-03-07").withCalendar("hebrew"), Temporal.Duration.from({ months: 1 })]
      .map((value) => { try { return fromTemporal(value).toJSON(); } catch (error) { return error.name; } });`);
  const here = Workspace.forTest({ "index.html": `<meta charset="utf-8"><script>${code}</script>` });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, here.path("index.html"));
  expect(await page.evaluate(() => [globalThis.trips, globalThis.others])).toEqual([
    [
      "2024-10-27T00:30:00.1234567Z",
      "2024-10-27T02:30:00.1234567+02:00[Europe/Berlin]",
      "0001-01-01T00:00:00",
      "2024-03-07T01:00:00-03:30[-03:30]",
      "9999-12-31",
      "23:59:59.9999999",
      "-P10675199DT2H48M5.4775808S",
    ].map((text) => [text, true]),
    ["01:30:00.0000001", "2024-03-07", "RangeError"],
  ]);
});

test.each([
  ["th-TH", []],
  ["fa-IR", ["fa-IR"]],
  ["ar-SA", ["ar-SA"]],
])("dates in %s bring in no calendar table but that culture's own", async (name, expected) => {
  const code = await bundle(
    `import * as library from "dotnet-parity"; import culture from "dotnet-parity/cultures/${name}"; globalThis.all = [library, culture];`,
  );
  const holdsTableOf = (other) => code.includes(getCulture(other).dateTimeFormat.calendarTable.extraDays);
  expect(["fa-IR", "ar-SA"].filter(holdsTableOf)).toEqual(expected);
});

test.skipIf(lacksChromium)("the library passes the corpus in Chromium", async () => {
  const evaluator = JSON.stringify(inPackage("harness/operations/evaluate.ts"));
  const code = await bundle(`import { evaluate } from ${evaluator}; globalThis.answer = evaluate;`);
  const here = Workspace.forTest({ "index.html": `<meta charset="utf-8"><script>${code}</script>` });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, here.path("index.html"), { locale: "tr-TR", timezoneId: "Asia/Kathmandu" });
  const recorded = readRecorded([inPackage("corpus")], true).flatMap(({ cases, profile }) =>
    cases.map((entry) => ({ ...entry, profile })),
  );
  // As JSON, which keeps lone surrogates.
  const answers = await page.evaluate(
    (json) => JSON.stringify(JSON.parse(json).map((entry) => globalThis.answer(entry.case, entry.profile))),
    JSON.stringify(recorded),
  );
  const comparisons = JSON.parse(answers).map((actual, index) => ({ ...recorded[index], actual }));
  expect(comparisons.length).toBeGreaterThan(2000);
  expect(comparisons.filter((comparison) => verdictOf(comparison) !== "match")).toEqual([]);
});
