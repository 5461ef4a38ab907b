import { MAX_RESULT_LENGTH } from "../../src/limits.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { figure } from "../text/count.ts";
import type { Runtime } from "./runtimes.ts";

export const OVERSIZE: Outcome = {
  unsupported: `the result would be past the limit of ${figure(MAX_RESULT_LENGTH)} characters`,
};

/** Whether .NET would spend gigabytes or minutes on a case, which is then never sent. */
export function isOversize({ op, type, format, text }: Case, runtime: Runtime): boolean {
  if (op === "parse") return type === "biginteger" && hasHugeExponent(text ?? "", runtime);
  if (format === undefined || format.length < 8 || type === "datetime") return false;
  const specifiers = format.matchAll(op === "composite" ? /:([a-z])(\d{7,})/gi : /^([a-z])(\d{7,})(?:\0|$)/gi);
  return [...specifiers].some(([, letter = "", digits]) => {
    const pads = /[b-fnpx]/i.test(letter) || (/[gr]/i.test(letter) && (op === "composite" || type === "biginteger"));
    // From .NET 7, a precision of more than nine digits is a FormatException.
    return pads && Number(digits) > MAX_RESULT_LENGTH && (Number(digits) < 1e9 || !(Number(runtime.id) >= 7));
  });
}

/** From .NET 9, an exponent that no Int32 holds is refused before any work is done. */
function hasHugeExponent(text: string, runtime: Runtime): boolean {
  const exponents = [...text.matchAll(/e[^\d-]{0,8}(\d{7,})/gi)].map(([, digits]) => Number(digits));
  return exponents.some(
    (exponent) => exponent > MAX_RESULT_LENGTH && (exponent < 2 ** 31 || !(Number(runtime.id) >= 9)),
  );
}
