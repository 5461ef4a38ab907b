// How well causes are told: for the example ports, and for the library with many rules wrong at once.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { inPackage } from "../harness/files/package-root.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../harness/oracle/runtimes.ts";
import { markdownTable } from "../harness/report/markdown.ts";
import type { Run } from "../harness/run/run-record.ts";
import { figure, percentage } from "../harness/text/count.ts";
import { rewriteSection } from "../scripts/rewrite-section.ts";
import { FAULTS } from "./catalogue.ts";
import { MORE_WRONG_RULES } from "./faults/more-wrong-rules.ts";
import { WRONG_RULES } from "./faults/wrong-rules.ts";
import { causesByFault, isToldOnce } from "./measure.ts";

const CASES = 20_000;
const SEEDS = [1, 2, 3];
const PORTS = ["native", ...["fable", "sffjs", "decimal-js"].map((name) => inPackage("examples", `${name}.ts`))];
const SETS = {
  "wrong-rules.ts": WRONG_RULES,
  "more-wrong-rules.ts": MORE_WRONG_RULES,
  "the narrow planted faults": FAULTS,
};

const oracle = await openOracle(DEFAULT_RUNTIME, console.error);
const setRows: string[][] = [];
for (const [name, faults] of Object.entries(SETS)) {
  const told: string[] = [];
  for (const seed of SEEDS) {
    const byFault = await causesByFault(faults, seed, CASES, oracle);
    const found = faults.filter((fault) => byFault.get(fault)?.length);
    told.push(`${found.filter((fault) => isToldOnce(fault, byFault)).length} of ${found.length}`);
  }
  setRows.push([name, told.join(", ")]);
}
await oracle.close();
rewriteSection(
  "docs/causes.md",
  "wrong-rules",
  markdownTable(["all switched on at once", "told as one proven cause"], setRows),
);

const portRows: string[][] = [];
for (const port of PORTS) {
  const runs: Run[] = [];
  for (const seed of SEEDS) runs.push(await runOf(port, seed));
  const each = (measure: (run: Run) => string) => runs.map(measure).join(", ");
  portRows.push([
    runs[0]?.subject ?? port,
    each(({ findings }) => figure(findings.length)),
    each(({ causes }) => figure(causes.length)),
    each(({ causes, mismatched }) =>
      percentage(
        causes.reduce((sum, cause) => sum + (cause.verified ? cause.count : 0), 0),
        mismatched,
      ),
    ),
  ]);
}
rewriteSection(
  "docs/causes.md",
  "ports",
  markdownTable(["subject", "findings", "causes", "mismatches under proven causes"], portRows),
);

async function runOf(subject: string, seed: number): Promise<Run> {
  const cwd = mkdtempSync(join(tmpdir(), "parity-"));
  const flags = ["--subject", subject, "--cases", `${CASES}`, "--seed", `${seed}`, "--json"];
  const { stdout } = await execa(process.execPath, [inPackage("dist", "cli.js"), "run", ...flags], {
    cwd,
    reject: false,
  });
  rmSync(cwd, { recursive: true });
  return JSON.parse(stdout);
}
