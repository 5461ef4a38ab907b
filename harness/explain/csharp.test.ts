import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";

const explain = (...words) => Workspace.forTest().parity(["explain", ...words]);

describe.skipIf(lacksSdk)("parity explain, given C#", () => {
  test.for([
    ["1m/3m*3m", ["divide", "multiply"], "0.9999999999999999999999999999"],
    ["Math.Round(2.5m, MidpointRounding.AwayFromZero)", ["round"], "3"],
    ['double.MaxValue.ToString("E2")', ["format"], "1.80E+308"],
    [
      'decimal.Parse("1.234,50", new CultureInfo("de-DE")).ToString("C", CultureInfo.InvariantCulture)',
      ["parse", "format"],
      "¤1,234.50",
    ],
    ['string.Format("{0,5}|{1:X}", 1.5, 255)', ["composite"], "  1.5|FF"],
    ['$"{Convert.ToInt32(2.5),3:D2} left"', ["convert", "composite"], " 02 left"],
  ])("works out %s step by step", async ([expression, ops, ok]) => {
    const { results } = JSON.parse((await explain(expression, "--json")).stdout);
    expect(results.map((result) => result.case.op)).toEqual(ops);
    expect(results.at(-1).outputs[0].outcome).toEqual({ ok });
  });

  test("says where the digit goes", async () => {
    expect((await explain("1m/3m*3m")).stdout).toMatch(/^1\. 1m\/3m .*rounded to 28 places.*\n2\. /s);
  });

  test("points at what it cannot read, lists what works, and runs nothing", async () => {
    const { exitCode, stderr } = await explain('1 + File.Delete("x")');
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/ {2}1 \+ File\.Delete\("x"\)\n {6,}\^+\n.*Math\.Round/s);
  });

  test("shows .NET 11 where it differs", async () => {
    expect((await explain("(decimal)0.1")).stdout).toMatch(/\.NET 11\S* +"0\.1000000000000000055511151231" +≠/);
  });

  test.for([
    [["0.1f", "--type", "double", "G"], '"0.10000000149011612"'],
    [["1234.5", "{0,10:N2} items"], '"  1,234.50 items"'],
    [["1234.57", "1234.56"], "--got 1234.56"],
    [["0.6822871999174", "G", "R"], "They can differ on .NET Framework"],
    [["1234.565", "--got", "1234.57"], '"F2", "F", on .NET Framework'],
    [["1234.5", "--got", "1.234,50"], "de-DE"],
  ])("takes %j as it was meant", async ([words, wanted]) => {
    expect((await explain(...words)).stdout.replace(/\n */g, " ")).toContain(wanted);
  });
});
