import { join } from "node:path";
import { describeOutcome } from "../cases/outcome.ts";
import type { Cause } from "../causes/causes.ts";
import type { Finding } from "../findings/findings.ts";
import { csharpExpression } from "../operations/snippets.ts";
import { counted, percentage } from "../text/count.ts";
import { shellCommand } from "../text/shell.ts";
import type { Run } from "./run-record.ts";

export const FAILING_FILE = "failing.yaml";

/** A cause with its findings, the one that it is best shown by first. */
export interface CauseInRun {
  readonly cause: Cause;
  readonly findings: readonly Finding[];
  readonly isNew: boolean;
}

/** In the order to fix them in. Known failures that agree now are no cause of anything. */
export function causesIn(run: Run): CauseInRun[] {
  const byId = new Map(run.findings.map((finding) => [finding.id, finding]));
  return run.causes.flatMap((cause) => {
    const own = cause.findings.flatMap((id) => byId.get(id) ?? []).filter(({ status }) => status !== "fixed");
    const findings = own.toSorted((a, b) => Number(b.status === "new") - Number(a.status === "new"));
    return findings.length > 0 ? [{ cause, findings, isNew: !run.against && findings[0]?.status === "new" }] : [];
  });
}

/** `412 cases, proved by experiment. Fixed in this order, up to 91.2% agree.` */
export function describeWeight({ count, proof, agreeAfter }: Cause, { compared, plan }: Run): string {
  const how = proof === "none" ? "not proved" : `proved by ${proof}`;
  if (count === 0) return `Not drawn in this run, ${how}.`;
  if (plan.subject.startsWith("dotnet:")) return `${counted(count, "case")}, ${how}.`;
  return `${counted(count, "case")}, ${how}. Fixed in this order, up to ${percentage(agreeAfter, compared)} agree.`;
}

export function describeRule({ rule, verified }: Cause): string {
  return rule && `${verified ? "The rule in .NET" : "A guess at the rule"}: ${rule}`;
}

/** Where the subject is another version of .NET: the C#, and what it gives before the upgrade and after. */
export function describeUpgrade(
  { plan, subject, runtime }: Run,
  { case: testCase, expected, actual }: Finding,
): [label: string, text: string][] {
  if (!plan.subject.startsWith("dotnet:")) return [];
  const versionOf = (name: string) => Number.parseFloat(/^\.NET (?:Core )?([\d.]+)/.exec(name)?.[1] ?? "0");
  const sides = [
    { name: runtime, outcome: expected },
    { name: subject, outcome: actual },
  ].sort((a, b) => versionOf(a.name) - versionOf(b.name));
  return [
    ["C#", csharpExpression(testCase)],
    ...sides.map(({ name, outcome }, index): [string, string] => [
      index === 0 ? "before" : "after",
      `${describeOutcome(outcome)} on ${name}`,
    ]),
  ];
}

/** The command that asks the subject again about just the cases that failed, which needs no .NET. */
export function retryCommand(run: Run, out: string): string | undefined {
  const { kind, plan, findings, regressed, knownFile, guard } = run;
  if (plan.subject.startsWith("dotnet:") || (regressed === 0 && findings.every(({ status }) => status === "fixed")))
    return undefined;
  const usesKnown =
    knownFile !== "" && (guard !== undefined || findings.some(({ status }) => status !== "new")) && !run.against;
  return shellCommand([
    ...["npx", "parity", "replay"],
    ...(kind !== "replay" ? [join(out, FAILING_FILE)] : (plan.files ?? [])),
    ...(plan.subject === "library" ? [] : ["--subject", plan.subject]),
    ...(usesKnown ? ["--known", knownFile] : []),
  ]);
}
