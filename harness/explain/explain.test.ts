import { describe, expect, test } from "vitest";
import { lacksMono, lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { evaluate } from "../operations/evaluate.ts";
import { explainCommand } from "./command-line.ts";
import { diagnose } from "./diagnose.ts";
import { casesOf } from "./question.ts";

const format = (type, value, text, culture) => ({ op: "format", type, value, format: text, culture });

test.each([
  ["0.1", "double", "0.1"],
  ["5.00m", "decimal", "5.00"],
  ["-1.5f", "single", "-1.5"],
  ["-.5", "double", "-0.5"],
  ["1_000", "int32", "1000"],
  ["0xFF", "int32", "255"],
  ["-0b1_01L", "int64", "-5"],
  ["1.5e3m", "decimal", "1500"],
  ["7L", "int64", "7"],
  ["-0", "double", "-0"],
  [`1${"0".repeat(30)}`, "biginteger", `1${"0".repeat(30)}`],
  ["2024-03-07", "datetime", "2024-03-07T00:00:00.0000000"],
])("%s is read as the %s %s", (literal, type, value) => {
  expect(casesOf({ value: literal, formats: ["G"], run: "" })).toEqual([{ op: "format", type, value, format: "G" }]);
});

test.each([
  ["exact tie", format("double", "2.5", "F0"), "3", "rounds a tie to the even digit"],
  ["exact tie", format("decimal", "2.5", "F0"), "2", "rounds a tie away from zero"],
  ["false tie", format("double", "2.675", "F2"), "2.68", "really 2.674999999999999822364…, just below it"],
  ["15-digit cut", format("double", "2.675", "0.00"), "2.67", "first cuts a double to 15 digits"],
  ["exponent threshold", format("double", "1e17"), "100000000000000000", "The exponent is 17"],
  ["scale", format("decimal", "5.00"), "5", "5.00 has 2 places"],
  ["negative zero", format("double", "-0.001", "F1"), "0.0", "rounds to a negative zero"],
  ["culture symbol", format("int32", "-1", "D", "sv-SE"), "-1", 'negativeSign is "−" (U+2212 minus sign)'],
  ["exact tie", format("single", "1056964.63", "F2"), "1056964.63", "1056964.625 is an exact tie"],
  ["digit count", format("double", "2.9802322387695312e-8", "R"), "2.9802322387695312E-08", "print one too few"],
  ["culture symbol", format("int32", "-1", "C0", "en-US"), "($1)", "currencyNegativePattern"],
  ["out of range", { op: "cast", from: "double", to: "byte", value: "300" }, "255", "keeps the low bits"],
  ["version change", format("int32", "42", "G100"), "G142", "Since .NET 6 a precision may be above 99"],
  ["unknown", format("datetime", "2024-03-07T01:02:03.0000001", "o"), "2024-03-07T01:02:03.0000000", '.NET has "1"'],
  ["unknown", format("double", "2.5", "F0"), "seven", '.NET has "2" where the other answer has "seven"'],
])("the cause %s is worked out for %j", (cause, testCase, ok, sentence) => {
  expect(diagnose({ case: testCase, expected: evaluate(testCase), actual: { ok } })).toEqual({
    cause,
    diagnosis: expect.stringContaining(sentence),
  });
});

describe.skipIf(lacksSdk)("parity explain", () => {
  test("shows what a double is, each format's output, and why, within 80 columns", async () => {
    const { stdout, exitCode } = await Workspace.forTest().parity("explain 0.1 G R G17");
    expect(stdout).toMatch(
      /hex +0x3FB999999999999A\n.*\n +exactly +0\.1000000000000000055511151231257827021181583404541015625/,
    );
    expect(stdout).toMatch(/below +0\.09999999999999999\n +above +0\.10000000000000002/);
    expect(stdout).toMatch(
      /G17\n +\.NET 10\S+ +"0\.10000000000000001" +parses back\n +library .*\n +JavaScript .*\n +→ The format shows 17/,
    );
    expect([exitCode, stdout.split("\n").filter((line) => line.length > 80)]).toEqual([0, []]);
  });

  test("shows a decimal's words, the usual formats, and marks what differs", async () => {
    const { stdout } = await Workspace.forTest().parity("explain -5.00m");
    expect(stdout).toMatch(/coefficient +500\n +scale +2\n.*flags +0x80020000 +10000000 00000010/s);
    expect(stdout).toMatch(/JavaScript +"-5" +≠ differs.*\nG29\n/s);
  });

  test("names invisible characters", async () => {
    const { stdout } = await Workspace.forTest().parity("explain 1234.5 N1 --culture fr-FR");
    expect(stdout).toContain("U+202F narrow no-break space");
  });

  test.skipIf(lacksMono)("puts runtimes side by side, and sees that Mono's R does not round-trip", async () => {
    const { stdout } = await Workspace.forTest().parity("explain 0.8455124082255701 R --runtime 10,mono --json");
    expect(JSON.parse(stdout).results[0].outputs.slice(0, 2)).toMatchObject([
      { outcome: { ok: "0.8455124082255701" }, differs: false, roundTrips: true },
      { outcome: { ok: "0.84551240822557" }, differs: true, roundTrips: false },
    ]);
  });

  test("shows a finding beside the answer of the subject that it came from", async () => {
    const here = Workspace.forTest();
    await here.parity(
      `run --seed 1 --cases 50 --op abs --subject ${here.writeSubject("port.mjs", 'return { ok: "7" }')}`,
    );
    expect((await here.parity(`explain ${here.readRun().findings[0].id}`)).stdout).toMatch(/port +"7" +≠ differs/);
    await here.parity("run --seed 1 --cases 500 --op cast --subject dotnet:8");
    expect((await here.parity(`explain ${here.readRun().findings[0].id}`)).stdout).toMatch(/\.NET 8\S+ .*≠ differs/);
  });

  test("takes a finding's id", async () => {
    const here = Workspace.forTest();
    await here.parity("run --seed 1 --cases 200 --op divide --subject native");
    const [finding] = here.readRun().findings;
    const [result] = JSON.parse((await here.parity(`explain ${finding.id} --json`)).stdout).results;
    expect([result.case, result.outputs[0].outcome]).toEqual([finding.case, finding.expected]);
  });

  test
    .skipIf(process.platform === "win32")
    .each([
      format("double", "-1", "$(touch hit) `touch hit` '\"; touch hit"),
      format("double", "1", "--json"),
      format("decimal", "1.50", "0\n\u001b0", "de-DE"),
      { op: "parse", type: "int32", text: "'" },
    ])("is given %j whole by its line in a report", async (testCase) => {
    const here = Workspace.forTest();
    const { stdout } = await here.exec("sh", [
      "-c",
      `${explainCommand(testCase).replace("npx parity", "printf '%s\\0'")}`,
    ]);
    const { results } = JSON.parse((await here.parity([...stdout.split("\0").slice(0, -1), "--json"])).stdout);
    expect(results.map((result) => result.case)).toEqual([testCase]);
  });
});
