// npm run mutation [-- --extend SEED]: how many mutants of src/ the corpus kills. --extend adds generated cases that kill more.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { addToCorpus } from "../harness/corpus/add.ts";
import { readRecorded } from "../harness/corpus/recorded.ts";
import { evaluate } from "../harness/operations/evaluate.ts";
import { sameOutcome } from "../harness/operations/verdict.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { runtimeNamed } from "../harness/oracle/runtimes.ts";
import { blocksOf } from "../harness/run/blocks.ts";
import { counted, figure, percentage } from "../harness/text/count.ts";
import { type Mutant, MutatedLibrary, type Trial } from "./mutants.ts";

const SURVIVORS_FILE = ".cache/survivors.txt";
const POOLS = [
  { runtime: runtimeNamed("10"), cases: 60_000 },
  { runtime: runtimeNamed("8"), cases: 15_000 },
  { runtime: runtimeNamed("mono"), cases: 15_000 },
];
const MAX_TRIES = 1500;

const { extend } = parseArgs({ options: { extend: { type: "string" } } }).values;
const library = await MutatedLibrary.build();
// A case that the library does not support would seem to kill every mutant that it touches.
const corpus = readRecorded(["corpus"], true)
  .flatMap(({ cases, profile }) => cases.map((entry) => ({ ...entry, profile })))
  .filter((trial) => sameOutcome(trial.case, trial.expected, evaluate(trial.case, trial.profile)));
let survivors = [...library.coverage(library.mutants, corpus)]
  .filter(([mutant, trials]) => !library.killerOf(mutant, trials))
  .map(([mutant]) => mutant);
report(corpus.length);

if (extend !== undefined) {
  let total = corpus.length;
  for (const pool of POOLS) total += await extendFrom(pool, Number(extend));
  report(total);
}

function report(cases: number): void {
  const { length } = library.mutants;
  writeFileSync(SURVIVORS_FILE, survivors.map(({ description }) => `${description}\n`).join(""));
  console.log(
    `${counted(cases, "case")} kill ${figure(length - survivors.length)} of ${counted(length, "mutant")} (${percentage(length - survivors.length, length)}). The rest are in ${SURVIVORS_FILE}.`,
  );
}

/** The library only picks the cases. What is recorded is the oracle's answer, and only where the two agree. */
async function extendFrom({ runtime, cases }: (typeof POOLS)[number], seed: number): Promise<number> {
  const { profile } = runtime;
  const drawn = [...blocksOf({ seed, cases }, runtime.id === "10" ? {} : { cultures: [""] })].flat();
  const oracle = await openOracle(runtime, console.error);
  const answers = await oracle.answer(drawn).finally(oracle.close);
  const pool = drawn
    .flatMap((testCase, index): Trial[] => {
      const expected = answers[index];
      return expected && sameOutcome(testCase, expected, evaluate(testCase, profile))
        ? [{ case: testCase, profile, expected }]
        : [];
    })
    .map((trial) => ({ trial, length: JSON.stringify(trial).length }))
    .sort((a, b) => a.length - b.length)
    .map(({ trial }) => trial);

  const killers = new Set<Trial>();
  const isKilled = ([mutant, covering]: [Mutant, readonly Trial[]]) => {
    const stride = Math.ceil(covering.length / MAX_TRIES);
    const tries = [
      ...covering.filter((trial) => killers.has(trial)),
      ...covering.filter((_, index) => index % stride === 0),
    ];
    const killer = library.killerOf(mutant, tries);
    if (typeof killer === "object") killers.add(killer);
    return typeof killer === "object";
  };
  survivors = [...library.coverage(survivors, pool)].filter((entry) => !isKilled(entry)).map(([mutant]) => mutant);
  return addToCorpus("corpus", [...killers], { ...oracle.identity, profile });
}
