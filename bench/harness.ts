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
/** The shell knows the CPU time of all that it started, and Node only its own. */
const REPORT_CPU = '"$@"; status=$?; times >&2; exit $status';
/** The suites of the first release, so that two builds do the same work. */
const SHARED_SUITES = ["--suite", "standard,custom,cultures,composite,decimal,round,convert,parse,datetime"];
const SWEEP = ["sweep", "--type", "single", "--format", "R", "--from", "1", "--to", "4"];

interface Timing {
  readonly cases: number;
  readonly seconds: number;
  /** Of Node, the oracle and the subject together. */
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

/** With `PARITY_BASELINE`, the folder of another built checkout, each run is followed by the same run of that build. */
export async function benchHarness(): Promise<string> {
  const baseline = process.env.PARITY_BASELINE;
  const plainRate = await plainDesign();
  const rows = [
    ["the plain design", figure(PLAIN_CASES), (PLAIN_CASES / plainRate).toFixed(1), "", figure(plainRate), "1.0×", ""],
  ];
  const measure = async (name: string, args: string[], root = ".") => {
    const { cases, seconds, cpuSeconds, megabytes } = await timeCommand(root, args);
    const rates = cases > 0 ? [figure(cases / seconds), `${(cases / seconds / plainRate).toFixed(1)}×`] : ["", ""];
    rows.push([
      name,
      cases > 0 ? figure(cases) : "",
      seconds.toFixed(1),
      cpuSeconds.toFixed(1),
      ...rates,
      figure(megabytes),
    ]);
  };
  const runOf = (cases: number) => ["run", "--seed", "1", "--cases", `${cases}`, ...SHARED_SUITES];
  // Its oracle may have to be built.
  if (baseline) await timeCommand(baseline, runOf(1));
  for (const cases of [1000, 200_000, 1_000_000]) {
    await measure("`parity run`", runOf(cases));
    if (baseline) await measure("the same, by the baseline", runOf(cases), baseline);
  }
  for (const cases of [200_000, 1_000_000])
    await measure("`parity run`, every case wrong", [...runOf(cases), ...ALWAYS_WRONG]);
  await measure("`parity sweep`, singles from 1 to 4 in `R`", SWEEP);
  await measure("`parity explain`", ["explain", "0.1", "G", "R", "G17"]);
  const headings = ["command", "cases", "seconds", "CPU seconds", "cases/s", "against plain", "peak MB in Node"];
  return markdownTable(headings, rows);
}

/** One fast-check property, and one round trip to .NET for each case. Returns cases a second. */
async function plainDesign(): Promise<number> {
  const oracle = await openOracle(DEFAULT_RUNTIME, console.error);
  const startedAt = performance.now();
  const agrees = fc.asyncProperty(plainCases, async (testCase) => {
    const [expected] = (await oracle.answer([testCase])) as [Outcome];
    const actual = library.evaluate(testCase);
    fc.pre(!("invalid" in actual));
    return verdictOf({ case: testCase, expected, actual }) !== "mismatch";
  });
  await fc.assert(agrees, { seed: 1, numRuns: PLAIN_CASES }).finally(oracle.close);
  return (1000 * PLAIN_CASES) / (performance.now() - startedAt);
}

async function timeCommand(root: string, args: string[]): Promise<Timing> {
  const folder = mkdtempSync(join(tmpdir(), "parity-bench-"));
  const compares = args[0] !== "explain";
  const destinations = compares ? ["--out", folder, "--corpus", folder, "--json"] : [];
  const command = ["node", "--import", REPORT_MEMORY, join(root, "dist/cli.js"), ...args, ...destinations];
  const { durationMs, stdout, stderr, exitCode } = await execa("sh", ["-c", REPORT_CPU, "sh", ...command], {
    reject: false,
  });
  rmSync(folder, { recursive: true });
  if (exitCode !== 0 && exitCode !== 1) throw new Error(stderr);
  const userAndSystem = [...stderr.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return {
    cases: compares ? JSON.parse(stdout).cases : 0,
    seconds: durationMs / 1000,
    cpuSeconds: userAndSystem.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0),
    megabytes: Number([...stderr.matchAll(/maxRSS (\d+)/g)].at(-1)?.[1]) / 1024,
  };
}
