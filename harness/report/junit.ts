import { describeCase } from "../cases/describe.ts";
import { type Comparison, describeOutcome } from "../cases/outcome.ts";
import type { Finding } from "../findings/findings.ts";
import { csharpSnippet } from "../operations/snippets.ts";
import { describeStop, failsOnNew, freshFindings, verdictOfRun, withStatus } from "../run/describe-run.ts";
import type { Run } from "../run/run-record.ts";
import { counted } from "../text/count.ts";
import { escapeXml } from "./xml.ts";

interface Test {
  readonly group: string;
  readonly name: string;
  readonly result: "failure" | "error" | "skipped" | "passed";
  readonly message?: string | undefined;
  readonly text?: string | undefined;
}

/** One test for the run itself, and one for each group of cases. It fails if and only if it fails the run. */
export function junitXml(run: Run): string {
  const tests: Test[] = [
    testOfRun(run),
    ...run.regressions.map((finding) => failing("parity.regressed", finding)),
    ...(run.against?.mended.groups ?? []).map((finding) => testOf("parity.mended", finding, "passed")),
    ...(run.against?.changed.groups ?? []).map((finding) =>
      testOf("parity.changed", finding, "skipped", "Wrong before too, in another way."),
    ),
    ...freshFindings(run).map((finding) =>
      failsOnNew(run)
        ? failing("parity", finding)
        : testOf("parity", finding, "skipped", `Newly found. ${finding.diagnosis}`),
    ),
    ...withStatus(run, "known").map((finding) => testOf("parity", finding, "skipped", finding.reason)),
    ...withStatus(run, "fixed").map((finding) => testOf("parity", finding, "passed")),
  ];
  const countOf = (wanted: Test["result"]) => tests.filter(({ result }) => result === wanted).length;
  const totals = `tests="${tests.length}" failures="${countOf("failure")}" errors="${countOf("error")}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="dotnet-parity" ${totals} time="${run.seconds}">`,
    `  <testsuite name="${escapeXml(`${run.subject} against ${run.runtime}`)}" ${totals} skipped="${countOf("skipped")}" time="${run.seconds}">`,
    ...tests.map(
      (test) => `    <testcase classname="${test.group}" name="${escapeXml(test.name)}">${bodyOf(test)}</testcase>`,
    ),
    "  </testsuite>",
    "</testsuites>",
    "",
  ].join("\n");
}

function testOfRun(run: Run): Test {
  const { exitCode, headline } = verdictOfRun(run);
  const test = { group: "parity", name: "cases are compared" };
  return exitCode === 2 || run.stopped
    ? { ...test, result: "error", message: headline, text: describeStop(run) }
    : { ...test, result: "passed", text: `${counted(run.compared, "case")} compared` };
}

function testOf(group: string, { id, title }: Finding, result: Test["result"], message?: string): Test {
  return { group, name: `${id} ${title}`, result, message };
}

function failing(group: string, finding: Finding): Test {
  const passedBefore = group === "parity.regressed" ? finding.examples.slice(0, 1) : [];
  const blocks = [
    linesOf(finding),
    ...passedBefore.map((example) => `Regressed, and passed before: ${linesOf(example)}`),
    csharpSnippet(finding.case),
  ];
  return { ...testOf(group, finding, "failure", finding.diagnosis), text: blocks.join("\n\n") };
}

function linesOf({ case: testCase, expected, actual }: Comparison): string {
  return `${describeCase(testCase)}\nexpected: ${describeOutcome(expected)}\nactual:   ${describeOutcome(actual)}`;
}

function bodyOf({ result, message = "", text = "" }: Test): string {
  if (result === "passed") return text && `<system-out>${escapeXml(text)}</system-out>`;
  if (result === "skipped") return `<skipped message="${escapeXml(message)}"/>`;
  return `<${result} message="${escapeXml(message)}">${escapeXml(text)}</${result}>`;
}
