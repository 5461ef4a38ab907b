import { join } from "node:path";
import pc from "picocolors";
import { describeCase } from "../cases/describe.ts";
import { describeOutcome } from "../cases/outcome.ts";
import { describeReference, verdictOfRun, withStatus } from "../run/describe-run.ts";
import type { DiagnosedFinding, Run } from "../run/run-record.ts";
import { counted, figure } from "../text/count.ts";
import { shellCommand } from "../text/shell.ts";
import { visible } from "../text/visible.ts";

/** What a terminal shows of a run. */
export function summaryOf(run: Run, out: string, maxFindings = 8): string {
  const { exitCode, headline } = verdictOfRun(run);
  const [fresh, known, fixed] = [withStatus(run, "new"), withStatus(run, "known"), withStatus(run, "fixed")];
  const shard = run.plan.shard ? `, shard ${run.plan.shard.index}/${run.plan.shard.count}` : "";
  const accept = (...flags: string[]) =>
    visible(shellCommand(["npx", "parity", "accept", join(out, "run.json"), ...flags]));
  const lines = [
    visible(`${run.subject} against ${describeReference(run)}${run.seed === null ? "" : `, seed ${run.seed}`}${shard}`),
    `${counted(run.cases, "case")} in ${run.seconds.toFixed(1)} s: ${figure(run.compared)} compared, ${figure(run.mismatched)} mismatched, ${figure(run.unsupported)} unsupported`,
    ...warningsOf(run).map((warning) => pc.yellow(warning)),
    ...fresh.slice(0, maxFindings).map(printFinding),
    ...(fresh.length > maxFindings && maxFindings > 0
      ? [`\n…and ${figure(fresh.length - maxFindings)} more in the report.`]
      : []),
    "",
    (exitCode === 0 ? pc.green : pc.red)(
      pc.bold(`${headline}${known.length > 0 ? `, ${figure(known.length)} known` : ""}.`),
    ),
    ...(fixed.length > 0
      ? [`${counted(fixed.length, "known failure is", "known failures are")} fixed. To remove: ${accept("--prune")}`]
      : []),
    ...fixed.slice(0, maxFindings).map((finding) => `  ${describeCase(finding.case)}`),
    ...(fresh.length > 0 && run.plan.subject !== "library" ? [`To accept as known: ${accept()}`] : []),
    `Report: ${join(out, "index.html")}`,
  ];
  return `${lines.join("\n")}\n`;
}

function warningsOf({ stopped, driftedCultures, compared, unsupportedReasons }: Run): string[] {
  const reason = unsupportedReasons[0]?.[0];
  const some = driftedCultures.slice(0, 4).join(", ") + (driftedCultures.length > 4 ? ", …" : "");
  return [
    stopped === "interrupted"
      ? "Interrupted: this is what was found so far."
      : stopped?.split("\n").map(visible).join("\n"),
    driftedCultures.length > 0 &&
      visible(
        `Culture drift: this .NET has other data than the recorded for ${counted(driftedCultures.length, "culture")} (${some}). Cases that differ only by that count as unsupported.`,
      ),
    compared === 0 && reason !== undefined && `Most were unsupported because: ${visible(reason)}`,
  ].filter((warning) => typeof warning === "string");
}

function printFinding({ id, count, case: testCase, expected, actual }: DiagnosedFinding): string {
  return [
    `\n${pc.bold(describeCase(testCase))}  ${pc.dim(`${id}, ${counted(count, "case")}`)}`,
    `  .NET     ${describeOutcome(expected)}`,
    `  subject  ${describeOutcome(actual)}`,
  ].join("\n");
}
