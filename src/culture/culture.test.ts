import { describe, expect, test } from "vitest";
import { openOracle } from "../../harness/oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../../harness/oracle/runtimes.ts";
import { lacksSdk } from "../../test/requirements.ts";
import { cultureNames, findCulture, getCulture } from "../cultures.ts";
import { cultureFromJson, customizeCulture, formatDouble, invariantCulture } from "../index.ts";

test("a culture is found in any letter case", () => {
  expect(getCulture("DE-de").name).toBe("de-DE");
});

test.each(["xx-YY", "de_DE", "constructor"])("%s is no culture", (name) => {
  expect(findCulture(name)).toBeUndefined();
  expect(() => getCulture(name)).toThrow(RangeError);
});

test("the invariant culture in the code is the recorded one", () => {
  expect(invariantCulture).toEqual(getCulture(""));
});

test("each culture's own module holds its recorded data", async () => {
  for (const name of ["de-DE", "th-TH", "zh-CN", "fa-IR", "ar-SA"])
    expect((await import(`../../dist/cultures/${name}.js`)).default).toEqual(getCulture(name));
});

test.skipIf(lacksSdk || process.platform === "darwin")(
  "the recorded cultures are those of the pinned oracle",
  { tags: "slow" },
  async () => {
    const oracle = await openOracle(DEFAULT_RUNTIME, console.error, "pinned");
    try {
      expect(cultureNames).toEqual(expect.arrayContaining(await oracle.cultureNames()));
      for (const name of cultureNames) expect(getCulture(name)).toEqual(await oracle.culture(name));
    } finally {
      await oracle.close();
    }
  },
);

describe("overrides", () => {
  test("make a copy", () => {
    const culture = customizeCulture(invariantCulture, { negativeSign: "~" });
    expect([formatDouble(-1, { culture }), formatDouble(-1, { culture: invariantCulture })]).toEqual(["~1", "-1"]);
  });

  test("refuse a misspelt property", () => {
    expect(() => customizeCulture(invariantCulture, { NegativeSign: "~" })).toThrow(
      'in camelCase, but is "NegativeSign"',
    );
  });
});

describe("a culture from JSON", () => {
  const serialised = { NumberDecimalSeparator: ",", numbergroupseparator: "'", NaNSymbol: "n/a", IsReadOnly: true };

  test.each([
    ["an object", serialised],
    ["text", JSON.stringify(serialised)],
    ["text with a byte-order mark", `\ufeff${JSON.stringify(serialised)}`],
  ])("is read from %s, with keys in any letter case", (_, json) => {
    const culture = cultureFromJson(json);
    expect([1234.5, Number.NaN].map((value) => formatDouble(value, "N1", { culture }))).toEqual(["1'234,5", "n/a"]);
  });

  test("takes what it lacks from the base", () => {
    expect(cultureFromJson(serialised, getCulture("de-DE")).numberFormat.currencySymbol).toBe("€");
  });

  test.each([
    [
      { NumberGroupSeperator: "'" },
      'json has the unknown key "NumberGroupSeperator". Did you mean "numberGroupSeparator"?',
    ],
    [{ currency_symbol: "$" }, 'Did you mean "currencySymbol"?'],
    [{ decimalSeparator: "," }, 'Did you mean "numberDecimalSeparator"?'],
    [{ dateTimeFromat: {} }, 'Did you mean "dateTimeFormat"?'],
    [{ dateTimeFormat: { shortDatePatern: "d" } }, 'dateTimeFormat has the unknown key "shortDatePatern"'],
  ])("is refused with the misspelt key in %j", (misspelt, message) => {
    expect(() => cultureFromJson({ negativeSign: "-", ...misspelt })).toThrow(message);
  });

  test("may have keys that are no business of formatting", () => {
    const json = { $id: "1", note: "ours", NativeName: "x", IsReadOnly: true, NativeDigits: [], negativeSign: "~" };
    expect(cultureFromJson(json).numberFormat.negativeSign).toBe("~");
  });

  test("is refused if it has nothing of a NumberFormatInfo, or a value that .NET refuses", () => {
    expect(() => cultureFromJson({ error: "not found" })).toThrow("properties of NumberFormatInfo");
    expect(() => cultureFromJson({ NumberDecimalDigits: 100 })).toThrow("numberDecimalDigits must be from 0 to 99");
  });
});

test("a culture from JSON may have date properties alone", () => {
  for (const json of [{ ShortDatePattern: "d.M." }, { dateTimeFormat: { shortDatePattern: "d.M." } }])
    expect(cultureFromJson(json).dateTimeFormat).toEqual({
      ...invariantCulture.dateTimeFormat,
      shortDatePattern: "d.M.",
    });
});
