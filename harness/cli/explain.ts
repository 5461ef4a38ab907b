import { CannotRunError } from "../cannot-run.ts";
import { answer } from "../explain/answer.ts";
import { printAnswer } from "../explain/print.ts";
import type { Runtime } from "../oracle/runtimes.ts";
import { unknownName } from "../text/suggest.ts";
import { log, print, terminalWidth } from "./terminal.ts";

interface ExplainFlags {
  readonly type?: string;
  readonly culture?: string;
  readonly got?: string;
  readonly runtime?: Runtime[];
  readonly run: string;
  readonly json?: boolean;
}

const OPTIONS = ["--type", "--culture", "--got", "--runtime", "--run", "--json"];

export async function explainCommand(value: string, formats: string[], flags: ExplainFlags): Promise<void> {
  const stray = [value, ...formats].find((word) => /^--[a-z]/i.test(word));
  if (stray) throw new CannotRunError(unknownName("option", stray, OPTIONS));
  const found = await answer({ ...flags, value, formats }, log);
  print(flags.json ? `${JSON.stringify(found, undefined, 2)}\n` : printAnswer(found, terminalWidth()));
}
