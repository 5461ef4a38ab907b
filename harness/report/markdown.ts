import { describeCase } from "../cases/describe.ts";
import { describeOutcome } from "../cases/outcome.ts";
import type { Finding } from "../findings/findings.ts";
import {
  type CauseInRun,
  causesIn,
  describeRule,
  describeUpgrade,
  describeWeight,
  retryCommand,
} from "../run/describe-causes.ts";
import {
  asidesOf,
  describeGuard,
  describeReference,
  describeStop,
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
const MAX_ROWS_OF_A_CAUSE = 3;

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
export function markdownSummary(run: Run, { change, history }: Context): string {
  const { exitCode, headline } = verdictOfRun(run);
  const [stop, guard] = [describeStop(run), describeGuard(run, "npx parity accept")];
  const causes = run.against ? [] : causesIn(run);
  const [fresh, known] = [causes.filter(({ isNew }) => isNew), causes.filter(({ isNew }) => !isNew)];
  // This text is read far from the folder that it was written to.
  const retry = retryCommand(run, ".");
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
    fresh.length > 0 && `### Newly found: ${counted(fresh.length, "cause")}`,
    ...fresh.slice(0, MAX_ROWS).flatMap((each, index) => causeBlocks(each, index + 1, run, dated)),
    fresh.length > MAX_ROWS && `${figure(fresh.length - MAX_ROWS)} more are in the report.`,
    known.length > 0 && "### Known",
    known.length > 0 &&
      markdownTable(
        ["Cause", "Cases"],
        known.slice(0, MAX_ROWS).map(({ cause }) => [escaped(cause.title), figure(cause.count)]),
      ),
    ...section("Fixed", withStatus(run, "fixed")),
    ...section("Appeared since the baseline", change?.appeared ?? []),
    ...section("Gone since the baseline", change?.gone ?? []),
    retry &&
      `To retry the failing cases${run.kind !== "replay" ? ", with the file from the report's folder" : ""}: ${code(retry)}`,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function causeBlocks({ cause, findings }: CauseInRun, place: number, run: Run, extra: readonly Column[]): string[] {
  const rule = describeRule(cause)
    .split("`")
    .map((piece, index) => (index % 2 === 0 ? escaped(piece) : code(piece)));
  const upgrade = describeUpgrade(run, findings[0] as Finding).map(([label, text]) => `- ${label}: ${code(text)}`);
  return [
    `#### ${place}. ${escaped(cause.title)}`,
    describeWeight(cause, run),
    rule.join(""),
    upgrade.join("\n"),
    ...tableOf(findings, extra, MAX_ROWS_OF_A_CAUSE),
  ];
}

function section(title: string, findings: readonly Finding[], extra: readonly Column[] = []): string[] {
  return findings.length === 0 ? [] : [`### ${title}`, ...tableOf(findings, extra, MAX_ROWS)];
}

function tableOf(findings: readonly Finding[], extra: readonly Column[], most: number): string[] {
  const columns = [...COLUMNS, ...extra];
  const rows = findings.slice(0, most).map((finding) => columns.map(([, cellOf]) => cellOf(finding)));
  const more = findings.length > most ? [`${figure(findings.length - most)} more are in the report.`] : [];
  return [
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

function code(text: string): string {
  return `<code>${escaped(text)}</code>`;
}

/** Markdown is still read between `<code>` tags, so whatever means something to it or to HTML becomes an entity. */
function escaped(text: string): string {
  return visible(text).replace(/[^\p{L}\p{N} ,.;=+/"'%\u0080-\u{10ffff}-]/gu, (mark) => `&#${mark.codePointAt(0)};`);
}
