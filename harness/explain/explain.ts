import { Decimal, type ProfileName } from "../../src/index.ts";
import { CannotRunError } from "../cannot-run.ts";
import { type Case, operandType } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { notesOn } from "../causes/catalogue.ts";
import { diagnose } from "../causes/diagnose.ts";
import { specifierOf } from "../findings/syntax-traits.ts";
import { evaluate } from "../operations/evaluate.ts";
import { csharpSnippet, typescriptSnippet } from "../operations/snippets.ts";
import { sameOutcome, verdictOf } from "../operations/verdict.ts";
import { openOracle } from "../oracle/oracle.ts";
import type { Runtime } from "../oracle/runtimes.ts";
import { evaluateNatively } from "../subjects/native.ts";
import type { Log } from "../subjects/subject.ts";
import { anatomyOf } from "./anatomy.ts";

export interface Explanation {
  readonly values: readonly {
    readonly type: string;
    readonly value: string;
    readonly anatomy: Record<string, string>;
  }[];
  readonly results: readonly Result[];
  /** Such as that a runtime could not be had. */
  readonly notes: readonly string[];
}

export interface Result {
  readonly case: Case;
  /** The first is the one that the others are held against. */
  readonly outputs: readonly Output[];
  readonly causes: readonly string[];
  readonly csharp: string;
  readonly typescript: string;
}

export interface Output {
  readonly source: string;
  readonly outcome: Outcome;
  readonly differs: boolean;
  /** Whether a correct parser reads the text as the same value. Only for a formatted number. */
  readonly roundTrips?: boolean | undefined;
}

interface Source {
  readonly name: string;
  readonly outcomes: readonly Outcome[];
}

/** `recorded` are answers from elsewhere, to show beside the others. */
export async function explain(
  cases: readonly Case[],
  runtimes: readonly Runtime[],
  log: Log,
  recorded: readonly Source[] = [],
): Promise<Explanation> {
  const asked = await Promise.all(runtimes.map((runtime) => askRuntime(runtime, cases, log)));
  const real = asked.filter((source) => typeof source !== "string");
  const notes = asked.filter((source) => typeof source === "string");
  if (real.length === 0) notes.unshift("No .NET answered: all this comes from the library alone.");
  const profiles = [...new Set(runtimes.map(({ profile }) => profile))];
  const sources = [
    ...real,
    ...profiles.map((profile) => ({
      name: profile === "net10" ? "library" : `library (${profile})`,
      outcomes: cases.map((testCase) => evaluate(testCase, profile)),
    })),
    ...recorded,
    { name: "JavaScript", outcomes: cases.map(evaluateNatively) },
  ];
  const [first] = cases;
  const operands = first
    ? [first.value, first.a, first.b]
        .filter((value) => value !== undefined)
        .map((value) => ({ type: operandType(first), value }))
    : [];
  return {
    values: operands.map((operand) => ({ ...operand, anatomy: anatomyOf(operand.type, operand.value) })),
    results: cases.map((testCase, index) =>
      resultOf(
        testCase,
        sources.map(({ name, outcomes }) => [name, outcomes[index] as Outcome]),
        profiles[0],
      ),
    ),
    notes: [...new Set(notes)],
  };
}

/** Its answers, or why there are none. */
async function askRuntime(runtime: Runtime, cases: readonly Case[], log: Log): Promise<Source | string> {
  try {
    const oracle = await openOracle(runtime, log);
    return { name: oracle.name, outcomes: await oracle.answer(cases).finally(oracle.close) };
  } catch (error) {
    if (error instanceof CannotRunError) return error.message;
    throw error;
  }
}

function resultOf(
  testCase: Case,
  answers: [source: string, outcome: Outcome][],
  profile: ProfileName | undefined,
): Result {
  const [reference, expected] = answers[0] as [string, Outcome];
  const against = (actual: Outcome) => ({ case: testCase, expected, actual });
  const outputs = answers.map(([source, outcome]) => ({
    source,
    outcome,
    differs: verdictOf(against(outcome)) === "mismatch",
    roundTrips: roundTrips(testCase, outcome),
  }));
  const facts = "error" in expected ? [] : notesOn(testCase);
  const diagnoses = outputs
    .filter(({ differs }) => differs)
    .map(({ outcome }) => diagnose(against(outcome), profile ?? "net10").diagnosis);
  return {
    case: testCase,
    outputs,
    causes: [...new Set([...facts, ...diagnoses])],
    csharp: csharpSnippet(testCase),
    typescript: typescriptSnippet(testCase, profile),
  };
}

function roundTrips(
  { op, type, value = "", format, culture, numberFormat }: Case,
  outcome: Outcome,
): boolean | undefined {
  if (op !== "format" || type === "datetime" || !("ok" in outcome)) return undefined;
  const styles = { X: "HexNumber", B: "BinaryNumber" }[specifierOf(format)] ?? "Any";
  const parse: Case = { op: "parse", type, text: outcome.ok, styles, culture, numberFormat };
  const read = evaluate(parse);
  return type === "decimal"
    ? "ok" in read && Decimal.from(value).equals(read.ok)
    : sameOutcome(parse, { ok: value }, read);
}
