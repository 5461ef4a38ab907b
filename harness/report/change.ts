import type { Finding } from "../findings/findings.ts";
import { signatureOf } from "../findings/signature.ts";
import type { PastRun } from "../run/history.ts";
import type { Run } from "../run/run-record.ts";

/** What a report may know of earlier runs. */
export interface Context {
  readonly change?: Change | undefined;
  /** Oldest first, and the run itself last. */
  readonly history?: readonly PastRun[] | undefined;
}

/** What one run has found that an earlier one had not, and the reverse. */
export interface Change {
  readonly baseline: {
    readonly subject: string;
    readonly seed: number | null;
    readonly cases: number;
    readonly finishedAt: string;
  };
  readonly appeared: readonly Finding[];
  readonly gone: readonly Finding[];
}

/** Matched by today's signature of each case rather than by id, so a baseline from another release still lines up. */
export function changeSince(baseline: Run, run: Run): Change {
  const failing = ({ findings }: Run) => findings.filter(({ status }) => status !== "fixed");
  const onlyIn = (ours: Run, theirs: Run) => {
    const signatures = new Set(failing(theirs).map(signatureOf));
    return failing(ours).filter((finding) => !signatures.has(signatureOf(finding)));
  };
  const { subject, seed, cases, finishedAt } = baseline;
  return {
    baseline: { subject, seed, cases, finishedAt },
    appeared: onlyIn(run, baseline).filter(({ count }) => count > 0),
    gone: onlyIn(baseline, run),
  };
}
