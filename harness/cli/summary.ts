import { join } from "node:path";
import pc from "picocolors";
import { caseKey } from "../cases/case.ts";
import { describeCase } from "../cases/describe.ts";
import { type Comparison, describeOutcome } from "../cases/outcome.ts";
import type { Finding } from "../findings/findings.ts";
import {
  asidesOf,
  describeGuard,
  describeReference,
  describeStop,
  freshFindings,
  verdictOfRun,
  withStatus,
} from "../run/describe-run.ts";
import type { Run } from "../run/run-record.ts";
import { counted, figure } from "../text/count.ts";
import { shellCommand } from "../text/shell.ts";
import { visible } from "../text/visible.ts";

/** What a terminal shows of a run. */
export function summaryOf(run: Run, out: string, maxFindings = 8): string {
  const { exitCode, headline } = verdictOfRun(run);
  const fixed = withStatus(run, "fixed");
  const fresh = freshFindings(run);
  const shard = run.plan.shard ? `, shard ${run.plan.shard.index}/${run.plan.shard.count}` : "";
  const accept = (...flags: string[]) =>
    visible(shellCommand(["npx", "parity", "accept", join(out, "run.json"), ...flags]));
  const section = (title: string, findings: readonly Finding[], print = printFinding): string[] =>
    findings.length === 0 || maxFindings === 0
      ? []
      : [
          `\n${pc.bold(pc.underline(title))}`,
          ...findings.slice(0, maxFindings).map(print),
          ...(findings.length > maxFindings
            ? [`\n…and ${figure(findings.length - maxFindings)} more in the report.`]
            : []),
        ];
  const guard = describeGuard(run, accept());
  const lines = [
    visible(`${run.subject} against ${describeReference(run)}${run.seed === null ? "" : `, seed ${run.seed}`}${shard}`),
    `${counted(run.cases, "case")} in ${run.seconds.toFixed(1)} s: ${figure(run.compared)} compared, ${figure(run.mismatched)} mismatched, ${figure(run.unsupported)} unsupported`,
    guard && visible(guard),
    ...warningsOf(run).map((warning) => pc.yellow(warning)),
    ...section(
      run.against ? "Regressed: the other build gets these right" : "Regressed",
      run.regressions,
      printRegression,
    ),
    ...section("Mended", run.against?.mended.groups ?? []),
    ...section("Wrong in another way", run.against?.changed.groups ?? []),
    ...section("Newly found", fresh),
    "",
    (exitCode === 0 ? pc.green : pc.red)(pc.bold(`${[headline, ...asidesOf(run)].join(", ")}.`)),
    fixed.length > 0 &&
      `${counted(fixed.length, "known failure is", "known failures are")} fixed. To remove: ${accept("--prune")}`,
    ...fixed.slice(0, maxFindings).map((finding) => `  ${describeCase(finding.case)}`),
    run.guard && run.regressed > 0 && `If the regression is meant: ${accept("--drop-regressed")}`,
    fresh.length > 0 && run.plan.subject !== "library" && `To accept as known: ${accept()}`,
    `Report: ${join(out, "index.html")}`,
  ];
  return `${lines.filter((line) => typeof line === "string").join("\n")}\n`;
}

function warningsOf(run: Run): string[] {
  const { driftedCultures, compared, unsupportedReasons } = run;
  const reason = unsupportedReasons[0]?.[0];
  const some = driftedCultures.slice(0, 4).join(", ") + (driftedCultures.length > 4 ? ", …" : "");
  return [
    describeStop(run)?.split("\n").map(visible).join("\n"),
    driftedCultures.length > 0 &&
      visible(
        `Culture drift: this .NET has other data than the recorded for ${counted(driftedCultures.length, "culture")} (${some}). Cases that differ only by that count as unsupported.`,
      ),
    compared === 0 && reason !== undefined && `Most were unsupported because: ${visible(reason)}`,
  ].filter((warning) => typeof warning === "string");
}

function printFinding(finding: Finding): string {
  const { id, count, case: testCase } = finding;
  return [
    `\n${pc.bold(describeCase(testCase))}  ${pc.dim(`${id}, ${counted(count, "case")}`)}`,
    ...answersOf(finding),
  ].join("\n");
}

/** The shrunk case may never have been asked before, so one that was comes with it. */
function printRegression(regression: Finding): string {
  const [passed = regression] = regression.examples;
  const isShown = caseKey(passed.case) === caseKey(regression.case) || regression.before !== undefined;
  if (isShown) return printFinding({ ...regression, before: regression.before ?? passed.before });
  return [
    printFinding(regression),
    `  passed before: ${describeCase(passed.case)}`,
    ...answersOf(passed).map((line) => `  ${line}`),
  ].join("\n");
}

function answersOf({ expected, before, actual }: Comparison): string[] {
  return [
    `  .NET     ${describeOutcome(expected)}`,
    ...(before ? [`  before   ${describeOutcome(before)}`] : []),
    `  subject  ${describeOutcome(actual)}`,
  ];
}
