// npm run docs:tables: asks every runtime, and rewrites the tables of docs/g-r-g17.md and docs/versions.md.
import type { Case, ValueType } from "../harness/cases/case.ts";
import { describeCase } from "../harness/cases/describe.ts";
import { type Outcome, partsOf } from "../harness/cases/outcome.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { RUNTIMES } from "../harness/oracle/runtimes.ts";
import { markdownTable } from "../harness/report/markdown.ts";
import { visible } from "../harness/text/visible.ts";
import { rewriteSection } from "./rewrite-section.ts";

const formats = (type: ValueType, value: string, ...texts: string[]): Case[] =>
  texts.map((format) => ({ op: "format", type, value, format }));
const cast = (from: Case["from"], value: string, to: Case["to"]): Case => ({ op: "cast", from, to, value });
const parse = (type: ValueType, text: string, culture?: string): Case => ({ op: "parse", type, text, culture });

const ROUND_TRIPS: Readonly<Record<string, Case[]>> = {
  doubles: [
    ...["0.1", "0.30000000000000004", "0.8455124082255701", "1e+15", "5e-324"].flatMap((value) =>
      formats("double", value, "G", "R", "G17"),
    ),
    ...formats("double", "2.9802322387695312e-8", "R", "G17"),
  ],
  singles: [...formats("single", "0.1", "G", "R", "G9"), ...formats("single", "1056964.63", "G", "R", "G9")],
  exact: [
    ...formats("decimal", "5.00", "G", "R", "G29"),
    ...formats("decimal", "0.00001", "G", "G29"),
    ...formats("biginteger", "123456789".repeat(7), "G", "R"),
  ],
};

const CHANGES: readonly Case[] = [
  ...formats("single", "1056964.63", "G"),
  ...formats("double", "50.555", "F2"),
  ...formats("double", "2.5", "F0"),
  ...formats("double", "0.1", "F20"),
  ...formats("double", "-0", "G"),
  ...formats("double", "-0.001", "F2"),
  ...formats("double", "2.9802322387695312e-8", "R"),
  ...formats("double", "-0.001", "+0;-0"),
  ...formats("double", "3", "x"),
  ...formats("int32", "42", "R", "B", "G100", "G1000000000"),
  ...formats("biginteger", "255", "B"),
  ...formats("biginteger", "4294967296", "B"),
  { op: "composite", format: "{{{0:D}}}", args: [{ type: "int32", value: "42" }] },
  parse("double", "1e309"),
  parse("double", "nan"),
  parse("double", "9007199254740997.0"),
  parse("int32", "-1", "sv-SE"),
  parse("decimal", "1\u00a0234", "fr-FR"),
  { ...parse("double", "0x1.8p1"), styles: "HexFloat" },
  { op: "round", type: "double", value: "2.7", mode: "ToZero" },
  { op: "round", type: "double", value: "2.675", digits: 2 },
  { op: "round", type: "double", value: "0.3", digits: 2, mode: "ToZero" },
  { op: "round", type: "double", value: "1.5", digits: 16 },
  { op: "remainder", type: "decimal", a: "3151802629", b: "0.733836234893448920853" },
  cast("double", "1e+10", "int32"),
  cast("double", "NaN", "int32"),
  cast("double", "-1", "uint32"),
  cast("double", "256", "byte"),
  cast("uint64", "9223372036854776833", "double"),
  cast("uint64", "35399660545769471", "single"),
  cast("double", "0.1", "decimal"),
  cast("decimal", "100000000000000.01", "double"),
  cast("biginteger", "9007199254740995", "double"),
  { op: "addTime", type: "datetime", value: "2024-01-01T00:00:00.0000000", unit: "milliseconds", amount: "0.4" },
];

const oracles = [];
for (const runtime of RUNTIMES.toReversed())
  oracles.push({ id: runtime.id, ...(await openOracle(runtime, console.error)) });
const ids = oracles.map(({ id }) => (id === "mono" ? "Mono" : id));
const pages: [page: string, section: string, cases: readonly Case[]][] = [
  ...Object.entries(ROUND_TRIPS).map(([section, cases]): (typeof pages)[number] => ["docs/g-r-g17.md", section, cases]),
  ["docs/versions.md", "changes", CHANGES],
];
for (const [page, section, cases] of pages) {
  const answers = await Promise.all(oracles.map((oracle) => oracle.answer(cases)));
  const rows = cases.map((testCase, index) => [
    `\`${describeCase(testCase).replace(/^format /, "")}\``,
    describeHistory(answers.map((outcomes) => outcomes[index] as Outcome)),
  ]);
  rewriteSection(page, section, markdownTable(["case", "answer, by runtime"], rows));
}
rewriteSection("docs/versions.md", "runtimes", `Asked: ${oracles.map(({ name }) => name).join(", ")}.`);
await Promise.all(oracles.map((oracle) => oracle.close()));

/** Neighbouring runtimes that agree share a line. */
function describeHistory(oldestFirst: Outcome[]): string {
  const texts = oldestFirst.map((outcome) => ("ok" in outcome ? `\`${visible(outcome.ok)}\`` : partsOf(outcome)[1]));
  const starts = [...texts.keys()].filter((index) => texts[index] !== texts[index - 1]);
  if (starts.length === 1) return `**all** ${texts[0]}`;
  const lines = starts.map((start, index) => {
    const last = (starts[index + 1] ?? texts.length) - 1;
    return `**${ids[start]}${last > start ? ` to ${ids[last]}` : ""}** ${texts[start]}`;
  });
  return lines.join("<br>");
}
