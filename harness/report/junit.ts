import { describeCase } from "../cases/describe.ts";
import { describeOutcome } from "../cases/outcome.ts";
import { csharpSnippet } from "../operations/snippets.ts";
import { verdictOfRun, withStatus } from "../run/describe-run.ts";
import type { DiagnosedFinding, Run } from "../run/run-record.ts";
import { counted } from "../text/count.ts";
import { escapeXml } from "./xml.ts";

/** One test for the run itself, and one for each finding: new ones fail, known ones are skipped, fixed ones pass. */
export function junitXml(run: Run): string {
  const { exitCode, headline } = verdictOfRun(run);
  const error =
    exitCode === 2
      ? `<error message="${escapeXml(headline)}">${escapeXml(run.stopped ?? "")}</error>`
      : `<system-out>${counted(run.compared, "case")} compared</system-out>`;
  const totals = `tests="${run.findings.length + 1}" failures="${withStatus(run, "new").length}" errors="${exitCode === 2 ? 1 : 0}" skipped="${withStatus(run, "known").length}" time="${run.seconds}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="dotnet-parity" ${totals}>`,
    `  <testsuite name="${escapeXml(`${run.subject} against ${run.runtime}`)}" ${totals}>`,
    `    <testcase classname="parity" name="cases are compared" time="${run.seconds}">${error}</testcase>`,
    ...run.findings.map(
      (finding) =>
        `    <testcase classname="parity" name="${escapeXml(`${finding.id} ${finding.title}`)}">${bodyOf(finding)}</testcase>`,
    ),
    "  </testsuite>",
    "</testsuites>",
    "",
  ].join("\n");
}

function bodyOf({ status, case: testCase, expected, actual, diagnosis, reason = "" }: DiagnosedFinding): string {
  if (status === "fixed") return "";
  if (status === "known") return `<skipped message="${escapeXml(reason)}"/>`;
  const lines = [
    describeCase(testCase),
    `expected: ${describeOutcome(expected)}`,
    `actual:   ${describeOutcome(actual)}`,
    "",
    csharpSnippet(testCase),
  ];
  return `<failure message="${escapeXml(diagnosis)}">${escapeXml(lines.join("\n"))}</failure>`;
}
