import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { library } from "dotnet-parity/harness";
import { execa } from "execa";
import fc from "fast-check";
import type { Outcome } from "../harness/cases/outcome.ts";
import { verdictOf } from "../harness/operations/verdict.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../harness/oracle/runtimes.ts";
import { markdownTable } from "../harness/report/markdown.ts";
import { figure } from "../harness/text/count.ts";
import { plainCases } from "../power/plain-arbitraries.ts";

const PLAIN_CASES = 100_000;
const ALWAYS_WRONG = ["--subject", "bench/always-wrong.ts"];
/** Makes Node say how much memory it took at most. */
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("maxRSS",process.resourceUsage().maxRSS))';

export async function benchHarness(): Promise<string> {
  const plainRate = await plainDesign();
  const rows = [
    ["the plain design", figure(PLAIN_CASES), (PLAIN_CASES / plainRate).toFixed(1), figure(plainRate), "1.0×", ""],
  ];
  const runs = [[1000], [200_000], [2_000_000], [200_000, ...ALWAYS_WRONG], [2_000_000, ...ALWAYS_WRONG]] as const;
  for (const [cases, ...flags] of runs) {
    const { seconds, megabytes } = await timeCommand(["run", "--seed", "1", "--cases", `${cases}`, ...flags], true);
    const name = flags.length > 0 ? "`parity run`, every case wrong" : "`parity run`";
    rows.push([
      name,
      figure(cases),
      seconds.toFixed(1),
      figure(cases / seconds),
      `${(cases / seconds / plainRate).toFixed(1)}×`,
      figure(megabytes),
    ]);
  }
  const { seconds, megabytes } = await timeCommand(["explain", "0.1", "G", "R", "G17"], false);
  rows.push(["`parity explain`", "3", seconds.toFixed(1), "", "", figure(megabytes)]);
  return markdownTable(["command", "cases", "seconds", "cases/s", "against plain", "peak MB in Node"], rows);
}

/** One fast-check property, and one round trip to .NET for each case. Returns cases a second. */
async function plainDesign(): Promise<number> {
  const oracle = await openOracle(DEFAULT_RUNTIME, console.error);
  const startedAt = performance.now();
  const agrees = fc.asyncProperty(plainCases, async (testCase) => {
    const [expected] = (await oracle.answer([testCase])) as [Outcome];
    return verdictOf({ case: testCase, expected, actual: library.evaluate(testCase) }) !== "mismatch";
  });
  await fc.assert(agrees, { seed: 1, numRuns: PLAIN_CASES }).finally(oracle.close);
  return (1000 * PLAIN_CASES) / (performance.now() - startedAt);
}

async function timeCommand(args: string[], writes: boolean): Promise<{ seconds: number; megabytes: number }> {
  const folder = mkdtempSync(join(tmpdir(), "parity-bench-"));
  const destinations = writes ? ["--out", folder, "--corpus", folder] : [];
  const { durationMs, stderr, exitCode } = await execa(
    "node",
    ["--import", REPORT_MEMORY, "dist/cli.js", ...args, ...destinations],
    { reject: false },
  );
  rmSync(folder, { recursive: true });
  if (exitCode !== 0 && exitCode !== 1) throw new Error(stderr);
  return { seconds: durationMs / 1000, megabytes: Number(/maxRSS (\d+)\s*$/.exec(stderr)?.[1]) / 1024 };
}
