import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lacksSdk } from "../../test/requirements.ts";
import { Workspace } from "../../test/workspace.ts";
import { Batches } from "./batches.ts";
import { openOracle } from "./oracle.ts";

const hexOf = (value) => ({ op: "format", type: "int32", value: `${value}`, format: "x" });

test("calls that are made together make one batch, and a failure reaches only its own", async () => {
  const sizes = [];
  const batches = new Batches(async (items) => {
    sizes.push(items.length);
    if (items.includes(-1)) throw new Error("refused");
    return items.map((item) => 2 * item);
  });
  await expect(batches.ask(-1)).rejects.toThrow("refused");
  const numbers = Array.from({ length: 600 }, (_, index) => index);
  expect(await Promise.all(numbers.map((item) => batches.ask(item)))).toEqual(numbers.map((item) => 2 * item));
  expect(sizes).toEqual([1, 500, 100]);
});

describe.skipIf(lacksSdk)("openOracle", () => {
  test("gives each call its own answer, even one that is still out when it closes", async () => {
    const notes = [];
    const oracle = await openOracle({ runtime: "8", log: (line) => notes.push(line) });
    const numbers = Array.from({ length: 1200 }, (_, index) => index);
    const invalid = oracle.evaluate(hexOf("1.5"));
    const misspelt = oracle.evaluate({ ...hexOf(1), cultur: "de-DE" });
    const answers = Promise.all(numbers.map((value) => oracle.evaluate(hexOf(value))));
    await Promise.all([oracle.close(), oracle.close()]);
    expect(oracle.name).toMatch(/^\.NET 8\./);
    expect(await answers).toEqual(numbers.map((value) => ({ ok: value.toString(16) })));
    expect([await invalid, await misspelt]).toEqual([{ invalid: expect.stringContaining("is no int32") }, { ok: "1" }]);
    expect(notes).toEqual([expect.stringContaining('Did you mean "culture"?')]);
    await expect(oracle.evaluate(hexOf(1))).rejects.toThrow("is closed");
  });

  test.skipIf(process.platform !== "linux")("lets a program end that never closes it, and ends with it", async () => {
    const program = `import { readdirSync, readFileSync } from "node:fs"; import { openOracle } from "dotnet-parity/harness";
const oracle = await openOracle();
await new Promise((resolve) => setTimeout(resolve, 50));
const children = readdirSync("/proc/self/task").map((task) => readFileSync("/proc/self/task/" + task + "/children", "utf8"));
console.log((await oracle.evaluate(${JSON.stringify(hexOf(255))})).ok, children.join("").trim());`;
    const here = Workspace.forTest().linkPackage();
    const { stdout, exitCode } = await here.exec("node", ["--input-type=module", "-e", program], { timeout: 60_000 });
    expect([stdout, exitCode]).toEqual([expect.stringMatching(/^ff \d+$/), 0]);
    await expect.poll(() => existsSync(`/proc/${stdout.slice(3)}/exe`), { timeout: 10_000 }).toBe(false);
  });
});

test("openOracle names a runtime that there is not", async () => {
  await expect(openOracle({ runtime: "12.5" })).rejects.toThrow('openOracle: unknown runtime "12.5"');
});
