import { readdirSync, readFileSync } from "node:fs";
import { formatBigInteger, formatDouble, parseDouble } from "dotnet-parity";
import { CorpusFile } from "../harness/corpus/corpus-file.ts";
import { evaluate } from "../harness/operations/evaluate.ts";
import { markdownTable } from "../harness/report/markdown.ts";

/** Makes the work for a size of 1 or 10. */
const WORKS: Readonly<Record<string, (size: number) => () => unknown>> = {
  "N0 of a BigInteger, 10,000 and 100,000 digits": (size) => {
    const value = BigInt("7".repeat(10_000 * size));
    return () => formatBigInteger(value, "N0");
  },
  "of which V8's own conversion to digits": (size) => {
    const value = BigInt("7".repeat(10_000 * size));
    return () => value.toString();
  },
  "a custom format, 100,000 and 1,000,000 characters": (size) => () =>
    formatDouble(1234.5, "#,0'x'-0 %".repeat(10_000 * size)),
  "parsing a double, 100,000 and 1,000,000 digits": (size) => () => parseDouble(`0.${"7".repeat(100_000 * size)}`),
  "reading and replaying the corpus, once and ten times over": (size) => {
    const lines = readdirSync("corpus")
      .filter((name) => /^\w+\.yaml$/.test(name))
      .flatMap((name) => readFileSync(`corpus/${name}`, "utf8").match(/^ {2}- .*\n/gm) ?? []);
    return () =>
      new CorpusFile("all.yaml", `cases:\n${lines.join("").repeat(size)}`).entries.map((entry) => evaluate(entry.case));
  },
};

export function benchGrowth(): string {
  const rows = Object.entries(WORKS).map(([name, make]) => {
    const [small, large] = [bestMs(make(1)), bestMs(make(10))];
    return [name, small.toFixed(1), large.toFixed(1), `${(large / small).toFixed(0)}×`];
  });
  return markdownTable(["work", "small, ms", "ten times as large, ms", "growth"], rows);
}

function bestMs(work: () => unknown): number {
  const times: number[] = [];
  for (const deadline = performance.now() + 1500; times.length < 2 || performance.now() < deadline; ) {
    const startedAt = performance.now();
    work();
    times.push(performance.now() - startedAt);
  }
  return times.reduce((best, time) => Math.min(best, time));
}
