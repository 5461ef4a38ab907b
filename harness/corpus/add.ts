import { existsSync } from "node:fs";
import { join } from "node:path";
import { CannotRunError } from "../cannot-run.ts";
import { SUITES } from "../cases/case.ts";
import { withLock } from "../files/lock.ts";
import { needsClock } from "../operations/evaluate.ts";
import { suiteOf } from "../operations/table.ts";
import { PINNED_ICU } from "../oracle/build.ts";
import { DEFAULT_RUNTIME, runtimeDescribedAs } from "../oracle/runtimes.ts";
import type { Provenance } from "./case-file.ts";
import { CorpusFile, type NewEntry } from "./corpus-file.ts";

/** Files each case under its suite, and returns how many were not there yet. One that needs the clock is left out. */
export async function addToCorpus(
  folder: string,
  entries: readonly NewEntry[],
  provenance: Provenance,
): Promise<number> {
  if (entries.length === 0) return 0;
  return withLock(folder, () => {
    let added = 0;
    for (const suite of SUITES) {
      const ofSuite = entries.filter((entry) => suiteOf(entry.case) === suite && !needsClock(entry.case));
      const file = ofSuite.length > 0 ? fileFor(folder, suite, provenance) : undefined;
      const fresh = file?.add(ofSuite) ?? 0;
      if (fresh > 0) file?.save(provenance);
      added += fresh;
    }
    return added;
  });
}

/** `standard.yaml`, or `standard.net8.0.yaml` and so on: answers from different runtimes never share a file. */
function fileFor(folder: string, suite: string, provenance: Provenance): CorpusFile {
  const runtime = runtimeDescribedAs(provenance.runtime);
  const tags = [
    runtime === DEFAULT_RUNTIME ? "" : `.${runtime?.framework}`,
    provenance.icu === PINNED_ICU || provenance.icu === "none" ? "" : `.icu${provenance.icu}`,
    provenance.profile === runtime?.profile ? "" : `.${provenance.profile}`,
  ];
  const names = [suite + tags.join(""), `${suite}.${provenance.runtime}-icu${provenance.icu}-${provenance.profile}`];
  for (const name of names) {
    const path = join(folder, `${name.replace(/[^\w.-]/g, "").replace("..", ".")}.yaml`);
    if (!existsSync(path)) return new CorpusFile(path, "");
    const file = new CorpusFile(path);
    if (
      file.runtime === runtime &&
      file.provenance.icu === provenance.icu &&
      file.provenance.profile === provenance.profile
    )
      return file;
  }
  throw new CannotRunError(
    `The files for ${suite} in ${folder} hold the answers of another runtime. Choose another folder with --corpus.`,
  );
}
