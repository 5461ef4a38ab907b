import type { TimeOptions } from "../../src/index.ts";
import type { Case, Field, Suite, TimeUnit, ValueType } from "../cases/case.ts";
import type { Draw } from "../generators/dice.ts";

/** All that the harness knows about one operation. */
export interface Operation {
  readonly op: string;
  /** What `type`, or `from` and `to`, may be. */
  readonly types: readonly ValueType[];
  /** In the order in which the oracle reads them. */
  readonly fields: readonly (Field | `${Field}?`)[];
  /** For an operation whose `text` spells numbers: what it should be, if it is not. */
  readonly textProblem?: (text: string) => string | undefined;
  /** What `format` should be, if it is not. */
  readonly formatProblem?: (format: string) => string | undefined;
  /** What `unit` may be. */
  readonly units?: readonly TimeUnit[];
  readonly result: (testCase: Case) => ValueType;
  /** Its generators, each with its weight within the suite. */
  readonly draws: Partial<Record<Suite, readonly [weight: number, draw: Draw<Omit<Case, "op">>]>>;
  readonly call: (testCase: Case, options: TimeOptions) => unknown;
  /** An expression, in which `value`, `a`, `b`, `span` and `culture` are already declared. */
  readonly csharp: (testCase: Case) => string;
  /** The same. `options` spells the last argument from any more properties: `, { culture }` or nothing. */
  readonly typescript: (testCase: Case, options: (...properties: string[]) => string) => string;
}

export function fieldName(field: Field | `${Field}?`): Field {
  return (field.endsWith("?") ? field.slice(0, -1) : field) as Field;
}

/** A check for `text` that is a list of Int32s, such as `1230,0,0,196608`. */
export function int32List(length?: number): (text: string) => string | undefined {
  return (text) => {
    const items = text === "" ? [] : text.split(",");
    const isValid = items.every((item) => /^ *-?\d+ *$/.test(item) && (Number(item) | 0) === Number(item));
    return isValid && (length === undefined || items.length === length)
      ? undefined
      : `${length ?? "some"} Int32s with commas between`;
  };
}

export function listIn({ text }: Case): number[] {
  return text ? text.split(",").map(Number) : [];
}
