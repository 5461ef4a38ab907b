// npm run legacy: the profile `legacy` against Mono, with the mismatches that Mono's inexact parser explains counted apart.
import type { Case } from "../harness/cases/case.ts";
import { describeCase } from "../harness/cases/describe.ts";
import type { Comparison, Outcome } from "../harness/cases/outcome.ts";
import { evaluate } from "../harness/operations/evaluate.ts";
import { sameOutcome, verdictOf } from "../harness/operations/verdict.ts";
import { openOracle } from "../harness/oracle/oracle.ts";
import { DEFAULT_RUNTIME } from "../harness/oracle/runtimes.ts";
import { markdownTable } from "../harness/report/markdown.ts";
import { blocksOf } from "../harness/run/blocks.ts";
import { Rig } from "../harness/run/rig.ts";
import { figure } from "../harness/text/count.ts";
import { rewriteSection } from "./rewrite-section.ts";

const CASES = 500_000;

const rig = await Rig.open({ subject: "library", runtime: "mono", profile: "legacy", timeoutMs: 0 }, console.error);
const modern = await openOracle(DEFAULT_RUNTIME, console.error);
const rows: string[][] = [];
for (const op of ["format", "parse"]) {
  const scope = { ops: [op], types: ["double", "single", "decimal"], cultures: [""] } as const;
  let [compared, mismatched, misread] = [0, 0, 0];
  for (const block of blocksOf({ seed: 1, cases: CASES }, scope)) {
    const comparisons = (await rig.compare(block)).filter((comparison) => verdictOf(comparison) !== "unsupported");
    compared += comparisons.length;
    for (const mismatch of comparisons.filter((comparison) => verdictOf(comparison) === "mismatch")) {
      mismatched++;
      if (await isMisreading(mismatch)) misread++;
      else console.error(`Unexplained: ${describeCase(mismatch.case)}`, mismatch.expected, mismatch.actual);
    }
  }
  rows.push([op, ...[compared, mismatched, misread, mismatched - misread].map(figure)]);
}
await Promise.all([rig.close(), modern.close()]);
const table = markdownTable(["op", "compared", "mismatched", "where Mono misreads a number", "others"], rows);
rewriteSection("docs/conformance.md", "legacy", table);
console.log(table);

/** Whether Mono reads the text concerned as another number than .NET 10 does, while the library reads the same. */
async function isMisreading({ case: testCase }: Comparison): Promise<boolean> {
  const parse = testCase.op === "parse" ? testCase : parseBehindR(testCase);
  if (!parse) return false;
  const [byMono] = (await rig.oracle.answer([parse])) as [Outcome];
  const [right] = (await modern.answer([parse])) as [Outcome];
  const wanted = inLegacyTerms(right);
  const isNumber = "ok" in byMono || ("error" in byMono && byMono.error === "OverflowException");
  return isNumber && !sameOutcome(parse, wanted, byMono) && sameOutcome(parse, wanted, evaluate(parse, "legacy"));
}

/** `R` prints few digits if they parse back, so it depends on the parser. */
function parseBehindR({ type, value, format = "" }: Case): Case | undefined {
  const short = evaluate({ op: "format", type, value }, "legacy");
  return /^r\d*(\0|$)/i.test(format) && "ok" in short ? { op: "parse", type, text: short.ok } : undefined;
}

function inLegacyTerms(outcome: Outcome): Outcome {
  if (!("ok" in outcome)) return outcome;
  return outcome.ok.endsWith("Infinity") ? { error: "OverflowException" } : outcome.ok === "-0" ? { ok: "0" } : outcome;
}
