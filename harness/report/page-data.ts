import { type Comparison, type Outcome, partsOf } from "../cases/outcome.ts";
import { STATUSES, type Status } from "../findings/findings.ts";
import {
  describeReference,
  type RunVerdict,
  repeatCommand,
  runtimesOf,
  verdictOfRun,
  withStatus,
} from "../run/describe-run.ts";
import type { DiagnosedFinding, Run } from "../run/run-record.ts";
import type { Counts } from "../run/tally.ts";
import { shorten } from "../text/visible.ts";
import type { Change } from "./change.ts";

export type PageData = RunPageData | ScoreboardData;

export interface RunPageData {
  readonly page: "run";
  /** With as many findings as fit. */
  readonly run: Run;
  readonly totals: Readonly<Record<Status, number>>;
  readonly verdict: RunVerdict;
  readonly reference: string;
  readonly command: string;
  readonly runtimes: readonly string[];
  readonly change?:
    | (Omit<Change, "appeared"> & { readonly appearedIds: readonly string[]; readonly goneTotal: number })
    | undefined;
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
const FINDINGS_BUDGET_BYTES = 1_200_000;
const GONE_BUDGET_BYTES = 200_000;
const MAX_TEXT_LENGTH = 400;

export function runPageData(run: Run, change?: Change): RunPageData {
  return {
    page: "run",
    run: { ...run, findings: asManyAsFit(run.findings, FINDINGS_BUDGET_BYTES), forMerge: undefined },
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
      gone: asManyAsFit(change.gone, GONE_BUDGET_BYTES),
      goneTotal: change.gone.length,
    },
  };
}

/** JSON that can stand inside a script element: nothing in it can close the element or open a comment. */
export function embeddable(data: unknown): string {
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}

function asManyAsFit(findings: readonly DiagnosedFinding[], budgetBytes: number): DiagnosedFinding[] {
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

function brief({ case: testCase, expected, actual }: Comparison): Comparison {
  const short = (outcome: Outcome) =>
    ({ [partsOf(outcome)[0]]: shorten(partsOf(outcome)[1], MAX_TEXT_LENGTH) }) as Outcome;
  return { case: testCase, expected: short(expected), actual: short(actual) };
}
