import { once } from "node:events";
import { expect, test } from "vitest";
import { jsonLines, Workspace } from "../../test/workspace.ts";

const CASE = { op: "format", type: "double", value: "0.1", format: "G17" };
const ANSWER = '{"ok":"0.10000000000000001"}';
const evaluate = (input, flags = "") => Workspace.forTest().parity(`eval ${flags}`.trim(), { input });

test("a line that is no case is invalid, and the next is still answered", async () => {
  const wrong = [
    ["{oops", "the line is not JSON"],
    ["[]", "a case must be an object"],
    [{ op: "frmat" }, 'unknown op "frmat". Did you mean "format"?'],
    [{ op: "format", type: "double" }, 'format needs the field "value".'],
    [{ ...CASE, type: "byte", value: "300" }, 'value "300" is no byte: expected from 0 to 255.'],
    [{ ...CASE, value: 0.1 }, "value must be text in quotes, but is 0.1."],
    [{ ...CASE, type: "decimal", value: "1e3" }, "expected plain digits"],
    [{ ...CASE, type: "datetime", value: "2023-02-29" }, "is no datetime"],
    [{ ...CASE, culture: "de_DE" }, 'Did you mean "de-DE"?'],
    [{ ...CASE, numberFormat: { negativSign: "~" } }, 'Did you mean "negativeSign"?'],
    [{ op: "parse", type: "double", text: "1", styles: "Flot" }, 'Did you mean "Float"?'],
    [{ op: "add", type: "double", a: "1", b: "1" }, "add does not take double. It takes decimal."],
    [{ ...CASE, format: "0".repeat(2 ** 21) }, "past the limit of 2,097,152 characters"],
  ];
  const lines = wrong.map(
    ([line]) => `${typeof line === "string" ? line : JSON.stringify(line)}\n${JSON.stringify(CASE)}\n`,
  );
  const { stdout, exitCode } = await evaluate(lines.join(""));
  expect(stdout.split("\n").map((line) => JSON.parse(line))).toEqual(
    wrong.flatMap(([, reason]) => [{ invalid: expect.stringContaining(reason) }, JSON.parse(ANSWER)]),
  );
  expect(exitCode).toBe(0);
});

const twice = jsonLines([CASE, CASE]);
test.each([
  ["a byte-order mark", `\ufeff${twice}`],
  ["UTF-16", Buffer.from(`\ufeff${twice}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${twice}`, "utf16le").swap16()],
  ["CRLF and blank lines", twice.replaceAll("\n", "\r\n \r\n")],
  ["CR alone", twice.replaceAll("\n", "\r")],
  ["no last line break", twice.trimEnd()],
  ["one array on a line", JSON.stringify([CASE, CASE])],
  ["one indented array", `${JSON.stringify([CASE, CASE], null, 2)}\n`],
  [".NET's spelling of a type", twice.replaceAll("double", "Double")],
  ["null for what is left out", jsonLines([CASE, { ...CASE, culture: null, a: null }])],
  ["expected and source", jsonLines([CASE, { ...CASE, expected: { ok: "x" }, source: "y" }])],
])("input with %s reads like clean input", async (_, input) => {
  expect(await evaluate(input)).toMatchObject({ stdout: `${ANSWER}\n${ANSWER}`, stderr: "" });
});

test("an unknown field gets one warning", async () => {
  const { stdout, stderr } = await evaluate(jsonLines([1, 2].map(() => ({ ...CASE, cultur: "de-DE" }))));
  expect(stderr).toBe('warning: unknown field "cultur". Did you mean "culture"? It is ignored.');
  expect(stdout).toBe(`${ANSWER}\n${ANSWER}`);
});

test("--profile chooses the library's rules", async () => {
  const input = jsonLines([{ ...CASE, value: "-0", format: "G" }]);
  expect([(await evaluate(input)).stdout, (await evaluate(input, "--profile legacy")).stdout]).toEqual([
    '{"ok":"-0"}',
    '{"ok":"0"}',
  ]);
});

test("it answers before its input ends", async () => {
  const running = evaluate(undefined);
  running.stdin.write(jsonLines([CASE]));
  expect(`${await once(running.stdout, "data")}`).toBe(`${ANSWER}\n`);
  running.stdin.end();
  expect((await running).exitCode).toBe(0);
});

test("input in a code page gets a warning", async () => {
  const { stderr } = await evaluate(Buffer.from(jsonLines([{ ...CASE, format: "0 £" }]), "latin1"));
  expect(stderr).toBe("warning: a line has U+FFFD, so the input is probably not UTF-8 or UTF-16.");
});
