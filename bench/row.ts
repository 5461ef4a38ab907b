import type { Input } from "./inputs.ts";

/** One piece of work on a value `x` and its neighbour `y`. */
export interface Work {
  readonly values: readonly unknown[];
  readonly call: (x: never, y: never) => unknown;
}

export interface Row {
  readonly name: string;
  readonly input: Input<unknown>;
  readonly library: Work;
  /** The same work as a C# expression. */
  readonly csharp: string;
}

export function row<Value>(
  name: string,
  input: Input<Value>,
  call: (x: Value, y: Value) => unknown,
  csharp: string,
): Row {
  return { name, input, library: { values: input.values, call }, csharp };
}
