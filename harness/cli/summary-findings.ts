import pc from "picocolors";
import { caseKey } from "../cases/case.ts";
import { describeCase } from "../cases/describe.ts";
import { type Comparison, describeOutcome } from "../cases/outcome.ts";
import type { Finding } from "../findings/findings.ts";
import { type CauseInRun, describeRule, describeUpgrade, describeWeight } from "../run/describe-causes.ts";
import type { Run } from "../run/run-record.ts";
import { counted } from "../text/count.ts";
import { hang } from "../text/hang.ts";
import { visible } from "../text/visible.ts";
import { terminalWidth } from "./terminal.ts";

const INDENT = "   ";
const MAX_OTHER_IDS = 4;

export function printCause({ cause, findings }: CauseInRun, place: number, run: Run): string {
  const [shown, ...others] = findings as [Finding, ...Finding[]];
  const paragraph = (text: string) => hang(INDENT, visible(text), terminalWidth());
  const ids = others.slice(0, MAX_OTHER_IDS).map(({ id }) => id);
  const upgrade = describeUpgrade(run, shown).map(([label, text]) => `  ${label.padEnd(9)}${visible(text)}`);
  const detail = shown.diagnosis
    .replace(`${cause.title}, though not`, "That does not give its answer")
    .replace(`${cause.title}.`, "")
    .trim();
  return [
    "",
    `${pc.bold(visible(`${place}. ${cause.title}`))}  ${pc.dim(visible(cause.id))}`,
    pc.dim(paragraph(describeWeight(cause, run))),
    cause.rule && paragraph(describeRule(cause)),
    ...linesOf(shown, upgrade.length > 0 ? upgrade : undefined).map((line) => INDENT + line),
    detail && paragraph(detail),
    others.length > 0 &&
      pc.dim(
        paragraph(
          `And ${counted(others.length, "more finding")}: ${ids.join(", ")}${others.length > ids.length ? ", …" : ""}`,
        ),
      ),
  ]
    .filter((line, index) => line || index === 0)
    .join("\n");
}

/** The shrunk case may never have been asked before, so one that was comes with it. */
export function printShift(shift: Finding): string {
  const [stored = shift] = shift.examples;
  const isAsked = shift.before !== undefined || caseKey(stored.case) === caseKey(shift.case);
  const before = [`  passed before: ${describeCase(stored.case)}`, ...answersOf(stored).map((line) => `  ${line}`)];
  return [
    "",
    ...linesOf(isAsked ? { ...shift, before: shift.before ?? stored.before } : shift),
    ...(isAsked ? [] : before),
    hang("  ", visible(`${shift.status === "fixed" ? "It was: " : ""}${shift.diagnosis}`), terminalWidth()),
  ].join("\n");
}

function linesOf(finding: Finding, answers = answersOf(finding)): string[] {
  const { id, count, case: testCase } = finding;
  return [`${pc.bold(describeCase(testCase))}  ${pc.dim(`${id}, ${counted(count, "case")}`)}`, ...answers];
}

function answersOf({ expected, before, actual }: Comparison): string[] {
  return [
    `  .NET     ${describeOutcome(expected)}`,
    ...(before ? [`  before   ${describeOutcome(before)}`] : []),
    `  subject  ${describeOutcome(actual)}`,
  ];
}
