import { CannotRunError } from "../cannot-run.ts";
import { KnownFile } from "../corpus/known-file.ts";
import { withStatus } from "../run/describe-run.ts";
import { readRunFile } from "../run/run-file.ts";
import { counted } from "../text/count.ts";
import { quoteShort, visible } from "../text/visible.ts";
import { print } from "./terminal.ts";

interface AcceptFlags {
  readonly reason?: string;
  readonly only?: string[];
  readonly prune?: boolean;
  readonly known?: string;
}

export function acceptCommand(path: string, { reason, only, prune, known }: AcceptFlags): void {
  const run = readRunFile(path);
  const fresh = prune ? [] : withStatus(run, "new");
  const stray = only?.find((id) => !fresh.some((finding) => finding.id === id));
  if (stray !== undefined) throw new CannotRunError(`There is no new finding ${quoteShort(stray)} in ${path}.`);
  const additions = fresh
    .filter(({ id }) => only?.includes(id) ?? true)
    .map((finding) => ({ ...finding, reason: reason?.trim() || finding.diagnosis }));
  const removals = prune ? withStatus(run, "fixed").map((finding) => finding.case) : [];
  const file = KnownFile.orEmpty(known ?? run.knownFile);
  const { added, removed } = file.update(run.subject, additions, removals);
  print(
    `${visible(file.path)}: ${prune ? `${counted(removed, "fixed entry", "fixed entries")} removed` : `${counted(added, "known failure")} added`}\n`,
  );
}
