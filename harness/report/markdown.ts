import { describeCase } from "../cases/describe.ts";
import { describeOutcome } from "../cases/outcome.ts";
import type { Finding } from "../findings/findings.ts";
import {
  asidesOf,
  describeGuard,
  describeReference,
  describeStop,
  freshFindings,
  repeatCommand,
  verdictOfRun,
  withStatus,
} from "../run/describe-run.ts";
import { firstSeen } from "../run/history.ts";
import type { Run } from "../run/run-record.ts";
import { counted, figure } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import type { Context } from "./change.ts";

type Column = readonly [heading: string, cellOf: (finding: Finding) => string];

const MAX_ROWS = 25;

const COLUMNS: readonly Column[] = [
  ["Finding", ({ id }) => id],
  ["Cases", ({ count }) => figure(count)],
  ["Case", (finding) => code(describeCase(finding.case))],
  [".NET", ({ expected }) => code(describeOutcome(expected, 60))],
  ["Subject", ({ actual }) => code(describeOutcome(actual, 60))],
];
const BEFORE: Column = ["Before", ({ before }) => (before ? code(describeOutcome(before, 60)) : "")];
const PASSED_BEFORE: Column = [
  "Passed before",
  ({ examples: [passed] }) => (passed ? code(describeCase(passed.case)) : ""),
];

/** For `$GITHUB_STEP_SUMMARY`. */
export function markdownSummary(run: Run, { change, history }: Context = {}): string {
  const { exitCode, headline } = verdictOfRun(run);
  const [stop, guard] = [describeStop(run), describeGuard(run, "npx parity accept")];
  const known = withStatus(run, "known");
  const seen = history && firstSeen(history);
  const dated: Column[] = seen ? [["First seen", ({ id }) => seen[id]?.slice(0, 10) ?? ""]] : [];
  const blocks = [
    `## ${exitCode === 0 ? "✅" : "❌"} ${[headline, ...asidesOf(run)].join(", ")}`,
    `${code(run.subject)} against ${code(describeReference(run))}: ${counted(run.compared, "case")} compared, ${figure(run.mismatched)} mismatched, ${figure(run.unsupported)} unsupported.`,
    stop && `Stopped early: ${code(stop)}`,
    guard && code(guard),
    `To repeat it: ${code(repeatCommand(run))}`,
    ...section("Regressed", run.regressions, [PASSED_BEFORE, ...dated]),
    ...section("Mended", run.against?.mended.groups ?? [], [BEFORE]),
    ...section("Wrong in another way", run.against?.changed.groups ?? [], [BEFORE]),
    ...section("Newly found", freshFindings(run), dated),
    known.length > 0 && `${counted(known.length, "known finding")} not shown.`,
    ...section("Fixed", withStatus(run, "fixed")),
    ...section("Appeared since the baseline", change?.appeared ?? []),
    ...section("Gone since the baseline", change?.gone ?? []),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function section(title: string, findings: readonly Finding[], extra: readonly Column[] = []): string[] {
  if (findings.length === 0) return [];
  const columns = [...COLUMNS, ...extra];
  const rows = findings.slice(0, MAX_ROWS).map((finding) => columns.map(([, cellOf]) => cellOf(finding)));
  const more = findings.length > MAX_ROWS ? [`${figure(findings.length - MAX_ROWS)} more are in the report.`] : [];
  return [
    `### ${title}`,
    markdownTable(
      columns.map(([heading]) => heading),
      rows,
    ),
    ...more,
  ];
}

export function markdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Markdown is still read between `<code>` tags, so whatever means something to it or to HTML becomes an entity. */
function code(text: string): string {
  return `<code>${visible(text).replace(/[^\p{L}\p{N} ,.;=+/"'%-]/gu, (mark) => `&#${mark.codePointAt(0)};`)}</code>`;
}
