import type { CannotRunError } from "../cannot-run.ts";
import type { Case } from "../cases/case.ts";
import { type Outcome, toOutcome } from "../cases/outcome.ts";
import { readCase } from "../operations/read-case.ts";
import { InvalidCaseError } from "../operations/read-fields.ts";

/** A case in a file, with .NET's answer if that has been recorded. */
export interface Entry {
  readonly case: Case;
  readonly expected: Outcome | undefined;
  /** `file:line` */
  readonly place: string;
}

/** Makes the error for a problem in a record, or in one field of it. */
export type Complain = (message: string, field?: string) => CannotRunError;

/** In a file a stray field is an error, not a warning: it is most likely a misspelt one that changes the answer. */
export function readEntry(raw: unknown, place: string, complain: Complain, otherFields: readonly string[] = []): Entry {
  try {
    const { testCase, strayFields } = readCase(raw);
    for (const [field, message] of strayFields) if (!otherFields.includes(field)) throw complain(message, field);
    const written = (raw as { expected?: unknown }).expected ?? undefined;
    const expected = toOutcome(written);
    if (written !== undefined && !(expected && ("ok" in expected || "error" in expected))) {
      throw complain('expected must be { ok: "text" } or { error: ExceptionName }.', "expected");
    }
    return { case: testCase, expected, place };
  } catch (error) {
    throw error instanceof InvalidCaseError ? complain(error.message, error.field) : error;
  }
}
