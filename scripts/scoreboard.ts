// npm run scoreboard: how often each example subject agrees with .NET, written to reports/scoreboard.html and .md.
import { type Case, SUITES } from "../harness/cases/case.ts";
import type { Comparison } from "../harness/cases/outcome.ts";
import { intersectScopes, type Scope } from "../harness/cases/scope.ts";
import { writeAtomically } from "../harness/files/write.ts";
import { htmlPage } from "../harness/report/html.ts";
import { markdownTable } from "../harness/report/markdown.ts";
import type { ScoreboardData } from "../harness/report/page-data.ts";
import { blocksOf } from "../harness/run/blocks.ts";
import { Rig } from "../harness/run/rig.ts";
import { type Counts, count, emptyTally } from "../harness/run/tally.ts";
import { figure, percentage } from "../harness/text/count.ts";

const SUBJECTS = [
  "library",
  "native",
  "examples/sffjs.ts",
  "examples/fable.ts",
  "examples/kendo-intl.ts",
  "examples/decimal-js.ts",
  "examples/jsdecimal.ts",
  "exec:python3 examples/python_decimal.py",
  "examples/new-date.ts",
  "examples/fable-dates.ts",
  "examples/kendo-dates.ts",
];
// The date parsers read the zone of the process.
process.env.TZ = "UTC";
const SEED = 1;
const CASES = 10_000;
const METHOD = [
  `For each suite that a subject declares, ${figure(CASES)} cases are drawn with seed ${SEED} from within the types, operations and cultures that it declares. What it answers "unsupported" is left out. The score is the share of the rest on which it gives .NET's text, or .NET's exception.`,
  "Subjects that offer different things get different cases, so two scores in a column are not a ranking. The generators aim at ties, limits and invalid formats, so these are not rates for everyday input. Not every package claims to match .NET exactly.",
  "The adapters are in examples/, and the versions in package.json. To write this again: npm run scoreboard",
];

const rows: ScoreboardData["rows"][number][] = [];
let reference = "";
for (const subject of SUBJECTS) {
  const rig = await Rig.open({ subject, runtime: "10", profile: "net10", timeoutMs: 5000 }, console.error);
  const { name, supports } = rig.subject;
  const scores: Record<string, Counts> = {};
  for (const suite of supports.suites ?? SUITES)
    scores[suite] = await score(intersectScopes({ suites: [suite] }, supports), (cases) => rig.compare(cases));
  await rig.close();
  rows.push({ subject: name, offers: describeScope(supports), scores });
  reference = `${rig.oracle.identity.runtime} (ICU ${rig.oracle.identity.icu})`;
}
const board: ScoreboardData = { page: "scoreboard", reference, method: METHOD, suites: SUITES, rows };
writeAtomically("reports/scoreboard.html", htmlPage("Scoreboard", board));
writeAtomically("reports/scoreboard.md", toMarkdown(board));
console.log(toMarkdown(board));

async function score(scope: Scope, compare: (cases: Case[]) => Promise<Comparison[]>): Promise<Counts> {
  const tally = emptyTally();
  for (const block of blocksOf({ seed: SEED, cases: CASES }, scope))
    for (const comparison of await compare(block)) count(tally, comparison, tally.compared);
  return { compared: tally.compared, mismatched: tally.mismatched, unsupported: tally.unsupported };
}

function describeScope({ ops, types, cultures, numberFormat }: Scope): string {
  const limits = [
    ops && `operations ${ops.join(", ")}`,
    types && `types ${types.join(", ")}`,
    cultures && `culture ${cultures.map((name) => name || "invariant").join(", ")}`,
    numberFormat === false && "no overrides",
  ];
  return limits.filter(Boolean).join("; ") || "everything";
}

function toMarkdown({ reference, method, suites, rows }: ScoreboardData): string {
  const cell = (counts: Counts | undefined) =>
    counts?.compared
      ? `${percentage(counts.compared - counts.mismatched, counts.compared)} of ${figure(counts.compared)}`
      : "";
  const table = rows.map(({ subject, scores }) => [subject, ...suites.map((suite) => cell(scores[suite]))]);
  const blocks = [
    "# Scoreboard",
    `How often each subject gives the answer of ${reference}.`,
    markdownTable(["subject", ...suites], table),
    "## Method",
    ...method,
    "## What each offers",
    rows.map(({ subject, offers }) => `- **${subject}**: ${offers}`).join("\n"),
  ];
  return `${blocks.join("\n\n")}\n`;
}
