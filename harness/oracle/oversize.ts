import { MAX_RESULT_LENGTH } from "../../src/limits.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { evaluate } from "../operations/evaluate.ts";
import { figure } from "../text/count.ts";
import type { Runtime } from "./runtimes.ts";

export const OVERSIZE: Outcome = {
  unsupported: `the result would be past the limit of ${figure(MAX_RESULT_LENGTH)} characters`,
};

/**
 * Whether .NET would spend gigabytes or minutes on a case, which is then never sent. That takes a long number in its
 * format or text; the library tells whether that is really a precision or an exponent, and whether it is reached.
 */
export function isOversize(testCase: Case, runtime: Runtime): boolean {
  const { op, type, format = "", text = "" } = testCase;
  const isParse = op === "parse" && type === "biginteger";
  const written = isParse ? text : format;
  if (written.length < 8 || !/\d{7}/.test(written)) return false;
  const version = Number(runtime.id);
  // Before .NET 6 a precision past 99 made a custom format.
  if (!isParse && !(version >= 6)) return false;
  // Nothing limits a precision in .NET 6, or an exponent before .NET 9. A number just within today's limit stands in.
  const isUnlimited = isParse ? !(version >= 9) : version === 6;
  const asked = isUnlimited ? written.replace(/(?<!\d)0*[1-9]\d{9,}/g, "999999999") : written;
  const outcome = evaluate({ ...testCase, [isParse ? "text" : "format"]: asked }, runtime.profile);
  return "unsupported" in outcome && outcome.unsupported.includes(`${MAX_RESULT_LENGTH}`);
}
