import { CannotRunError } from "../cannot-run.ts";
import { describeCase } from "../cases/describe.ts";
import { describeOutcome } from "../cases/outcome.ts";
import { type CaseFile, UNKNOWN_ICU } from "../corpus/case-file.ts";
import { check, type Discrepancy, writeAnswers } from "../corpus/record.ts";
import { OWN_CORPUS, openCaseFiles } from "../corpus/recorded.ts";
import { type Oracle, openOracle } from "../oracle/oracle.ts";
import { counted } from "../text/count.ts";
import { visible } from "../text/visible.ts";
import { log, print } from "./terminal.ts";

interface RecordFlags {
  readonly check?: boolean;
  readonly update?: boolean;
}

export async function recordCommand(paths: string[], flags: RecordFlags): Promise<void> {
  // All are read before any is written, so that a mistake in one leaves them all as they were.
  const files = openCaseFiles(paths.length > 0 ? paths : [OWN_CORPUS]);
  if (files.every(({ entries }) => entries.length === 0))
    throw new CannotRunError(`There is no case in ${paths.join(", ") || OWN_CORPUS}.`);
  for (const runtime of new Set(files.map((file) => file.runtime))) {
    const oracle = await openOracle(runtime, log);
    try {
      for (const file of files.filter((candidate) => candidate.runtime === runtime))
        await recordFile(file, oracle, flags);
    } finally {
      await oracle.close();
    }
  }
}

async function recordFile(file: CaseFile, oracle: Oracle, flags: RecordFlags): Promise<void> {
  const found = await check(file, oracle);
  const toWrite = found.filter(
    ({ kind }) => !flags.check && (kind === "unanswered" || (kind === "changed" && flags.update)),
  );
  const left = found.filter(
    (discrepancy) => !toWrite.includes(discrepancy) && (flags.check || discrepancy.kind === "changed"),
  );
  if (toWrite.length > 0) {
    if (!flags.update) checkSameIcu(file, oracle);
    writeAnswers(file, toWrite, oracle);
  }
  for (const discrepancy of left)
    print(`${discrepancy.place}: ${describeCase(discrepancy.case)}\n  ${verdictOn(discrepancy, file, oracle)}\n`);
  const outcome = [
    toWrite.length > 0 && `${counted(toWrite.length, "answer")} recorded`,
    left.length > 0 && `${left.length} to look at`,
  ].filter(Boolean);
  print(`${file.path}: ${counted(file.entries.length, "case")}, ${outcome.join(", ") || "all as recorded"}\n`);
  if (left.length > 0) process.exitCode = 1;
}

function checkSameIcu({ path, provenance, entries }: CaseFile, { identity }: Oracle): void {
  if (provenance.icu === UNKNOWN_ICU || provenance.icu === identity.icu || entries.every(({ expected }) => !expected))
    return;
  throw new CannotRunError(
    visible(
      `${path} holds answers from ICU ${provenance.icu}, and this oracle has ${identity.icu}. Use a new file, or --update to record them all again.`,
    ),
  );
}

function verdictOn(
  { kind, expected, live, library }: Discrepancy,
  { provenance }: CaseFile,
  { identity }: Oracle,
): string {
  if (kind === "unanswered" || !expected) return "unanswered: run `parity record` without --check.";
  const recorded = describeOutcome(expected);
  if (kind === "regression")
    return `regression: .NET still answers ${recorded}, but the library answers ${describeOutcome(library)}.`;
  const [before, now] = [provenance, identity].map(({ runtime, icu }) => visible(`${runtime} with ICU ${icu}`));
  const why =
    before === now
      ? "That is the runtime the file names, so the answer was probably edited."
      : `The file is from ${before}.`;
  return `changed: ${recorded} is recorded, but ${now} answers ${describeOutcome(live)}. ${why} --update takes the new answer.`;
}
