import { CannotRunError } from "../cannot-run.ts";
import { KnownFile } from "../corpus/known-file.ts";
import { writeAtomically } from "../files/write.ts";
import type { Finding } from "../findings/findings.ts";
import { fingerprintOf } from "../guard/check.ts";
import { type Guard, guardPathFor, guardText, loadGuard, readGuard } from "../guard/guard-file.ts";
import { joining } from "../guard/tighten.ts";
import { withStatus } from "../run/describe-run.ts";
import { PASSED_FILE, readPassed, readRunFile } from "../run/run-file.ts";
import type { Run } from "../run/run-record.ts";
import { counted, figure } from "../text/count.ts";
import { quoteShort, visible } from "../text/visible.ts";
import { print } from "./terminal.ts";

interface AcceptFlags {
  readonly reason?: string;
  readonly only?: string[];
  readonly prune?: boolean;
  readonly dropRegressed?: boolean;
  readonly known?: string;
}

export function acceptCommand(path: string, { reason, only, prune, dropRegressed, known }: AcceptFlags): void {
  const run = readRunFile(path);
  if (run.plan.against !== undefined)
    throw new CannotRunError(`${path} holds two builds against each other. Accept a run without --against.`);
  const fresh = prune ? [] : withStatus(run, "new");
  const isNamed =
    (name: string) =>
    ({ id, causeId }: Finding) =>
      name === id || name === causeId;
  const stray = only?.find((name) => !fresh.some(isNamed(name)));
  if (stray !== undefined)
    throw new CannotRunError(`There is no new finding or cause ${quoteShort(stray)} in ${path}.`);
  const additions = fresh
    .filter((finding) => only?.some((name) => isNamed(name)(finding)) ?? true)
    .map((finding) => ({ ...finding, reason: reason?.trim() || finding.diagnosis }));
  const removals = prune ? withStatus(run, "fixed").map((finding) => finding.case) : [];
  const file = KnownFile.orEmpty(known ?? run.knownFile);
  const guardPath = guardPathFor(file.path);
  const guard = loadGuard(guardPath);
  const { added, removed } = file.update(run.subject, additions, removals);
  print(
    `${visible(file.path)}: ${prune ? `${counted(removed, "fixed entry", "fixed entries")} removed` : `${counted(added, "known failure")} added`}\n`,
  );
  print(`${visible(guardPath)}: ${tighten(guardPath, guard, path, run, dropRegressed).join(". ")}\n`);
}

/** Saves the guard with the cases that the run passed, and says what it did. */
function tighten(path: string, guard: Guard | undefined, runPath: string, run: Run, dropRegressed = false): string[] {
  const lost = new Set(run.guard?.lost);
  const present = guard?.cases ?? [];
  const intact = lost.size === 0 ? present : present.filter((entry) => !lost.has(fingerprintOf(entry)));
  const kept = dropRegressed ? intact : present;
  const regressed = counted(present.length - intact.length, "regressed case");

  const text = readPassed(runPath, run);
  const passed = text === undefined ? undefined : readGuard(PASSED_FILE, text);
  const isAlike = !guard || (guard.runtime === passed?.runtime && guard.profile === passed.profile);
  const { added, leftOut } = joining(kept, passed && isAlike ? passed.cases : []);
  const header = guard ?? passed;
  if (header && (added.length > 0 || kept.length < present.length))
    writeAtomically(path, guardText({ ...header, cases: [...kept, ...added] }, "packed"));

  return [
    `${counted(added.length, "case")} added, ${figure(kept.length + added.length)} guarded`,
    dropRegressed && `${regressed} given up`,
    !dropRegressed &&
      intact.length < present.length &&
      `${regressed} kept, so runs still fail; --drop-regressed gives them up`,
    leftOut > 0 && `It is full, so ${figure(leftOut)} more like those it has were left out`,
    !passed && run.compared > run.mismatched && `The run's ${PASSED_FILE} is not beside it: run again, and accept that`,
    passed &&
      !isAlike &&
      visible(
        `It has the answers of ${guard.runtime} (${guard.profile}), so this run needs other files: name them with --known`,
      ),
  ].filter((remark) => typeof remark === "string");
}
