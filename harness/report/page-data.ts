import { type Comparison, type Outcome, partsOf } from "../cases/outcome.ts";
import type { Cause } from "../causes/causes.ts";
import type { Finding } from "../findings/findings.ts";
import { STATUSES, type Status } from "../findings/findings.ts";
import { causesIn, describeRule, describeUpgrade, describeWeight, retryCommand } from "../run/describe-causes.ts";
import {
  asidesOf,
  describeGuard,
  describeReference,
  describeStop,
  describeSweep,
  type RunVerdict,
  repeatCommand,
  runtimesOf,
  verdictOfRun,
  withStatus,
} from "../run/describe-run.ts";
import { firstSeen, type PastRun } from "../run/history.ts";
import type { Run, Shifted } from "../run/run-record.ts";
import type { Counts } from "../run/tally.ts";
import { shorten } from "../text/visible.ts";
import type { Change, Context } from "./change.ts";

export type PageData = RunPageData | ScoreboardData;

export interface RunPageData {
  readonly page: "run";
  /** With as many findings as fit. */
  readonly run: Run;
  readonly totals: Readonly<Record<Status, number>>;
  readonly verdict: RunVerdict;
  readonly causes: readonly CauseData[];
  readonly retry: string | undefined;
  readonly asides: readonly string[];
  readonly stop: string | undefined;
  readonly guard: string | undefined;
  /** The latest runs, oldest first. */
  readonly history?: readonly Omit<PastRun, "findings">[] | undefined;
  /** By a finding's id. */
  readonly firstSeen?: Readonly<Record<string, string>> | undefined;
  /** What a sweep was asked to cover. */
  readonly range?: string | undefined;
  readonly reference: string;
  readonly command: string;
  readonly runtimes: readonly string[];
  readonly change?:
    | (Omit<Change, "appeared"> & { readonly appearedIds: readonly string[]; readonly goneTotal: number })
    | undefined;
}

export interface CauseData {
  readonly cause: Cause;
  readonly isNew: boolean;
  readonly weight: string;
  readonly rule: string;
  readonly upgrade: readonly (readonly [label: string, text: string])[];
}

export interface ScoreboardData {
  readonly page: "scoreboard";
  readonly reference: string;
  readonly method: readonly string[];
  readonly suites: readonly string[];
  readonly rows: readonly {
    readonly subject: string;
    readonly offers: string;
    readonly scores: Readonly<Record<string, Counts>>;
  }[];
}

/** With the script and the culture data, this keeps any page under 2 MB. */
const FINDINGS_BUDGET_BYTES = 700_000;
const SECTION_BUDGET_BYTES = 100_000;
const MAX_CAUSES = 100;
const MAX_EXAMPLE_BYTES = 20_000;
const MAX_RUNS_DRAWN = 180;
const MAX_TEXT_LENGTH = 400;

export function runPageData(run: Run, { change, history }: Context, folder: string): RunPageData {
  const fitted = ({ cases, groups }: Shifted) => ({ cases, groups: asManyAsFit(groups, SECTION_BUDGET_BYTES) });
  return {
    page: "run",
    run: {
      ...run,
      regressions: asManyAsFit(run.regressions, SECTION_BUDGET_BYTES),
      against: run.against && { mended: fitted(run.against.mended), changed: fitted(run.against.changed) },
      findings: asManyAsFit(run.findings, FINDINGS_BUDGET_BYTES),
      causes: [],
      guard: undefined,
      forMerge: undefined,
    },
    causes: causesIn(run)
      .toSorted((a, b) => Number(b.isNew) - Number(a.isNew))
      .slice(0, MAX_CAUSES)
      .map(({ cause, isNew, findings: [shown] }) => ({
        cause: { ...cause, example: brief(shown ?? cause.example) },
        isNew,
        weight: describeWeight(cause, run),
        rule: describeRule(cause),
        upgrade: shown ? describeUpgrade(run, shown) : [],
      }))
      .filter((each) => embeddable(each.cause.example).length < MAX_EXAMPLE_BYTES),
    retry: retryCommand(run, folder),
    range: run.plan.sweep && describeSweep(run.plan.sweep),
    asides: asidesOf(run),
    stop: describeStop(run),
    guard: describeGuard(run, "npx parity accept"),
    history: history?.slice(-MAX_RUNS_DRAWN).map(({ findings: _, ...past }) => past),
    firstSeen: history && firstSeen(history),
    totals: Object.fromEntries(STATUSES.map((status) => [status, withStatus(run, status).length])) as Record<
      Status,
      number
    >,
    verdict: verdictOfRun(run),
    reference: describeReference(run),
    command: repeatCommand(run),
    runtimes: runtimesOf(run),
    change: change && {
      baseline: change.baseline,
      appearedIds: change.appeared.map(({ id }) => id),
      gone: asManyAsFit(change.gone, SECTION_BUDGET_BYTES),
      goneTotal: change.gone.length,
    },
  };
}

/** JSON that can stand inside a script element: nothing in it can close the element or open a comment. */
export function embeddable(data: unknown): string {
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}

function asManyAsFit(findings: readonly Finding[], budgetBytes: number): Finding[] {
  let left = budgetBytes;
  return findings
    .map((finding) => ({ ...finding, ...brief(finding), examples: finding.examples.map(brief) }))
    .filter((finding) => {
      const bytes = Buffer.byteLength(embeddable(finding));
      if (bytes > left) return false;
      left -= bytes;
      return true;
    });
}

function brief({ case: testCase, expected, actual, before }: Comparison): Comparison {
  const short = (outcome: Outcome) =>
    ({ [partsOf(outcome)[0]]: shorten(partsOf(outcome)[1], MAX_TEXT_LENGTH) }) as Outcome;
  return { case: testCase, expected: short(expected), actual: short(actual), before: before && short(before) };
}
