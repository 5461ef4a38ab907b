export {
  type Arbitraries,
  arbitraries,
  type DateOptions,
  type FormatStringOptions,
  type NumberOptions,
} from "./api/arbitraries.ts";
export { type LiveOracle, type OracleOptions, openOracle } from "./api/oracle.ts";
export { run } from "./api/run.ts";
export type { Progress, RunOptions } from "./api/run-options.ts";
export { CannotRunError } from "./cannot-run.ts";
export type { Argument, Case, Suite, ValueType } from "./cases/case.ts";
export type { Outcome } from "./cases/outcome.ts";
export type { Scope } from "./cases/scope.ts";
export { type RunVerdict, verdictOfRun } from "./run/describe-run.ts";
export type { Run } from "./run/run-record.ts";
export { library } from "./subjects/library.ts";
export type { SubjectModule } from "./subjects/subject.ts";
