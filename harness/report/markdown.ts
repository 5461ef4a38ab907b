import { describeCase } from "../cases/describe.ts";
import { describeOutcome } from "../cases/outcome.ts";
import { describeReference, repeatCommand, verdictOfRun, withStatus } from "../run/describe-run.ts";
import type { DiagnosedFinding, Run } from "../run/run-record.ts";
import { counted, figure } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import type { Change } from "./change.ts";

const MAX_ROWS = 25;

/** For `$GITHUB_STEP_SUMMARY`. */
export function markdownSummary(run: Run, change?: Change): string {
  const { exitCode, headline } = verdictOfRun(run);
  const blocks = [
    `## ${exitCode === 0 ? "✅" : "❌"} ${headline}`,
    `${code(run.subject)} against ${code(describeReference(run))}: ${counted(run.compared, "case")} compared, ${figure(run.mismatched)} mismatched, ${figure(run.unsupported)} unsupported.`,
    ...(run.stopped ? [`Stopped early: ${code(run.stopped)}`] : []),
    `To repeat it: ${code(repeatCommand(run))}`,
    ...section("New", withStatus(run, "new")),
    ...section("Fixed", withStatus(run, "fixed")),
    ...section("Appeared since the baseline", change?.appeared ?? []),
    ...section("Gone since the baseline", change?.gone ?? []),
    ...(withStatus(run, "known").length > 0
      ? [`${counted(withStatus(run, "known").length, "known finding")} not shown.`]
      : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function section(title: string, findings: readonly DiagnosedFinding[]): string[] {
  if (findings.length === 0) return [];
  const rows = findings.slice(0, MAX_ROWS).map(({ id, count, case: testCase, expected, actual }) => {
    const texts = [describeCase(testCase), describeOutcome(expected, 60), describeOutcome(actual, 60)];
    return [id, figure(count), ...texts.map(code)];
  });
  const more = findings.length > MAX_ROWS ? [`${figure(findings.length - MAX_ROWS)} more are in the report.`] : [];
  return [`### ${title}`, markdownTable(["Finding", "Cases", "Case", ".NET", "Subject"], rows), ...more];
}

export function markdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Markdown is still read between `<code>` tags, so whatever means something to it or to HTML becomes an entity. */
function code(text: string): string {
  return `<code>${visible(text).replace(/[^\p{L}\p{N} ,.;=+/"'%-]/gu, (mark) => `&#${mark.codePointAt(0)};`)}</code>`;
}
