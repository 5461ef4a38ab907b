import type { ProfileName } from "../../../src/index.ts";
import type { Case, ValueType } from "../../cases/case.ts";
import type { Outcome } from "../../cases/outcome.ts";
import { evaluate } from "../../operations/evaluate.ts";
import { tryReadCase } from "../../operations/read-case.ts";
import { operationOf } from "../../operations/table.ts";
import { type Span, UnreadableError } from "./syntax.ts";
import type { Value } from "./values.ts";

/** One call or operator of an expression. */
export interface Step {
  readonly span: Span;
  /** None for plain arithmetic on floats and integers, which is the processor's and needs no asking. */
  readonly case?: Case | undefined;
  readonly type: ValueType;
  readonly outcome: Outcome;
}

/** A step threw, so the expression has no value. */
export class Stopped extends Error {}

/** The steps so far. Each result comes from the library, and is what the next step is given. */
export class Chain {
  readonly steps: Step[] = [];

  constructor(
    private readonly profile: ProfileName,
    /** It stands for the current culture. */
    readonly culture: string | undefined,
  ) {}

  ask(span: Span, record: Case): Value {
    const read = tryReadCase(record);
    if ("invalid" in read) throw new UnreadableError(read.invalid, span);
    const { testCase } = read;
    return this.add({
      span,
      case: testCase,
      type: operationOf(testCase).result(testCase),
      outcome: evaluate(testCase, this.profile),
    });
  }

  add(step: Step): Value {
    this.steps.push(step);
    if (!("ok" in step.outcome)) throw new Stopped();
    return { type: step.type, value: step.outcome.ok };
  }
}
