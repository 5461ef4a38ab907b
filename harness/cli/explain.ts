import { CannotRunError } from "../cannot-run.ts";
import { explain } from "../explain/explain.ts";
import { printExplanation } from "../explain/print.ts";
import { casesOf } from "../explain/question.ts";
import { DEFAULT_RUNTIME, type Runtime } from "../oracle/runtimes.ts";
import { unknownName } from "../text/suggest.ts";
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
  const explanation = await explain(casesOf({ ...flags, value, formats }), flags.runtime ?? [DEFAULT_RUNTIME], log);
  const width = Math.min(process.stdout.columns || Number(process.env.COLUMNS) || 80, MAX_WIDTH);
  print(flags.json ? `${JSON.stringify(explanation, undefined, 2)}\n` : printExplanation(explanation, width));
}
