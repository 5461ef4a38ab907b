import { type Case, tidy } from "../cases/case.ts";
import { shellCommand } from "../text/shell.ts";
import { visible } from "../text/visible.ts";

/** The `parity explain` line for a case: its plain form where there is one, else the case as JSON. */
export function explainCommand(testCase: Case, runtimes: readonly string[] = []): string {
  const { op, type = "", value = "", format, culture, numberFormat } = testCase;
  const isPlain = op === "format" && !numberFormat && format && !/^-|\{/.test(format) && visible(format) === format;
  const question = isPlain
    ? [value, format, "--type", type, ...(culture ? ["--culture", culture] : [])]
    : [visible(JSON.stringify(tidy(testCase)))];
  return shellCommand([
    "npx",
    "parity",
    "explain",
    ...question,
    ...(runtimes.length > 0 ? ["--runtime", runtimes.join(",")] : []),
  ]);
}
