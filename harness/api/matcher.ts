import { inspect } from "node:util";
import { CannotRunError } from "../cannot-run.ts";
import type { Case } from "../cases/case.ts";
import { describeCase } from "../cases/describe.ts";
import { type Comparison, describeOutcome, type Outcome, toOutcome } from "../cases/outcome.ts";
import { tryReadCase } from "../operations/read-case.ts";
import { verdictOf } from "../operations/verdict.ts";
import type { Oracle } from "../oracle/oracle.ts";
import { DEFAULT_RUNTIME, type Runtime } from "../oracle/runtimes.ts";
import { Drift } from "../run/drift.ts";
import type { Subject } from "../subjects/subject.ts";
import { shorten } from "../text/visible.ts";
import { openInBackground } from "./background-oracle.ts";
import { Batches } from "./batches.ts";
import { describeMismatch } from "./describe-mismatch.ts";
import { logToStderr, readOptions, readRuntime } from "./options.ts";

export interface MatchOptions {
  /** As `--runtime` takes it. Default: `"10"`. */
  readonly runtime?: string | undefined;
}

export interface MatchResult {
  readonly pass: boolean;
  readonly message: () => string;
}

interface Judge {
  readonly oracle: Oracle;
  readonly batches: Batches<Case, Outcome>;
  readonly drift: Drift;
}

/** The port, of which only one answer is ever known. */
const PORT: Subject = { name: "port", supports: {}, answer: async () => [], close: async () => {} };

/** They are never closed: an idle oracle ends with the program. */
const judges = new Map<Runtime, Promise<Judge>>();

/** `answer` is an outcome, or the text of an `ok`. What cannot be compared is thrown, so that `.not` fails too. */
export async function toMatchDotNet(answer: unknown, record: Case, options?: MatchOptions): Promise<MatchResult> {
  const { runtime = DEFAULT_RUNTIME } = readOptions("toMatchDotNet", options, { runtime: readRuntime });
  const [testCase, actual] = [caseIn(record), outcomeIn(answer)];
  const { oracle, batches, drift } = await judgeFor(runtime);
  const comparison: Comparison = { case: testCase, expected: await batches.ask(testCase), actual };
  const { expected } = comparison;
  const place = `live, on ${oracle.name}`;
  if (!("ok" in expected || "error" in expected))
    throw refusal(`${oracle.name} has no answer to ${describeCase(testCase)}: ${describeOutcome(expected)}`);
  if ("unsupported" in actual)
    throw refusal(`the port has no answer to ${describeCase(testCase)}: ${describeOutcome(actual)}`);
  const excuse = verdictOf(comparison) === "match" ? "the answers are the same" : await drift.reasonFor(comparison);
  return excuse === undefined
    ? { pass: false, message: () => describeMismatch(comparison, place, runtime.profile) }
    : { pass: true, message: () => `${describeCase(testCase)} (${place}) should not match, but ${excuse}.` };
}

function caseIn(record: unknown): Case {
  const read = tryReadCase(record);
  if ("invalid" in read) throw refusal(read.invalid);
  const [stray] = read.strayFields.values();
  if (stray !== undefined) throw refusal(stray);
  return read.testCase;
}

function outcomeIn(answer: unknown): Outcome {
  const outcome = typeof answer === "string" ? { ok: answer } : toOutcome(answer);
  if (outcome) return outcome;
  const got = answer instanceof Promise ? "a promise. Await it first" : shorten(inspect(answer), 80);
  throw refusal(`expected text, or an outcome such as { error: "FormatException" }, but got ${got}.`);
}

function judgeFor(runtime: Runtime): Promise<Judge> {
  const judge =
    judges.get(runtime) ??
    openInBackground(runtime, logToStderr).then((oracle) => ({
      oracle,
      batches: new Batches((cases: Case[]) => oracle.answer(cases)),
      drift: new Drift(oracle, PORT, runtime.profile),
    }));
  judges.set(runtime, judge);
  return judge;
}

function refusal(problem: string): CannotRunError {
  return new CannotRunError(`toMatchDotNet: ${problem}`);
}
