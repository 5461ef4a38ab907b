import { basename } from "node:path";
import { describe, test } from "vitest";
import type { ProfileName } from "../src/index.ts";
import { describeMismatch } from "./api/describe-mismatch.ts";
import { type MatchOptions, toMatchDotNet } from "./api/matcher.ts";
import type { Case } from "./cases/case.ts";
import { describeCase } from "./cases/describe.ts";
import { type Comparison, describeOutcome, type Outcome } from "./cases/outcome.ts";
import { type RecordedCase, readRecorded } from "./corpus/recorded.ts";
import { smallest } from "./findings/buckets.ts";
import { StandingFailures } from "./findings/known.ts";
import { checkGuard } from "./guard/check.ts";
import { isOffered } from "./operations/table.ts";
import { verdictOf } from "./operations/verdict.ts";
import { loadStored } from "./run/stored.ts";
import { readDeclaration } from "./subjects/declaration.ts";
import { library } from "./subjects/library.ts";
import { outcomeOf } from "./subjects/module-outcome.ts";
import type { SubjectModule } from "./subjects/subject.ts";
import { counted } from "./text/count.ts";
import { unknownName } from "./text/suggest.ts";

export type { MatchOptions };

/** For `expect.extend`. */
export const matchers: { readonly toMatchDotNet: typeof toMatchDotNet } = { toMatchDotNet };

declare module "vitest" {
  interface Assertion<T> {
    /** Asks real .NET the case. What is expected on is a port's outcome, or the text of its result. */
    toMatchDotNet(testCase: Case, options?: MatchOptions): Promise<void>;
  }
}

export interface ReplayOptions {
  /** Corpus files or folders. Default: the corpus that ships, and `./corpus`. */
  readonly corpus?: string | readonly string[] | undefined;
  /** A file of known failures, which are skipped, with the guard beside it. Default: `known-failures/<subject's name>.yaml`, if it exists. */
  readonly known?: string | undefined;
}

/** Declares one test for each recorded case that the subject supports, and one for its guard. It needs no .NET. */
export function replayCorpus(subject: SubjectModule, { corpus = [], known, ...rest }: ReplayOptions = {}): void {
  const [stray] = Object.keys(rest);
  if (stray !== undefined) throw new TypeError(`replayCorpus: ${unknownName("option", stray, ["corpus", "known"])}`);
  const { name, supports } = readDeclaration(subject, "subject");
  const ask = (testCase: Case, profile: ProfileName) =>
    outcomeOf(
      () => (subject === library ? library.evaluate(testCase, { profile }) : subject.evaluate(testCase)),
      testCase,
    );
  const compare = async (entry: RecordedCase, profile: ProfileName): Promise<Comparison> => ({
    case: entry.case,
    expected: entry.expected,
    actual: await ask(entry.case, profile),
  });
  const { knownFile, guard, guardPath } = loadStored(known, name);
  let knownFailures: Promise<StandingFailures> | undefined;
  const files = readRecorded([corpus].flat(), subject === library).map((file) => ({
    ...file,
    cases: file.cases.filter((entry) => isOffered(entry.case, supports)),
  }));
  const offered = files.filter(({ cases }) => cases.length > 0);
  if (guard) {
    const answer = async (cases: readonly Case[]) => {
      const outcomes: Outcome[] = [];
      for (const testCase of cases) outcomes.push(await ask(testCase, guard.profile));
      return outcomes;
    };
    test(`${name} still passes the ${counted(guard.cases.length, "case")} of its guard`, { timeout: 0 }, async () => {
      const { regressed } = await checkGuard(guard, { supports, answer });
      if (regressed.length > 0) throw new Error(regressionMessage(regressed, guardPath, guard.profile));
    });
  } else if (offered.length === 0)
    throw new Error(`${name} supports no case in the ${counted(files.length, "corpus file")} found.`);

  for (const { path, cases, profile } of offered) {
    describe(`${name} replays ${basename(path)}`, () => {
      for (const entry of cases) {
        test(describeCase(entry.case), async ({ skip }) => {
          const comparison = await compare(entry, profile);
          const verdict = verdictOf(comparison);
          skip(verdict === "unsupported", describeOutcome(comparison.actual));
          if (verdict === "match") return;
          knownFailures ??= Promise.all(knownFile.entries.map((failure) => compare(failure, profile))).then(
            (results) => new StandingFailures(knownFile.withResults(results)),
          );
          skip((await knownFailures).covering(comparison) !== undefined, "a known failure");
          throw new Error(failureMessage(comparison, entry.place, profile));
        });
      }
    });
  }
}

function failureMessage(comparison: Comparison, place: string, profile: ProfileName): string {
  const advice = "To make it a known failure, run `parity replay` with this subject, and then `parity accept`.";
  return `${describeMismatch(comparison, place, profile)}\n\n${advice}`;
}

function regressionMessage(regressed: readonly Comparison[], path: string, profile: ProfileName): string {
  return [
    `${counted(regressed.length, "case")} regressed. The smallest:`,
    ...smallest(regressed).map((comparison) => describeMismatch(comparison, `passed before, in ${path}`, profile)),
    "If that is meant, run `parity replay` with this subject, and then `parity accept --drop-regressed`.",
  ].join("\n\n");
}
