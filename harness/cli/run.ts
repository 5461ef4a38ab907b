import { join } from "node:path";
import type { ProfileName } from "../../src/index.ts";
import { carryOut } from "../api/carry-out.ts";
import { planOf } from "../api/plan.ts";
import type { RunOptions } from "../api/run-options.ts";
import { CannotRunError } from "../cannot-run.ts";
import type { Suite, ValueType } from "../cases/case.ts";
import { OWN_CORPUS } from "../corpus/recorded.ts";
import { DEFAULT_RUNTIME, type Runtime } from "../oracle/runtimes.ts";
import { MissingToolError } from "../oracle/sdk.ts";
import { rangeOf, type Share } from "../run/blocks.ts";
import type { RunObserver, RunPlan } from "../run/run.ts";
import { counted, figure } from "../text/count.ts";
import { conduct } from "./conclude.ts";
import { type ReplayFlags, replayCommand } from "./replay.ts";
import { log, showStatus } from "./terminal.ts";

interface RunFlags extends ReplayFlags {
  readonly cases?: number;
  readonly time?: number;
  readonly seed?: number;
  readonly suite?: Suite[];
  readonly op?: string[];
  readonly type?: ValueType[];
  readonly culture?: string[];
  readonly format?: string[];
  readonly runtime?: Runtime;
  readonly profile?: ProfileName;
  readonly shard?: Share;
  readonly against?: string;
  readonly jobs?: number;
  readonly corpus?: string;
  readonly orReplay?: boolean;
}

export async function runCommand(flags: RunFlags): Promise<void> {
  const plan = planOf(optionsOf(flags));
  const isOwn =
    plan.subject === "library" && plan.runtime === DEFAULT_RUNTIME.id && plan.profile === DEFAULT_RUNTIME.profile;
  const ownCorpus = isOwn ? OWN_CORPUS : join(flags.out, "corpus");
  const corpus = flags.corpus ?? (plan.against === undefined ? ownCorpus : undefined);
  try {
    await conduct({ ...flags, corpus }, (starting) => carryOut(plan, observerFor(plan, starting)));
  } catch (error) {
    if (!(error instanceof MissingToolError)) throw error;
    if (!flags.orReplay)
      throw new CannotRunError(`${error.message}\nWithout it, \`parity replay\` compares with recorded answers.`);
    log(
      `${error.problem}\nSo this replays the corpus: its answers are recorded ones, not live ones.\n${error.advice}\n`,
    );
    await replayCommand([], flags);
  }
}

function optionsOf(flags: RunFlags): RunOptions {
  const { subject, against, cases, seed, shard, profile, jobs, known, failOn } = flags;
  if (shard && seed === undefined)
    throw new CannotRunError("--shard needs --seed: shards are parts of one seed's cases.");
  return {
    ...{ subject, against, cases, seed, shard, profile, jobs, known, failOn },
    ...{ suites: flags.suite, ops: flags.op, types: flags.type, cultures: flags.culture, formats: flags.format },
    runtime: flags.runtime?.id,
    timeMs: flags.time,
    timeoutMs: flags.timeout,
  };
}

function observerFor(plan: RunPlan, starting: RunObserver["starting"]): RunObserver {
  const [start, end] = rangeOf(plan);
  let startedAt = Date.now();
  return {
    log,
    starting(header) {
      startedAt = Date.now();
      return starting(header);
    },
    progress: ({ compared, unsupported, mismatched }) =>
      showStatus(() => {
        const elapsedMs = Date.now() - startedAt;
        const cases = compared + unsupported;
        const done = Math.min(plan.timeMs ? elapsedMs / plan.timeMs : cases / (end - start), 1);
        return `${Math.floor(100 * done)}%  seed ${plan.seed}  ${counted(cases, "case")}  ${figure(mismatched)} mismatched  ${figure((1000 * cases) / (elapsedMs || 1))}/s`;
      }),
    shrinking: (buckets) => showStatus(() => `Shrinking ${counted(buckets, "kind")} of mismatch…`, true),
  };
}
