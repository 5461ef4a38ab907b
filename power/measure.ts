import type { Case } from "../harness/cases/case.ts";
import type { Comparison, Outcome } from "../harness/cases/outcome.ts";
import type { Cause } from "../harness/causes/causes.ts";
import type { Finding } from "../harness/findings/findings.ts";
import { shrinkAll } from "../harness/findings/shrink.ts";
import { evaluate } from "../harness/operations/evaluate.ts";
import { sameOutcome } from "../harness/operations/verdict.ts";
import type { Oracle } from "../harness/oracle/oracle.ts";
import { Rig } from "../harness/run/rig.ts";
import { runOn } from "../harness/run/run.ts";
import type { Run } from "../harness/run/run-record.ts";
import { FAULTS, firstStrike, wrongOutcome } from "./catalogue.ts";
import type { Fault, WrongRule } from "./faults/fault.ts";
import { faultySubject } from "./faulty-subject.ts";

export interface Detection {
  /** How many cases it took. */
  readonly cases: number;
  readonly mismatch: Comparison;
}

/** For each fault alone, the first case on which the oracle contradicts it. */
export async function detect(
  blocks: Iterable<Case[]>,
  faults: readonly Fault[],
  oracle: Oracle,
): Promise<Map<Fault, Detection>> {
  const found = new Map<Fault, Detection>();
  let cases = 0;
  for (const block of blocks) {
    const missing = faults.filter((fault) => !found.has(fault));
    if (missing.length === 0) break;
    for (const testCase of block) {
      cases++;
      const right = evaluate(testCase);
      for (const fault of missing) {
        const actual = found.has(fault) ? undefined : wrongOutcome(fault, testCase, right);
        if (!actual) continue;
        const [expected] = (await oracle.answer([testCase])) as [Outcome];
        if (!sameOutcome(testCase, expected, actual))
          found.set(fault, { cases, mismatch: { case: testCase, expected, actual } });
      }
    }
  }
  return found;
}

export async function shrunk(fault: Fault, mismatch: Comparison, oracle: Oracle): Promise<Case> {
  const rig = rigWith([fault], oracle);
  const [smallest = mismatch] = await shrinkAll([mismatch], { scope: {}, compare: (cases) => rig.compare(cases) });
  return smallest.case;
}

/** A whole run with every fault switched on: the findings that each fault's shrunk cases stand for. */
export async function findingsByFault(seed: number, cases: number, oracle: Oracle): Promise<Map<Fault, Finding[]>> {
  return byFault(FAULTS, await runWith(FAULTS, seed, cases, oracle));
}

/** The same for the causes that those findings are under. */
export async function causesByFault(
  faults: readonly WrongRule[],
  seed: number,
  cases: number,
  oracle: Oracle,
): Promise<Map<WrongRule, Cause[]>> {
  const run = await runWith(faults, seed, cases, oracle);
  const causesOf = (findings: Finding[]) =>
    run.causes.filter(({ id }) => findings.some(({ causeId }) => causeId === id));
  return new Map([...byFault(faults, run)].map(([fault, findings]) => [fault, causesOf(findings)]));
}

/** Whether all its findings are under one proven cause, which has no other fault's. */
export function isToldOnce(fault: WrongRule, causes: ReadonlyMap<WrongRule, readonly Cause[]>): boolean {
  const [cause, another] = causes.get(fault) ?? [];
  return cause?.verified === true && !another && [...causes.values()].filter((own) => own.includes(cause)).length === 1;
}

function byFault<Kind extends WrongRule>(faults: readonly Kind[], { findings }: Run): Map<Kind, Finding[]> {
  const isOf = (fault: Kind) => (finding: Finding) =>
    firstStrike(faults, finding.case, finding.expected)?.[0] === fault;
  return new Map(faults.map((fault) => [fault, findings.filter(isOf(fault))]));
}

async function runWith(faults: readonly WrongRule[], seed: number, cases: number, oracle: Oracle): Promise<Run> {
  const plan = {
    subject: "planted faults",
    runtime: "10",
    profile: "net10",
    timeoutMs: 0,
    seed,
    cases,
    scope: {},
    jobs: 1,
  } as const;
  const ignore = () => {};
  const observer = {
    starting: () => new AbortController().signal,
    log: console.error,
    progress: ignore,
    shrinking: ignore,
  };
  return (await runOn(rigWith(faults, oracle), plan, observer)).run;
}

function rigWith(faults: readonly WrongRule[], oracle: Oracle): Rig {
  return new Rig(oracle, faultySubject(faults), "net10", console.error);
}
