import type { ProfileName } from "../../src/index.ts";
import { KnownFile, loadKnownFile } from "../corpus/known-file.ts";
import { addShift, type Shifts } from "../findings/shifts.ts";
import { checkGuard, fingerprintOf } from "../guard/check.ts";
import { type Guard, guardPathFor, loadGuard } from "../guard/guard-file.ts";
import type { Subject } from "../subjects/subject.ts";
import { cellOf } from "./coverage.ts";
import type { GuardRecord } from "./run-record.ts";

/** What `accept` has stored for a subject. */
export interface Stored {
  readonly knownFile: KnownFile;
  readonly guardPath: string;
  readonly guard: Guard | undefined;
}

export function loadStored(knownPath: string | undefined, subjectName: string): Stored {
  const knownFile = loadKnownFile(knownPath, subjectName);
  const guardPath = guardPathFor(knownFile.path);
  return { knownFile, guardPath, guard: loadGuard(guardPath) };
}

/** Two builds are held against each other alone. */
export function nothingStored(): Stored {
  return { knownFile: new KnownFile("", ""), guardPath: "", guard: undefined };
}

/** Adds what has regressed to `shifts`. The library is asked in the profile that it passed the cases in. */
export async function checkStoredGuard(
  { guard, guardPath }: Stored,
  subjectFor: (profile: ProfileName) => Subject,
  shifts: Shifts,
  signal: AbortSignal,
): Promise<GuardRecord | undefined> {
  if (!guard) return undefined;
  const { checked, regressed } = await checkGuard(guard, subjectFor(guard.profile), signal);
  for (const comparison of regressed) addShift(shifts, comparison, cellOf(comparison.case));
  return { path: guardPath, cases: guard.cases.length, checked, lost: regressed.map(fingerprintOf) };
}
