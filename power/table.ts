// npm run power: how soon each planted fault is found, and whether they are reported apart. It writes reports/power.md.
import fc from "fast-check";
import { type Case, caseKey } from "../harness/cases/case.ts";
import { describeCase } from "../harness/cases/describe.ts";
import { writeAtomically } from "../harness/files/write.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../harness/oracle/runtimes.ts";
import { markdownTable } from "../harness/report/markdown.ts";
import { blocksOf } from "../harness/run/blocks.ts";
import { figure, percentage } from "../harness/text/count.ts";
import { rewriteSection } from "../scripts/rewrite-section.ts";
import { FAULTS } from "./catalogue.ts";
import type { Fault } from "./faults/fault.ts";
import { type Detection, detect, findingsByFault, shrunk } from "./measure.ts";
import { plainCases } from "./plain-arbitraries.ts";

const SEEDS = [1, 2, 3, 4, 5];
const CASES = 100_000;

const oracle = await openOracle(DEFAULT_RUNTIME, console.error);
const ours: Map<Fault, Detection>[] = [];
const plain: Map<Fault, Detection>[] = [];
for (const seed of SEEDS) {
  ours.push(await detect(blocksOf({ seed, cases: CASES }, {}), FAULTS, oracle));
  plain.push(await detect(plainBlocks(seed), FAULTS, oracle));
}
const together = await findingsByFault(1, CASES, oracle);

const rows: string[][] = [];
for (const fault of FAULTS) {
  const sizes: number[] = [];
  for (const { mismatch } of ours.flatMap((found) => found.get(fault) ?? []))
    sizes.push(describeCase(await shrunk(fault, mismatch, oracle)).length);
  const [cases, plainCount] = [casesUntil(ours, fault), casesUntil(plain, fault)];
  rows.push([
    fault.name,
    fault.from,
    ...[median(cases), Math.max(...cases), median(plainCount), median(sizes)].map(show),
    `${together.get(fault)?.length}`,
  ]);
}
await oracle.close();

const onEverySeed = (runs: Map<Fault, Detection>[]) =>
  FAULTS.filter((fault) => runs.every((found) => found.has(fault))).length;
const counts = [...together.values()].map(({ length }) => length);
const distinct = new Set([...blocksOf({ seed: 1, cases: CASES }, {})].flat().map(caseKey)).size;
const summary = `- Found within ${figure(CASES)} cases on each of ${SEEDS.length} seeds: **${onEverySeed(ours)} of ${FAULTS.length}** faults. Plain arbitraries: ${onEverySeed(plain)}.
- With all of them on at once, ${counts.filter(Boolean).length} have a finding of their own, in ${counts.reduce((sum, count) => sum + count)} findings in all, and at most ${Math.max(...counts)} for one fault.
- Of that run's cases, ${percentage(distinct, CASES)} are distinct.`;
const table = markdownTable(
  ["fault", "kind seen in", "cases, median", "cases, worst", "plain, median", "shrunk size", "findings"],
  rows,
);
rewriteSection("docs/power.md", "faults", summary);
writeAtomically(
  "reports/power.md",
  `# Planted faults\n\nWritten by \`npm run power\`. [The manual](../docs/power.md#planted-faults) has the method. The shrunk size is\nthe median length of the shrunk case, as a summary prints it.\n\n${table}\n`,
);
console.log(summary);

function* plainBlocks(seed: number): Generator<Case[]> {
  for (let block = 0; block < CASES / 1000; block++)
    yield fc.sample(plainCases, { seed: 1000 * seed + block, numRuns: 1000 });
}

function casesUntil(runs: Map<Fault, Detection>[], fault: Fault): number[] {
  return runs.map((found) => found.get(fault)?.cases ?? Infinity);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Infinity;
}

function show(value: number): string {
  return Number.isFinite(value) ? figure(value) : "not found";
}
