import { describe, expect, test } from "vitest";
import { lacksMono, lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { explainCommand } from "./command-line.ts";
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

  test("shows a finding beside the answer of the subject that it came from", { tags: "slow" }, async () => {
    const here = Workspace.forTest();
    await here.parity(
      `run --seed 1 --cases 50 --op abs --subject ${here.writeSubject("port.mjs", 'return { ok: "7" }')}`,
    );
    expect((await here.parity(`explain ${here.readRun().findings[0].id}`)).stdout).toMatch(/port +"7" +≠ differs/);
    await here.parity("run --seed 1 --cases 500 --op cast --subject dotnet:8");
    expect((await here.parity(`explain ${here.readRun().findings[0].id}`)).stdout).toMatch(/\.NET 8\S+ .*≠ differs/);
  });

  test("takes a finding's id, also after a replay has replaced its run", async () => {
    const here = Workspace.forTest();
    await here.parity("run --seed 1 --cases 200 --op divide --subject native");
    const [finding] = here.readRun().findings;
    await here.parity("replay reports/failing.yaml");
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
