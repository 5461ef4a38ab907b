// npm run coverage: the branches of src/ that generated cases alone reach, and that the corpus alone does.
import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { execa } from "execa";
import { markdownTable } from "../harness/report/markdown.ts";
import { figure, percentage } from "../harness/text/count.ts";
import { rewriteSection } from "../scripts/rewrite-section.ts";
import { NOT_FOR_CASES } from "./unreachable.ts";

/** The part of Istanbul's format that is read here. */
interface FileCoverage {
  readonly branchMap: Record<string, { readonly loc: { readonly start: { readonly line: number } } }>;
  readonly b: Record<string, number[]>;
}

interface Branch {
  readonly place: string;
  readonly code: string;
  readonly isReached: boolean;
}

const SOURCES = { "generated cases": "power/generated.test.ts", "the corpus": "src/corpus.test.ts" };
const ARGUMENT_CHECK = /\b(wrongType|outOfRange|TypeError)\(/;
const MISSED_FILE = ".cache/missed-branches.txt";

const rows: string[][] = [];
let missed = "";
for (const [source, testFile] of Object.entries(SOURCES)) {
  const branches = await branchesUnder(testFile);
  const unreached = branches.filter(({ isReached }) => !isReached);
  const reached = branches.length - unreached.length;
  rows.push([source, `${figure(reached)} of ${figure(branches.length)}`, percentage(reached, branches.length)]);
  missed += `Missed by ${source}:\n${unreached.map(({ place, code }) => `  ${place} ${code}\n`).join("")}`;
}
const table = markdownTable(["under", "branches reached", "share"], rows);
rewriteSection("docs/power.md", "branches", table);
writeFileSync(MISSED_FILE, missed);
console.log(`${table}\nThe rest are in ${MISSED_FILE}.`);

async function branchesUnder(testFile: string): Promise<Branch[]> {
  const flags = ["enabled", "include=src/**/*.ts", "reporter=json", "reportsDirectory=.cache/coverage"];
  await execa("vitest", ["run", testFile, ...flags.map((flag) => `--coverage.${flag}`)], {
    preferLocal: true,
    env: { GENERATED_CASES: "200000" },
  });
  const files: Record<string, FileCoverage> = JSON.parse(readFileSync(".cache/coverage/coverage-final.json", "utf8"));
  return Object.entries(files)
    .filter(([path]) => !NOT_FOR_CASES.test(path))
    .flatMap(([path, coverage]) => branchesIn(path, coverage));
}

function branchesIn(path: string, { branchMap, b: hits }: FileCoverage): Branch[] {
  const lines = readFileSync(path, "utf8").split("\n");
  return Object.entries(branchMap).flatMap(([id, { loc }]) => {
    const code = lines[loc.start.line - 1]?.trim() ?? "";
    const statement = code.endsWith(";") ? code : code + lines[loc.start.line];
    const place = `${relative(".", path)}:${loc.start.line}`;
    return ARGUMENT_CHECK.test(statement)
      ? []
      : (hits[id] ?? []).map((count) => ({ place, code, isReached: count > 0 }));
  });
}
