// Whether a nightly run notices a small new fault in a port with many old ones, and stays quiet without one.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { inPackage } from "../../harness/files/package-root.ts";
import { markdownTable } from "../../harness/report/markdown.ts";
import type { Run } from "../../harness/run/run-record.ts";
import { figure } from "../../harness/text/count.ts";
import { rewriteSection } from "../../scripts/rewrite-section.ts";
import { SLIPS } from "./slips.ts";

const QUIET_RUNS = 5;

const rows: string[][] = [];
for (const [port, slips] of Object.entries(SLIPS)) {
  const folder = mkdtempSync(join(tmpdir(), "parity-"));
  try {
    rows.push(await measure(port, Object.keys(slips), folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
const headings = [
  "port",
  "guard",
  "faults that fail the next run",
  "fewest cases regressed by one",
  "most of 20,000 cases broken by one that does not",
  "unchanged, `--fail-on regression`",
  "unchanged, by default",
];
rewriteSection("docs/nightly.md", "regressions", markdownTable(headings, rows));

async function measure(port: string, slips: readonly string[], cwd: string): Promise<string[]> {
  const parity = (args: string[], SLIP = "") =>
    execa(process.execPath, [inPackage("dist", "cli.js"), ...args], { cwd, reject: false, env: { PORT: port, SLIP } });
  const night = async (seed: number, slip?: string, ...more: string[]) => {
    const flags = ["--subject", inPackage("power/regressions/port.ts"), "--cases", "20000", "--seed", `${seed}`];
    const { exitCode, stdout } = await parity(["run", ...flags, "--fail-on", "regression", "--json", ...more], slip);
    const run: Run = JSON.parse(stdout);
    console.error(`${port}, seed ${seed}, ${slip ?? "unchanged"}: status ${exitCode}, ${run.regressed} regressed`);
    return { exitCode, run };
  };
  await night(1);
  await parity(["accept"]);

  const quiet = [];
  for (let index = 0; index < QUIET_RUNS; index++) quiet.push(await night(100 + index));
  const faulty = [];
  for (const [index, slip] of slips.entries()) faulty.push(await night(200 + index, slip));

  // What a slip that went unnoticed really breaks, measured against the port without it.
  const broken: number[] = [];
  for (const [index, slip] of slips.entries())
    if (faulty[index]?.exitCode !== 1)
      broken.push((await night(200 + index, slip, "--against", inPackage("examples", `${port}.ts`))).run.regressed);

  const { path = "", cases = 0 } = quiet[0]?.run.guard ?? {};
  const withoutNews = quiet.filter(({ run }) => run.findings.every(({ status }) => status !== "new"));
  return [
    port,
    `${figure(cases)} cases, ${figure(statSync(join(cwd, path)).size / 1000)} kB`,
    `${faulty.filter(({ exitCode }) => exitCode === 1).length} of ${slips.length}`,
    figure(Math.min(...faulty.map(({ run }) => run.regressed || Infinity))),
    broken.length > 0 ? figure(Math.max(...broken)) : "",
    `${quiet.filter(({ exitCode }) => exitCode === 0).length} of ${QUIET_RUNS} pass`,
    `${withoutNews.length} of ${QUIET_RUNS} pass`,
  ];
}
