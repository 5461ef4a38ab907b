import type { Culture, ProfileName } from "../../src/index.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import type { Scope } from "../cases/scope.ts";

/** Whatever answers cases: the oracle, the library, a module, a process or an older runtime. */
export interface Subject {
  readonly name: string;
  readonly supports: Scope;
  /**
   * One outcome for each valid case, in order. Once `signal` aborts, it may stop short. One call at a time.
   * `patience` is the part of the usual timeout that a process gets.
   */
  answer(cases: readonly Case[], signal?: AbortSignal, patience?: number): Promise<Outcome[]>;
  close(): Promise<void>;
  /** Where it is a version of .NET. */
  readonly runtime?: { readonly profile: ProfileName; culture(name: string): Promise<Culture> };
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
