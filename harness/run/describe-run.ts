import type { Status } from "../findings/findings.ts";
import { runtimeNamed } from "../oracle/runtimes.ts";
import { counted } from "../text/count.ts";
import { shellCommand } from "../text/shell.ts";
import type { DiagnosedFinding, Run } from "./run-record.ts";

export interface RunVerdict {
  /** 0: nothing new disagrees. 1: something does. 2: it could not run, or compared nothing. */
  readonly exitCode: 0 | 1 | 2;
  readonly headline: string;
}

export function withStatus({ findings }: Pick<Run, "findings">, status: Status): DiagnosedFinding[] {
  return findings.filter((finding) => finding.status === status);
}

export function verdictOfRun(run: Run): RunVerdict {
  const fresh = withStatus(run, "new").length;
  if (run.stopped !== undefined && run.stopped !== "interrupted")
    return { exitCode: 2, headline: "The run could not finish" };
  if (run.compared === 0) return { exitCode: 2, headline: "Nothing was compared" };
  if (fresh > 0) return { exitCode: 1, headline: counted(fresh, "new finding") };
  return { exitCode: 0, headline: withStatus(run, "known").length > 0 ? "Nothing new" : "No mismatch" };
}

/** `.NET 10.0.12 (ICU 72.1.0.3)`, or `answers recorded from` that. */
export function describeReference({ kind, runtime, icu }: Run): string {
  return `${kind === "replay" ? "answers recorded from " : ""}${runtime}${icu === "none" || icu === "unknown" ? "" : ` (ICU ${icu})`}`;
}

/** The command that draws the same cases again. */
export function repeatCommand({ kind, seed, cases, plan, profile, knownFile, findings }: Run): string {
  const { subject, runtime = "10", shard, scope = {}, files = [], timeMs } = plan;
  const flag = (name: string, value: string | undefined | false) => (value ? [`--${name}`, value] : []);
  const size =
    plan.cases === undefined && shard
      ? flag("time", `${(timeMs ?? 0) / 1000}s`)
      : flag("cases", `${plan.cases ?? cases}`);
  return shellCommand([
    ...["npx", "parity", kind],
    ...(kind === "run" ? [...flag("seed", `${seed}`), ...size] : files),
    ...flag("subject", subject !== "library" && subject),
    ...flag("runtime", runtime !== "10" && runtime),
    ...flag("profile", kind === "run" && profile !== runtimeNamed(runtime).profile && profile),
    ...flag("suite", scope.suites?.join(",")),
    ...flag("op", scope.ops?.join(",")),
    ...flag("type", scope.types?.join(",")),
    ...flag("culture", scope.cultures?.map((name) => name || "invariant").join(",")),
    ...flag("shard", shard && `${shard.index}/${shard.count}`),
    ...flag("known", findings.some(({ status }) => status !== "new") && knownFile),
  ]);
}

/** The runtimes that `parity explain` should ask about this run's findings, if not just the default. */
export function runtimesOf({ plan: { runtime = "10", subject } }: Run): string[] {
  const both = [runtime, ...(subject.startsWith("dotnet:") ? [subject.slice("dotnet:".length)] : [])];
  return both.length === 1 && runtime === "10" ? [] : both;
}
