import { join } from "node:path";
import pc from "picocolors";
import { describeCase } from "../cases/describe.ts";
import { type CauseInRun, causesIn } from "../run/describe-causes.ts";
import {
  asidesOf,
  describeGuard,
  describeReference,
  describeStop,
  describeSweep,
  freshFindings,
  verdictOfRun,
  withStatus,
} from "../run/describe-run.ts";
import type { Run } from "../run/run-record.ts";
import { counted, figure } from "../text/count.ts";
import { shellCommand } from "../text/shell.ts";
import { visible } from "../text/visible.ts";
import { printCause, printShift } from "./summary-findings.ts";

const MAX_LISTED = 30;

/** What a terminal shows of a run. */
export function summaryOf(run: Run, out: string, maxShown = 8): string {
  const { exitCode, headline } = verdictOfRun(run);
  const fixed = withStatus(run, "fixed");
  const fresh = freshFindings(run);
  const shard = run.plan.shard ? `, shard ${run.plan.shard.index}/${run.plan.shard.count}` : "";
  const command = (...words: string[]) => visible(shellCommand(["npx", "parity", ...words]));
  const accept = (...flags: string[]) => command("accept", join(out, "run.json"), ...flags);
  const runFlag = out === "reports" ? [] : ["--run", join(out, "run.json")];
  const causes = causesIn(run);
  const newCauses = causes.filter(({ isNew }) => isNew);
  // An upgrade's report is worth reading whole.
  const most = maxShown > 0 && run.plan.subject.startsWith("dotnet:") ? Infinity : maxShown;
  const section = <Item>(
    title: string,
    items: readonly Item[],
    print: (item: Item, index: number) => string,
    printBriefly?: (item: Item) => string,
  ): string[] =>
    items.length === 0 || most === 0
      ? []
      : [
          `\n${pc.bold(pc.underline(title))}`,
          ...items.slice(0, most).map(print),
          ...(items.length > most ? [`\n…and ${figure(items.length - most)} more in the report.`] : []),
          ...(printBriefly ? items.slice(most, MAX_LISTED).map(printBriefly) : []),
        ];
  const briefly = ({ cause, findings }: CauseInRun) =>
    `${figure(cause.count).padStart(8)}  ${visible(cause.title)}  ${pc.dim(findings[0]?.id ?? "")}`;
  const guard = describeGuard(run, accept());
  const lines = [
    visible(`${run.subject} against ${describeReference(run)}${run.seed === null ? "" : `, seed ${run.seed}`}${shard}`),
    run.plan.sweep && visible(`Asked for: ${describeSweep(run.plan.sweep)}`),
    `${counted(run.cases, "case")} in ${run.seconds.toFixed(1)} s: ${figure(run.compared)} compared, ${figure(run.mismatched)} mismatched, ${figure(run.unsupported)} unsupported`,
    guard && visible(guard),
    ...warningsOf(run).map((warning) => pc.yellow(warning)),
    ...section(run.against ? "Regressed: the other build gets these right" : "Regressed", run.regressions, printShift),
    ...section("Mended", run.against?.mended.groups ?? [], printShift),
    ...section("Wrong in another way", run.against?.changed.groups ?? [], printShift),
    ...section(
      `Newly found: ${counted(newCauses.length, "cause")}`,
      newCauses,
      (each, index) => printCause(each, index + 1, run),
      briefly,
    ),
    ...section("Known", run.against ? [] : causes.filter(({ isNew }) => !isNew), briefly),
    "",
    (exitCode === 0 ? pc.green : pc.red)(pc.bold(`${[headline, ...asidesOf(run)].join(", ")}.`)),
    fixed.length > 0 &&
      `${counted(fixed.length, "known failure is", "known failures are")} fixed. To remove: ${accept("--prune")}`,
    ...fixed.slice(0, maxShown).map((finding) => `  ${describeCase(finding.case)}`),
    run.guard && run.regressed > 0 && `If the regression is meant: ${accept("--drop-regressed")}`,
    fresh.length > 0 &&
      run.plan.subject !== "library" &&
      !run.plan.subject.startsWith("dotnet:") &&
      `To accept as known: ${accept()}`,
    fresh.length > 0 && most > 0 && `For more on a finding: ${command("explain", fresh[0]?.id ?? "", ...runFlag)}`,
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
    reason !== undefined &&
      (compared === 0 || run.plan.subject !== "library") &&
      `Most were unsupported because: ${visible(reason)}`,
  ].filter((warning) => typeof warning === "string");
}
