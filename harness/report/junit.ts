import { describeCase } from "../cases/describe.ts";
import { type Comparison, describeOutcome } from "../cases/outcome.ts";
import type { Cause } from "../causes/causes.ts";
import type { Finding } from "../findings/findings.ts";
import { csharpSnippet } from "../operations/snippets.ts";
import { causesIn, describeRule, describeWeight } from "../run/describe-causes.ts";
import { describeStop, failsOnNew, verdictOfRun, withStatus } from "../run/describe-run.ts";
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

interface Suite {
  readonly name: string;
  readonly tests: readonly Test[];
}

/** A suite for the run itself and one for each cause, with a test for each finding. It fails just where the run does. */
export function junitXml(run: Run): string {
  const { mended, changed } = run.against ?? {};
  const causes = causesIn(run).toSorted((a, b) => Number(b.isNew) - Number(a.isNew));
  const suites: Suite[] = [
    { name: `${run.subject} against ${run.runtime}`, tests: [testOfRun(run)] },
    { name: "Regressed", tests: run.regressions.map((finding) => failing("parity.regressed", finding)) },
    { name: "Mended", tests: (mended?.groups ?? []).map((finding) => testOf("parity.mended", finding, "passed")) },
    {
      name: "Wrong in another way",
      tests: (changed?.groups ?? []).map((finding) => testOf("parity.changed", finding, "skipped", finding.diagnosis)),
    },
    ...causes.map(({ cause, findings }) => ({
      name: cause.title,
      tests: findings.map((finding) => testOfFinding(finding, cause, run)),
    })),
    { name: "Fixed", tests: withStatus(run, "fixed").map((finding) => testOf("parity", finding, "passed")) },
  ].filter(({ tests }) => tests.length > 0);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    // The schema that Jenkins checks has no `skipped` here.
    `<testsuites name="dotnet-parity" ${totalsOf(suites.flatMap(({ tests }) => tests))} time="${run.seconds}">`,
    ...suites.flatMap(({ name, tests }) => [
      `  <testsuite name="${escapeXml(name)}" ${totalsOf(tests)} skipped="${countOf("skipped", tests)}">`,
      ...tests.map(
        (test) => `    <testcase classname="${test.group}" name="${escapeXml(test.name)}">${bodyOf(test)}</testcase>`,
      ),
      "  </testsuite>",
    ]),
    "</testsuites>",
    "",
  ].join("\n");
}

function totalsOf(tests: readonly Test[]): string {
  return `tests="${tests.length}" failures="${countOf("failure", tests)}" errors="${countOf("error", tests)}"`;
}

function countOf(wanted: Test["result"], tests: readonly Test[]): number {
  return tests.filter(({ result }) => result === wanted).length;
}

function testOfFinding(finding: Finding, cause: Cause, run: Run): Test {
  if (finding.status === "known") return testOf("parity", finding, "skipped", finding.reason);
  if (!failsOnNew(run))
    return testOf("parity", finding, "skipped", `${run.against ? "" : "Newly found. "}${finding.diagnosis}`);
  const test = failing("parity", finding);
  return {
    ...test,
    text: [`${cause.title}: ${describeWeight(cause, run)}`, describeRule(cause), test.text]
      .filter(Boolean)
      .join("\n\n"),
  };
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
