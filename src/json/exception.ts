import { FormatException } from "../errors.ts";

/** Objects and arrays may be nested this deep. */
const MAX_DEPTH = 500;

/** Text that is no JSON or does not fit its shape, or a value that JSON cannot hold. */
export class JsonException extends FormatException {
  override name = "JsonException";

  constructor(
    /** Such as `lines[3].price`; empty for the whole. */
    readonly path: string,
    problem: string,
  ) {
    super(path === "" ? problem : `${path.length > 200 ? `${path.slice(0, 200)}…` : path}: ${problem}`);
  }
}

/** A mistake on its way out, to which each object and array adds its step. That costs nothing while all goes well. */
export class Mistake {
  path = "";

  constructor(readonly problem: string) {}
}

export function within(step: string | number, thrown: unknown): unknown {
  if (thrown instanceof Mistake) {
    const isName = typeof step === "string" && /^[\p{L}_$][\p{L}\d_$]*$/u.test(step);
    thrown.path = (isName ? `.${step}` : `[${JSON.stringify(step)}]`) + thrown.path;
  }
  return thrown;
}

export function reportingMistakes<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Mistake ? new JsonException(thrown.path.replace(/^\./, ""), thrown.problem) : thrown;
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH)
    throw new Mistake(`Objects and arrays are nested more than ${MAX_DEPTH} deep, or hold themselves.`);
}
