import { rmSync } from "node:fs";
import { join } from "node:path";
import type { ProfileName } from "../../src/index.ts";
import { OWN_CORPUS } from "../corpus/recorded.ts";
import { DEFAULT_RUNTIME, type Runtime } from "../oracle/runtimes.ts";
import type { Share } from "../run/blocks.ts";
import { checkSubject } from "../run/open-subject.ts";
import type { SweptType } from "../sweep/domain.ts";
import { PROGRESS_FILE } from "../sweep/progress-file.ts";
import { type SweepObserver, type SweepPlan, sweep } from "../sweep/sweep.ts";
import { counted, figure } from "../text/count.ts";
import { conduct } from "./conclude.ts";
import type { ReplayFlags } from "./replay.ts";
import { log, showStatus } from "./terminal.ts";

interface SweepFlags extends ReplayFlags {
  readonly type: SweptType;
  readonly format?: string[];
  readonly culture?: string[];
  readonly from?: string;
  readonly to?: string;
  readonly runtime?: Runtime;
  readonly profile?: ProfileName;
  readonly shard?: Share;
  readonly jobs?: number;
  readonly corpus?: string;
  readonly restart?: boolean;
}

/** Where there is no terminal, progress is a line this often. */
const LOG_MS = 30_000;

export async function sweepCommand(flags: SweepFlags): Promise<void> {
  const plan = planOf(flags);
  const isOwn =
    plan.subject === "library" && plan.runtime === DEFAULT_RUNTIME.id && plan.profile === DEFAULT_RUNTIME.profile;
  const corpus = flags.corpus ?? (isOwn ? OWN_CORPUS : join(flags.out, "corpus"));
  const { stopped } = await conduct({ ...flags, corpus }, (starting) => sweep(plan, observerFor(starting)));
  if (stopped === undefined) rmSync(plan.progressFile, { force: true });
  else log("The same command goes on from where this one stopped.");
}

function planOf(flags: SweepFlags): SweepPlan {
  const { type, from, to, format: formats = [""], culture: cultures = [""], runtime = DEFAULT_RUNTIME } = flags;
  return {
    range: { type, from, to, formats, cultures },
    subject: checkSubject(flags.subject),
    runtime: runtime.id,
    profile: flags.profile ?? runtime.profile,
    timeoutMs: flags.timeout,
    shard: flags.shard,
    jobs: flags.jobs,
    knownFile: flags.known,
    failOn: flags.failOn,
    progressFile: join(flags.out, PROGRESS_FILE),
    restart: flags.restart,
  };
}

function observerFor(starting: SweepObserver["starting"]): SweepObserver {
  let startedAt = Date.now();
  let loggedAt = startedAt;
  return {
    log,
    starting(header) {
      startedAt = Date.now();
      loggedAt = startedAt;
      return starting(header);
    },
    progress({ compared, unsupported, mismatched }, size, resumed) {
      const cases = compared + unsupported;
      if (cases === resumed) return;
      const rate = (1000 * (cases - resumed)) / (Date.now() - startedAt || 1);
      const status = `${Math.floor((100 * cases) / size)}%  ${counted(cases, "case")}  ${figure(mismatched)} mismatched  ${figure(rate)}/s  ${duration((size - cases) / rate)} left`;
      showStatus(() => status);
      if (process.stderr.isTTY || Date.now() - loggedAt < LOG_MS) return;
      loggedAt = Date.now();
      log(status);
    },
    shrinking: (buckets) => showStatus(() => `Shrinking ${counted(buckets, "kind")} of mismatch…`, true),
  };
}

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
