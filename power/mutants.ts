import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { runInThisContext } from "node:vm";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { build } from "rolldown";
import type { Case } from "../harness/cases/case.ts";
import type { Outcome } from "../harness/cases/outcome.ts";
import type { evaluate } from "../harness/operations/evaluate.ts";
import { sameOutcome } from "../harness/operations/verdict.ts";
import type { ProfileName } from "../src/index.ts";
import { NOT_FOR_CASES } from "./unreachable.ts";

// Stryker's runner needs the JavaScript API that TypeScript 7 lacks, so only its instrumenter is used:
// it makes the mutants and puts each behind a switch, and they are run here in one process.

export interface Mutant {
  readonly id: string;
  readonly description: string;
}

export interface Trial {
  readonly case: Case;
  readonly profile: ProfileName;
  readonly expected: Outcome;
}

/** What Stryker's switches read and write. */
interface Switchboard {
  activeMutant?: string | undefined;
  hitCount?: number | undefined;
  hitLimit?: number;
  mutantCoverage?: { static: Record<string, number>; perTest: object };
}

/** A case sees no message, and gives no wrong argument. */
const NOT_SEEN =
  /\bnew \w+(Exception|Error)\([^;]*;|^.*\b(wrongType|outOfRange|TypeError)\([^;]*;|\bcheck[A-Z]\w*\(\s*["`][^"`]*["`]/gm;
const TIMEOUT_MS = 5000;

const switchboard: Switchboard = { hitLimit: 1e6 };
Object.assign(globalThis, { __stryker__: switchboard });

export class MutatedLibrary {
  private constructor(
    readonly mutants: readonly Mutant[],
    private readonly load: () => typeof evaluate,
  ) {}

  static async build(): Promise<MutatedLibrary> {
    const names = readdirSync("src", { recursive: true, encoding: "utf8" }).filter(
      (name) => name.endsWith(".ts") && !NOT_FOR_CASES.test(name),
    );
    const sources = new Map(names.map((name) => [resolve("src", name), readFileSync(resolve("src", name), "utf8")]));
    const quiet = new Proxy({}, { get: () => () => false });
    const { files, mutants } = await new Instrumenter(quiet as never).instrument(
      [...sources].map(([name, content]) => ({ name, content, mutate: true })),
      { plugins: null, excludedMutations: [], ignorers: [] },
    );
    const replaced = new Map(files.map(({ name, content }) => [name, content]));
    // A cache would hide from all but the first case that it runs the code behind it.
    replaced.set(resolve("src/memoize.ts"), "export const memoize = (compile) => compile;");
    const { output } = await build({
      input: "harness/operations/evaluate.ts",
      plugins: [{ name: "mutants", load: (id) => replaced.get(id) }],
      write: false,
      output: { format: "iife", name: "bundle" },
    });
    const seen = mutants.filter(({ fileName, location }) => !isUnseen(sources.get(fileName) ?? "", location.start));
    const described = seen.map(({ id, fileName, location: { start }, replacement }) => ({
      id,
      description: `${fileName.slice(resolve().length + 1)}:${start.line + 1}:${start.column + 1} ${replacement.replace(/\s+/g, " ").slice(0, 80)}`,
    }));
    return new MutatedLibrary(described, runInThisContext(`() => { ${output[0].code}; return bundle.evaluate; }`));
  }

  /** For each mutant, the trials that run its code: all of them, if it runs when the library loads. */
  coverage(mutants: readonly Mutant[], trials: readonly Trial[]): Map<Mutant, readonly Trial[]> {
    const hitsOf = (work: () => unknown) => {
      switchboard.mutantCoverage = { static: {}, perTest: {} };
      const hits = switchboard.mutantCoverage.static;
      work();
      return hits;
    };
    let answer = this.load();
    const onLoad = hitsOf(() => {
      answer = this.load();
    });
    const covering = new Map(mutants.map((mutant) => [mutant.id, [] as Trial[]]));
    const hits = switchboard.mutantCoverage as NonNullable<Switchboard["mutantCoverage"]>;
    for (const trial of trials) {
      hits.static = {};
      answer(trial.case, trial.profile);
      for (const id in hits.static) covering.get(id)?.push(trial);
    }
    return new Map(mutants.map((mutant) => [mutant, mutant.id in onLoad ? trials : (covering.get(mutant.id) ?? [])]));
  }

  /** The first trial that the mutant gets wrong; `true` if it does not even load, or runs away. */
  killerOf({ id }: Mutant, trials: readonly Trial[]): Trial | true | undefined {
    if (trials.length === 0) return undefined;
    const search = () => {
      const answer = this.load();
      return trials.find((trial) => {
        switchboard.hitCount = 0;
        return !sameOutcome(trial.case, trial.expected, answer(trial.case, trial.profile));
      });
    };
    Object.assign(switchboard, { activeMutant: id, hitCount: 0, search });
    try {
      return runInThisContext("__stryker__.search()", { timeout: TIMEOUT_MS + trials.length });
    } catch {
      return true;
    } finally {
      Object.assign(switchboard, { activeMutant: undefined, hitCount: undefined });
    }
  }
}

function isUnseen(source: string, { line, column }: { line: number; column: number }): boolean {
  const offset = source.split("\n", line).reduce((sum, text) => sum + text.length + 1, column);
  return [...source.matchAll(NOT_SEEN)].some(
    (match) => offset >= match.index && offset < match.index + match[0].length,
  );
}
