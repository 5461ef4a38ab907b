import type { Culture, ProfileName } from "../../src/index.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import type { Scope } from "../cases/scope.ts";
import type { Domain } from "../sweep/domain.ts";

/** Whatever answers cases: the oracle, the library, a module, a process or an older runtime. */
export interface Subject {
  readonly name: string;
  readonly supports: Scope;
  /**
   * One outcome for each valid case, in order. Once `signal` aborts, it may stop short. One call at a time.
   * `patience` is the part of the usual timeout that a process gets.
   */
  answer(cases: readonly Case[], signal?: AbortSignal, patience?: number): Promise<Outcome[]>;
  /** A hash for each walk, in order; it may stop short. A subject without this is sent the cases of a sweep. */
  walk?(walks: readonly Walk[]): Promise<WalkHash[]>;
  close(): Promise<void>;
  /** Where it is a version of .NET. */
  readonly runtime?: { readonly profile: ProfileName; culture(name: string): Promise<Culture> };
}

/** Asks for consecutive values to be formatted, and the answers hashed. To a process it travels as a case does. */
export interface Walk extends Domain {
  readonly op: "walk";
  /** The place of the first value. */
  readonly first: string;
  readonly count: number;
  readonly format?: string | undefined;
  readonly culture?: string | undefined;
}

/** `undefined` where some answer was neither a text nor an exception. */
export type WalkHash = string | undefined;

export function isWalk(question: Case): question is Walk {
  return question.op === "walk";
}

/** The default export of a subject's module. */
export interface SubjectModule {
  readonly name: string;
  /** Cases are generated within this alone. Default: everything. */
  readonly supports?: Scope | undefined;
  evaluate(testCase: Case): Outcome | Promise<Outcome>;
}

/** Where notes on progress go, and what a subject prints beside its answers. */
export type Log = (line: string) => void;
