import { CannotRunError } from "../cannot-run.ts";
import { caseKey } from "../cases/case.ts";
import { explain } from "../explain/explain.ts";
import { printExplanation } from "../explain/print.ts";
import { casesOf, findingOf } from "../explain/question.ts";
import { DEFAULT_RUNTIME, type Runtime, runtimeNamed } from "../oracle/runtimes.ts";
import { runtimesOf } from "../run/describe-run.ts";
import { isBuiltIn } from "../subjects/open.ts";
import { unknownName } from "../text/suggest.ts";
import { shorten, visible } from "../text/visible.ts";
import { log, print } from "./terminal.ts";

interface ExplainFlags {
  readonly type?: string;
  readonly culture?: string;
  readonly runtime?: Runtime[];
  readonly run: string;
  readonly json?: boolean;
}

const MAX_WIDTH = 110;

export async function explainCommand(value: string, formats: string[], flags: ExplainFlags): Promise<void> {
  const stray = [value, ...formats].find((word) => /^--[a-z]/i.test(word));
  if (stray)
    throw new CannotRunError(unknownName("option", stray, ["--type", "--culture", "--runtime", "--run", "--json"]));
  const question = { ...flags, value, formats };
  const { finding, run } = findingOf(question) ?? {};
  const cases = casesOf(question, finding);
  const runtimes = flags.runtime ?? (run ? runtimesOf(run).map(runtimeNamed) : []);
  // The subject is not started again, so its answer holds only for the very case of the finding.
  const isAsFound =
    run && finding && !isBuiltIn(run.plan.subject) && cases.map(caseKey).join() === caseKey(finding.case);
  const recorded = isAsFound ? [{ name: visible(shorten(run.subject, 24)), outcomes: [finding.actual] }] : [];
  const explanation = await explain(cases, runtimes.length > 0 ? runtimes : [DEFAULT_RUNTIME], log, recorded);
  const width = Math.min(process.stdout.columns || Number(process.env.COLUMNS) || 80, MAX_WIDTH);
  print(flags.json ? `${JSON.stringify(explanation, undefined, 2)}\n` : printExplanation(explanation, width));
}
