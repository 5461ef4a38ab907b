import type { Comparison } from "../cases/outcome.ts";
import type { Finding } from "../findings/findings.ts";
import type { Verdict } from "./verdict.ts";

/** One thing that a subject does otherwise than .NET, and the findings that come of it. */
export interface Cause {
  readonly id: string;
  /** What the subject does. */
  readonly title: string;
  /** What .NET does. For a cause that is not verified, it is the rule that is most likely at issue. */
  readonly rule: string;
  readonly verified: boolean;
  readonly proof: Verdict["proof"];
  readonly count: number;
  /** How many of the compared cases would agree at most, once it and those before it are fixed. */
  readonly agreeAfter: number;
  /** The shrunk case of its commonest finding. */
  readonly example: Comparison;
  /** Their ids, the commonest first. */
  readonly findings: readonly string[];
}

/** The commonest first, which is the order to fix them in. `agreeing` is how many cases agree now. */
export function causesOf(
  findings: readonly Finding[],
  verdicts: ReadonlyMap<string, Verdict>,
  agreeing: number,
): Cause[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) groups.set(finding.causeId, [...(groups.get(finding.causeId) ?? []), finding]);
  let agreeAfter = agreeing;
  return [...groups]
    .map(([id, own]) => ({
      id,
      own: own.toSorted((a, b) => b.count - a.count),
      count: own.reduce((sum, { count }) => sum + count, 0),
    }))
    .sort((a, b) => b.count - a.count || (a.id < b.id ? -1 : 1))
    .map(({ id, own, count }) => {
      const { title = "Known failures that agree now", rule, proof = "none" } = verdicts.get(id) ?? {};
      const { case: testCase, expected, actual } = own[0] as Finding;
      agreeAfter += count;
      return {
        id,
        title,
        rule: rule?.words ?? "",
        verified: proof !== "none",
        proof,
        count,
        agreeAfter,
        example: { case: testCase, expected, actual },
        findings: own.map((finding) => finding.id),
      };
    });
}
