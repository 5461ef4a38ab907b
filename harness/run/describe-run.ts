import type { Scope } from "../cases/scope.ts";
import type { Finding, Status } from "../findings/findings.ts";
import { runtimeNamed } from "../oracle/runtimes.ts";
import type { SweepRange } from "../sweep/range.ts";
import { counted, figure } from "../text/count.ts";
import { shellCommand } from "../text/shell.ts";
import type { Run } from "./run-record.ts";

export interface RunVerdict {
  /** 0: nothing new disagrees. 1: something does. 2: it could not run, was cut short, or compared nothing. */
  readonly exitCode: 0 | 1 | 2;
  readonly headline: string;
}

export const INTERRUPTED = "interrupted";

export function withStatus({ findings }: Pick<Run, "findings">, status: Status): Finding[] {
  return findings.filter((finding) => finding.status === status);
}

export function verdictOfRun(run: Run): RunVerdict {
  if (run.stopped !== undefined && run.stopped !== INTERRUPTED)
    return { exitCode: 2, headline: "The run could not finish" };
  const fresh = freshFindings(run).length;
  const faults = [
    run.regressed > 0 && `${counted(run.regressed, "case")} regressed`,
    fresh > 0 && failsOnNew(run) && counted(fresh, "new finding"),
  ].filter(Boolean);
  const found = faults.join(", ");
  if (run.stopped)
    return found ? { exitCode: 1, headline: `Cut short: ${found}` } : { exitCode: 2, headline: "Cut short" };
  if (found) return { exitCode: 1, headline: found };
  if (run.compared === 0) return { exitCode: 2, headline: "Nothing was compared" };
  if (run.against) return { exitCode: 0, headline: "Nothing broke" };
  if (!failsOnNew(run)) return { exitCode: 0, headline: run.guard ? "No regression" : "No guard to check" };
  return { exitCode: 0, headline: withStatus(run, "known").length > 0 ? "Nothing new" : "No mismatch" };
}

/** What the headline leaves out, since it does not fail the run. */
export function asidesOf(run: Run): string[] {
  const { against } = run;
  const counts: [number, string][] = against
    ? [
        [against.mended.cases, "mended"],
        [against.changed.cases, "wrong in another way"],
      ]
    : [
        [failsOnNew(run) ? 0 : freshFindings(run).length, "newly found"],
        [withStatus(run, "known").length, "known"],
      ];
  return counts.filter(([count]) => count > 0).map(([count, what]) => `${figure(count)} ${what}`);
}

/** Between two builds nothing is newly found: what the other one passed has regressed. */
export function freshFindings(run: Run): Finding[] {
  return run.against ? [] : withStatus(run, "new");
}

export function failsOnNew({ plan }: Run): boolean {
  return plan.failOn !== "regression" && plan.against === undefined;
}

/** Why a run has less than it should, for every form of it to say. */
export function describeStop({ stopped }: Run): string | undefined {
  return stopped === INTERRUPTED ? "Interrupted: this is what was found so far." : stopped;
}

/** What was checked for regressions, or how to have something checked. `accept` is the command that stores a guard. */
export function describeGuard({ guard, plan, regressed, passed }: Run, accept: string): string | undefined {
  if (plan.against !== undefined) return `Other build: ${plan.against}`;
  if (guard) {
    const checked = guard.checked < guard.cases ? `${figure(guard.checked)} of ` : "";
    return `Guard: ${checked}${counted(guard.cases, "case")} of ${guard.path} checked, ${figure(regressed)} regressed`;
  }
  const isWanted = !/^(library$|dotnet:)/.test(plan.subject) || plan.failOn === "regression";
  return passed && isWanted ? `There is no guard, so a regression can pass unseen. To store one: ${accept}` : undefined;
}

/** `.NET 10.0.12 (ICU 72.1.0.3)`, or `answers recorded from` that. */
export function describeReference({ kind, runtime, icu }: Run): string {
  return `${kind === "replay" ? "answers recorded from " : ""}${runtime}${icu === "none" || icu === "unknown" ? "" : ` (ICU ${icu})`}`;
}

/** The command that draws the same cases again. */
export function repeatCommand({ kind, seed, cases, plan, profile, knownFile, findings, guard }: Run): string {
  const {
    subject,
    runtime = "10",
    shard,
    sweep,
    scope = sweep ? scopeFlagsOf(sweep) : {},
    files = [],
    timeMs,
    against,
    failOn,
  } = plan;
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
    ...flag("profile", kind !== "replay" && profile !== runtimeNamed(runtime).profile && profile),
    ...flag("suite", scope.suites?.join(",")),
    ...flag("op", scope.ops?.join(",")),
    ...flag("type", scope.types?.join(",")),
    ...flag("from", sweep?.from),
    ...flag("to", sweep?.to),
    ...flag("culture", scope.cultures?.map((name) => name || "invariant").join(",")),
    ...(scope.formats ?? []).flatMap((format) => ["--format", format]),
    ...flag("shard", shard && `${shard.index}/${shard.count}`),
    ...flag("against", against),
    ...flag("fail-on", failOn !== "new" && failOn),
    ...flag("known", (guard !== undefined || findings.some(({ status }) => status !== "new")) && knownFile),
  ]);
}

function scopeFlagsOf({ type, formats, cultures }: SweepRange): Scope {
  const unlessDefault = (names: readonly string[]) => (names.some(Boolean) ? names : undefined);
  return { types: [type], formats: unlessDefault(formats), cultures: unlessDefault(cultures) };
}

/** What a sweep was to cover, such as `every single from 1 up to 4, in "R"`. */
export function describeSweep({ type, from, to, formats, cultures }: SweepRange): string {
  const values = type.startsWith("date") ? `day as a ${type}` : type;
  const ends = (from === undefined ? "" : ` from ${from}`) + (to === undefined ? "" : ` up to ${to}`);
  const listed = (names: string[], what: string) => (names.length > 6 ? counted(names.length, what) : names.join(", "));
  const formatNames = formats.map((format) => (format ? JSON.stringify(format) : "the default format"));
  const cultureNames = cultures.map((name) => name || "invariant");
  const providers = cultures.some(Boolean) ? `, for ${listed(cultureNames, "culture")}` : "";
  return `every ${values}${ends}, in ${listed(formatNames, "format")}${providers}`;
}

/** The runtimes that `parity explain` should ask about this run's findings, if not just the default. */
export function runtimesOf({ plan: { runtime = "10", subject } }: Run): string[] {
  const both = [runtime, ...(subject.startsWith("dotnet:") ? [subject.slice("dotnet:".length)] : [])];
  return both.length === 1 && runtime === "10" ? [] : both;
}
