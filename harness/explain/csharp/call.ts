import type { Case } from "../../cases/case.ts";
import type { Chain } from "./chain.ts";
import { type Span, UnreadableError } from "./syntax.ts";
import type { Value } from "./values.ts";

/** A call's arguments. The settings among them are known by their types, and the rest by their order. */
export class Call {
  readonly operands: readonly Value[];

  constructor(
    readonly chain: Chain,
    readonly span: Span,
    private readonly args: readonly Value[],
  ) {
    this.operands = args.filter(({ type }) => !["culture", "mode", "styles", "kind"].includes(type));
  }

  get culture(): string | undefined {
    return this.setting("culture") ?? this.chain.culture;
  }

  setting(type: Value["type"]): string | undefined {
    return this.args.find((arg) => arg.type === type)?.value;
  }

  /** The first is always there. */
  take(most: number): [Value, ...(Value | undefined)[]] {
    const [first, ...rest] = this.operands;
    if (!first || this.operands.length > most)
      throw new UnreadableError(`This call takes ${most === 1 ? "one value" : `1 to ${most} values`}.`, this.span);
    return [first, ...rest];
  }

  text({ type, value }: Value): string {
    if (type !== "string") throw new UnreadableError(`This call needs text, but is given a ${type}.`, this.span);
    return value;
  }

  ask(testCase: Case): Value {
    return this.chain.ask(this.span, testCase);
  }
}

export type Method = (call: Call) => Value;

/** It is given the value that it is called on. A property is one without arguments. */
export type Member = (call: Call, self: Value) => Value;
