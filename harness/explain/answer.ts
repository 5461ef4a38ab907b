import { CannotRunError } from "../cannot-run.ts";
import { type Case, caseKey, isFloat, type ValueType } from "../cases/case.ts";
import { describeOutcome, type Outcome } from "../cases/outcome.ts";
import { readFloat } from "../cases/values.ts";
import { digitsOfFloat, writeExpansion } from "../causes/digits.ts";
import { readCulture, VALUE_TYPES } from "../operations/read-fields.ts";
import { DEFAULT_RUNTIME, RUNTIMES, type Runtime, runtimeNamed } from "../oracle/runtimes.ts";
import { runtimesOf } from "../run/describe-run.ts";
import { isBuiltIn } from "../run/open-subject.ts";
import type { Log } from "../subjects/subject.ts";
import { shellCommand } from "../text/shell.ts";
import { quoteShort, shorten, visible } from "../text/visible.ts";
import { type WorkedOut, workOut } from "./csharp/work-out.ts";
import { type Answers, type Explanation, explain } from "./explain.ts";
import { type Source, sourcesOf } from "./got.ts";
import { casesOf, expressionOf, findingOf, formatted, type Question } from "./question.ts";

export interface Answer extends Explanation {
  /** Those of a C# expression. The first results are their cases'. */
  readonly steps: readonly {
    readonly csharp: string;
    readonly type: ValueType;
    readonly outcome: Outcome;
    readonly result?: number | undefined;
    readonly exactly?: string | undefined;
  }[];
  readonly got?: { readonly text: string; readonly sources: readonly Source[] } | undefined;
}

interface Asked extends Question {
  readonly runtime?: readonly Runtime[] | undefined;
  /** Text that the value came out as somewhere. */
  readonly got?: string | undefined;
}

/** What `parity explain` has to say. */
export async function answer(question: Asked, log: Log): Promise<Answer> {
  const { finding, run } = findingOf(question) ?? {};
  const named = question.runtime ?? (run ? runtimesOf(run).map(runtimeNamed) : []);
  const runtimes = named.length > 0 ? named : [DEFAULT_RUNTIME];
  const expression = expressionOf(question);
  const culture = question.culture && readCulture(question.culture);
  const chain =
    expression === undefined ? undefined : workOut(expression, runtimes[0]?.profile ?? "net10", culture || undefined);
  const ofSteps = chain?.steps.flatMap((step) => step.case ?? []) ?? [];
  const ofValue = chain ? formatsOf(chain, question) : casesOf(question, finding);

  const { got, formats } = question;
  const [first] = ofValue;
  const sources = got !== undefined && first?.op === "format" ? sourcesOf(first, got, formats) : undefined;
  const shown = first && sources && formats.length === 0 && !finding ? formatted(first, telling(sources)) : ofValue;
  const cases = [...ofSteps, ...shown];

  const recorded: Answers[] = [];
  // The subject is not started again, so its answer holds only for the very case of the finding.
  if (run && finding && !isBuiltIn(run.plan.subject) && cases.map(caseKey).join() === caseKey(finding.case))
    recorded.push({ name: visible(shorten(run.subject, 24)), outcomes: [finding.actual], wantsRule: true });
  const isAsGot = (index: number) =>
    index >= Math.min(ofSteps.length, cases.length - 1) && (sources?.length !== 0 || formats.length > 0);
  if (got !== undefined)
    recorded.push({ name: "you got", outcomes: cases.map((_, index) => (isAsGot(index) ? { ok: got } : undefined)) });

  const explanation = await explain(cases, runtimes, log, recorded);
  return {
    ...explanation,
    values: chain?.steps.length ? [] : explanation.values,
    steps: expression && chain ? stepsOf(expression, chain) : [],
    got: got !== undefined && sources ? { text: got, sources } : undefined,
    remarks: [
      ...explanation.remarks,
      ...(expression && chain ? otherVersions(expression, chain, culture || undefined) : []),
    ],
    notes: [
      ...explanation.notes,
      ...formats
        .filter((format) => got === undefined && looksLikeOutput(format))
        .map((format) => hintOfGot(question, format)),
    ],
  };
}

/** An expression's value in the formats that were asked for. A bare constant is shown in the usual ones. */
function formatsOf({ steps, value: result }: WorkedOut, { formats, culture, got }: Asked): Case[] {
  const isWanted = formats.length > 0 || steps.length === 0;
  const type = VALUE_TYPES.find((each) => each === result?.type && !["string", "boolean", "null"].includes(each));
  if (result && isWanted && !type)
    throw new CannotRunError(`That is a ${result.type}, which has no formats. Give a number, a date, or a call.`);
  return type && (isWanted || got !== undefined)
    ? formatted({ op: "format", type, value: result?.value, culture }, formats)
    : [];
}

/** One format of each source, since those are where the types and versions part. */
function telling(sources: readonly Source[]): string[] {
  return [...new Set(sources.map(({ formats }) => formats.find((format) => !/^G\d/.test(format)) ?? formats[0] ?? "G"))]
    .slice(0, 2)
    .concat(sources.length === 0 ? ["G"] : []);
}

function stepsOf(expression: string, { steps }: WorkedOut): Answer["steps"] {
  let results = 0;
  return steps.map(({ span, case: testCase, type, outcome }) => {
    const stored = isFloat(type) && "ok" in outcome ? digitsOfFloat(readFloat(type, outcome.ok), true) : undefined;
    return {
      csharp: expression.slice(span.start, span.end),
      type,
      outcome,
      result: testCase && results++,
      exactly: stored && stored.digits.length > 17 ? writeExpansion(stored, 30) : undefined,
    };
  });
}

/** The steps are each asked with one version's values, so here the whole is worked out again as each other would. */
function otherVersions(expression: string, own: WorkedOut, culture: string | undefined): string[] {
  const endOf = ({ steps }: WorkedOut) => describeOutcome(steps.at(-1)?.outcome ?? { ok: "" });
  return RUNTIMES.filter(({ id, profile }) => own.steps.length > 1 && `net${id}` === profile).flatMap(
    ({ title, profile }) => {
      const end = endOf(workOut(expression, profile, culture));
      return end === endOf(own)
        ? []
        : `On ${title} the whole expression gives ${end}, by the library's profile ${profile}.`;
    },
  );
}

/** A number with other digits than 0 makes a custom format that hardly anyone means. */
function looksLikeOutput(format: string): boolean {
  return /^[^a-z#]*[1-9][^a-z#]*(e[+-]?\d+)?$/i.test(format) && !format.includes("{");
}

function hintOfGot({ value }: Question, format: string): string {
  const command = visible(shellCommand(["parity", "explain", value, "--got", format]));
  return `${quoteShort(format)} is read as a custom format. If it is what you got, find what prints it with: ${command}`;
}
