import type { ProfileName } from "../../src/index.ts";
import { describeCase } from "../cases/describe.ts";
import { type Comparison, describeOutcome } from "../cases/outcome.ts";
import { diagnose } from "../causes/diagnose.ts";
import { csharpSnippet } from "../operations/snippets.ts";

/** For a failing unit test: the case, both outcomes, the cause with .NET's rule, and the C#. */
export function describeMismatch(comparison: Comparison, place: string, profile: ProfileName): string {
  const { diagnosis, rule, proof } = diagnose(comparison, profile);
  return [
    `${describeCase(comparison.case)} (${place})`,
    `  .NET     ${describeOutcome(comparison.expected)}`,
    `  subject  ${describeOutcome(comparison.actual)}`,
    diagnosis,
    ...(rule && proof !== "none" ? [`The rule in .NET: ${rule.words}`] : []),
    "",
    csharpSnippet(comparison.case),
  ].join("\n");
}
