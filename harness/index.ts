export type { Argument, Case, Suite, ValueType } from "./cases/case.ts";
export type { Outcome } from "./cases/outcome.ts";
export type { Scope } from "./cases/scope.ts";
export { library } from "./subjects/library.ts";
export type { SubjectModule } from "./subjects/subject.ts";
