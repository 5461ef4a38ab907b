import { basename } from "node:path";
import { describe, test } from "vitest";
import type { ProfileName } from "../src/index.ts";
import { describeCase } from "./cases/describe.ts";
import { type Comparison, describeOutcome } from "./cases/outcome.ts";
import { loadKnownFile } from "./corpus/known-file.ts";
import { type RecordedCase, readRecorded } from "./corpus/recorded.ts";
import { diagnose } from "./explain/diagnose.ts";
import { coveringFailure, failsAsAccepted } from "./findings/known.ts";
import { csharpSnippet } from "./operations/snippets.ts";
import { isOffered } from "./operations/table.ts";
import { verdictOf } from "./operations/verdict.ts";
import { readDeclaration } from "./subjects/declaration.ts";
import { library } from "./subjects/library.ts";
import { outcomeOf } from "./subjects/module-outcome.ts";
import type { SubjectModule } from "./subjects/subject.ts";
import { counted } from "./text/count.ts";

export interface ReplayOptions {
  /** Corpus files or folders. Default: the corpus that ships, and `./corpus`. */
  readonly corpus?: string | readonly string[] | undefined;
  /** A file of known failures, which are skipped. Default: `known-failures/<subject's name>.yaml`, if it exists. */
  readonly known?: string | undefined;
}

/** Declares one test for each recorded case that the subject supports. It needs no .NET. */
export function replayCorpus(subject: SubjectModule, { corpus = [], known }: ReplayOptions = {}): void {
  const { name, supports } = readDeclaration(subject, "subject");
  const compare = async (entry: RecordedCase, profile?: ProfileName): Promise<Comparison> => {
    const evaluate = () =>
      subject === library ? library.evaluate(entry.case, { profile }) : subject.evaluate(entry.case);
    return { case: entry.case, expected: entry.expected, actual: await outcomeOf(evaluate, entry.case) };
  };
  const knownFile = loadKnownFile(known, name);
  let knownFailures: Promise<Comparison[]> | undefined;
  const files = readRecorded([corpus].flat(), subject === library).map((file) => ({
    ...file,
    cases: file.cases.filter((entry) => isOffered(entry.case, supports)),
  }));
  const offered = files.filter(({ cases }) => cases.length > 0);
  if (offered.length === 0)
    throw new Error(`${name} supports no case in the ${counted(files.length, "corpus file")} found.`);

  for (const { path, cases, profile } of offered) {
    describe(`${name} replays ${basename(path)}`, () => {
      for (const entry of cases) {
        test(describeCase(entry.case), async ({ skip }) => {
          const comparison = await compare(entry, profile);
          const verdict = verdictOf(comparison);
          skip(verdict === "unsupported", describeOutcome(comparison.actual));
          if (verdict === "match") return;
          knownFailures ??= Promise.all(knownFile.entries.map((failure) => compare(failure, profile))).then((results) =>
            knownFile.withResults(results).filter(failsAsAccepted),
          );
          skip(coveringFailure(comparison, await knownFailures) !== undefined, "a known failure");
          throw new Error(failureMessage(comparison, entry.place));
        });
      }
    });
  }
}

function failureMessage(comparison: Comparison, place: string): string {
  return [
    `${describeCase(comparison.case)} (${place})`,
    `  .NET     ${describeOutcome(comparison.expected)}`,
    `  subject  ${describeOutcome(comparison.actual)}`,
    diagnose(comparison).diagnosis,
    "",
    csharpSnippet(comparison.case),
    "",
    "To make it a known failure, run `parity replay` with this subject, and then `parity accept`.",
  ].join("\n");
}
