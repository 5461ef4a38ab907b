import { caseKey, tidy } from "../cases/case.ts";
import { needsClock } from "../operations/evaluate.ts";
import type { Run } from "../run/run-record.ts";
import { visible } from "../text/visible.ts";

/** A corpus file of each finding's shrunk case and examples. Each line is JSON, which is YAML too, and quick to write. */
export function failingCases({ regressions, findings, runtime, icu, profile }: Run): string | undefined {
  const lines = new Map(
    [...regressions, ...findings]
      .filter(({ status }) => status !== "fixed")
      .flatMap((finding) =>
        [finding, ...finding.examples]
          .filter((example) => !needsClock(example.case))
          .map(({ case: testCase, expected }) => [
            caseKey(testCase),
            `  - ${visible(JSON.stringify({ ...tidy(testCase), source: finding.id, expected }))}\n`,
          ]),
      ),
  );
  const header = Object.entries({ version: 1, runtime, icu, profile }).map(
    ([key, value]) => `${key}: ${JSON.stringify(value)}\n`,
  );
  return lines.size === 0 ? undefined : [...header, "cases:\n", ...lines.values()].join("");
}
