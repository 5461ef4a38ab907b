import { existsSync } from "node:fs";
import { type Culture, Decimal, type ProfileName } from "../../src/index.ts";
import { CannotRunError } from "../cannot-run.ts";
import { type Case, isNumber, operandType } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { notesOn } from "../causes/catalogue.ts";
import { diagnose } from "../causes/diagnose.ts";
import { CULTURE_DATA_RULE, differingData } from "../causes/rules/culture-data.ts";
import { hasBehaviours } from "../causes/search.ts";
import { specifierOf } from "../findings/syntax-traits.ts";
import { evaluate } from "../operations/evaluate.ts";
import { csharpSnippet, typescriptSnippet } from "../operations/snippets.ts";
import { sameOutcome, verdictOf } from "../operations/verdict.ts";
import { buildFolder } from "../oracle/build.ts";
import { openOracle } from "../oracle/oracle.ts";
import { RUNTIMES, type Runtime, runtimeNamed } from "../oracle/runtimes.ts";
import { evaluateNatively } from "../subjects/native.ts";
import type { Log } from "../subjects/subject.ts";
import { generalAndRoundTrip, whyAlike } from "./alike.ts";
import { anatomyOf } from "./anatomy.ts";

export interface Explanation {
  readonly values: readonly {
    readonly type: string;
    readonly value: string;
    readonly anatomy: Record<string, string>;
  }[];
  readonly results: readonly Result[];
  /** What the results show together. */
  readonly remarks: readonly string[];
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

/** Whoever answered. It need not have answered every case. */
export interface Answers {
  readonly name: string;
  readonly outcomes: readonly (Outcome | undefined)[];
  /** Where it is a version of .NET, or stands for one. */
  readonly profile?: ProfileName;
  /** Its own data for the cases' cultures, by name. */
  readonly cultures?: ReadonlyMap<string, Culture>;
  /** Whether to give .NET's rule with the cause, for someone who has to implement it. */
  readonly wantsRule?: boolean;
}

const NEWEST = RUNTIMES.reduce((newest, runtime) => (Number(runtime.id) > Number(newest.id) ? runtime : newest));

/** `recorded` are answers from elsewhere, to show beside the others. */
export async function explain(
  cases: readonly Case[],
  runtimes: readonly Runtime[],
  log: Log,
  recorded: readonly Answers[] = [],
): Promise<Explanation> {
  const asked = await Promise.all(runtimes.map((runtime) => askRuntime(runtime, cases, log)));
  const real = asked.filter((source) => typeof source !== "string");
  const notes = asked.filter((source) => typeof source === "string");
  if (real.length === 0) notes.unshift("No .NET answered: all this comes from the library alone.");
  const profiles = [...new Set(runtimes.map(({ profile }) => profile))];
  const [main = "net10"] = profiles;
  const sources: Answers[] = [
    ...real,
    ...profiles.map((profile) => ({
      name: profile === "net10" ? "library" : `library (${profile})`,
      outcomes: cases.map((testCase) => evaluate(testCase, profile)),
      profile,
    })),
    ...(profiles.includes(NEWEST.profile) ? [] : [await whereNewestDiffers(cases, main, real.length > 0, log)]),
    ...recorded,
    { name: "JavaScript", outcomes: cases.map(evaluateNatively) },
  ];
  const [first] = cases;
  const operands = first
    ? [first.value, first.a, first.b]
        .filter((value) => value !== undefined)
        .map((value) => ({ type: operandType(first), value }))
    : [];
  const pair = generalAndRoundTrip(cases);
  const mono = pair && (await askIfBuilt(runtimeNamed("mono"), pair, log));
  return {
    values: operands.map((operand) => ({ ...operand, anatomy: anatomyOf(operand.type, operand.value) })),
    results: cases.map((testCase, index) => resultOf(testCase, index, sources, main)),
    remarks: pair ? [whyAlike(pair, mono)] : [],
    notes: [...new Set(notes)],
  };
}

/** The newest .NET itself if its oracle is at hand, since building one takes a download; else the library. */
async function whereNewestDiffers(
  cases: readonly Case[],
  main: ProfileName,
  mayAsk: boolean,
  log: Log,
): Promise<Answers> {
  const { profile, title } = NEWEST;
  const modelled = cases.map((testCase) => evaluate(testCase, profile));
  const differs = cases.map(
    (testCase, index) =>
      verdictOf({ case: testCase, expected: evaluate(testCase, main), actual: modelled[index] as Outcome }) ===
      "mismatch",
  );
  const real = mayAsk && differs.includes(true) ? await askIfBuilt(NEWEST, cases, log) : undefined;
  const { name, outcomes } = real ?? { name: `library (as ${title})`, outcomes: modelled };
  return { name, profile, outcomes: outcomes.map((outcome, index) => (differs[index] ? outcome : undefined)) };
}

async function askIfBuilt(
  runtime: Runtime,
  cases: readonly Case[],
  log: Log,
): Promise<(Answers & { outcomes: Outcome[] }) | undefined> {
  const answers = existsSync(buildFolder(runtime)) ? await askRuntime(runtime, cases, log) : undefined;
  return typeof answers === "string" ? undefined : answers;
}

/** Its answers, or why there are none. */
async function askRuntime(
  runtime: Runtime,
  cases: readonly Case[],
  log: Log,
): Promise<(Answers & { outcomes: Outcome[] }) | string> {
  try {
    const oracle = await openOracle(runtime, log);
    try {
      const outcomes = await oracle.answer(cases);
      const cultures = new Map<string, Culture>();
      for (const [index, { culture }] of cases.entries())
        if (culture && !cultures.has(culture) && "ok" in (outcomes[index] ?? {}))
          cultures.set(culture, await oracle.culture(culture));
      return { name: oracle.name, profile: runtime.profile, outcomes, cultures };
    } finally {
      await oracle.close();
    }
  } catch (error) {
    if (error instanceof CannotRunError) return error.message;
    throw error;
  }
}

function resultOf(testCase: Case, index: number, sources: readonly Answers[], profile: ProfileName): Result {
  const answers = sources.flatMap((source) => {
    const outcome = source.outcomes[index];
    return outcome ? [{ source, outcome }] : [];
  });
  const expected = answers[0]?.outcome as Outcome;
  const differs = (actual: Outcome) => verdictOf({ case: testCase, expected, actual }) === "mismatch";
  const facts = "error" in expected ? [] : notesOn(testCase);
  const told = new Set<string>();
  const diagnoses = answers.flatMap(({ source, outcome: actual }) => {
    if (!differs(actual) || told.has(JSON.stringify(actual))) return [];
    told.add(JSON.stringify(actual));
    const theirs = source.profile;
    const data = source.cultures?.get(testCase.culture ?? "");
    const properties = theirs && data && differingData({ case: testCase, expected, actual }, data, theirs);
    if (properties)
      return [
        `${source.name} has other culture data for ${testCase.culture}: ${properties.join(", ") || "several properties"}. ${CULTURE_DATA_RULE.words}`,
      ];
    const { diagnosis, rule } = diagnose(
      { case: testCase, expected, actual },
      profile,
      ({ experiment }) => theirs !== undefined && hasBehaviours(theirs, experiment),
    );
    const news = facts.reduce((text, fact) => text.replace(` ${fact}`, ""), diagnosis);
    const hasWords = rule && (source.wantsRule || rule.id.startsWith("version-"));
    return [`${source.name}: ${news}${hasWords ? ` ${rule.words}` : ""}`];
  });
  return {
    case: testCase,
    outputs: answers.map(({ source, outcome }) => ({
      source: source.name,
      outcome,
      differs: differs(outcome),
      roundTrips: roundTrips(testCase, outcome),
    })),
    causes: [...new Set([...facts, ...diagnoses])],
    csharp: csharpSnippet(testCase),
    typescript: typescriptSnippet(testCase, profile),
  };
}

function roundTrips(
  { op, type, value = "", format, culture, numberFormat }: Case,
  outcome: Outcome,
): boolean | undefined {
  if (op !== "format" || !isNumber(type) || !("ok" in outcome) || /^-?0x/i.test(outcome.ok)) return undefined;
  const styles = { X: "HexNumber", B: "BinaryNumber" }[specifierOf(format)] ?? "Any";
  const parse: Case = { op: "parse", type, text: outcome.ok, styles, culture, numberFormat };
  const read = evaluate(parse);
  return type === "decimal"
    ? "ok" in read && Decimal.from(value).equals(read.ok)
    : sameOutcome(parse, { ok: value }, read);
}
