import { isMap } from "yaml";
import { PROFILE_NAMES } from "../../src/profile.ts";
import { type Case, caseKey, tidy } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { readText } from "../files/read.ts";
import { DEFAULT_RUNTIME, RUNTIMES, type Runtime, runtimeDescribedAs } from "../oracle/runtimes.ts";
import { unknownName } from "../text/suggest.ts";
import { type CaseFile, type Provenance, UNKNOWN_ICU } from "./case-file.ts";
import { type Entry, readEntry } from "./entry.ts";
import { type Layout, YamlFile } from "./yaml-file.ts";

const LAYOUT: Layout = { version: 1, headerKeys: ["runtime", "icu", "profile"], listKey: "cases" };

export interface NewEntry {
  readonly case: Case;
  readonly expected: Outcome;
  readonly source?: string | undefined;
}

/** One YAML file of the corpus. */
export class CorpusFile implements CaseFile {
  readonly entries: readonly Entry[];
  readonly runtime: Runtime;
  readonly provenance: Provenance;
  private readonly yaml: YamlFile;

  constructor(
    readonly path: string,
    source: string = readText(path),
  ) {
    const yaml = new YamlFile(path, source, LAYOUT);
    const described = yaml.header("runtime");
    const runtime = described === undefined ? DEFAULT_RUNTIME : runtimeDescribedAs(described);
    if (!runtime)
      throw yaml.problemInHeader(
        "runtime",
        unknownName(
          "runtime",
          described ?? "",
          RUNTIMES.map(({ title }) => title),
        ),
      );
    const profileName = yaml.header("profile") ?? runtime.profile;
    const profile = PROFILE_NAMES.find((name) => name === profileName.toLowerCase());
    if (!profile) throw yaml.problemInHeader("profile", unknownName("profile", profileName, PROFILE_NAMES));
    this.yaml = yaml;
    this.runtime = runtime;
    this.provenance = { runtime: described ?? runtime.title, icu: yaml.header("icu") ?? UNKNOWN_ICU, profile };
    this.entries = yaml.list.items.map((item) =>
      readEntry(yaml.read(item), yaml.locate(item), (message, field) => yaml.problem(item, message, field)),
    );
  }

  setAnswer(index: number, expected: Outcome): void {
    const item = this.yaml.list.items[index];
    if (!isMap(item)) throw this.yaml.problem(item, "an alias has no place for an answer. Write the case out.");
    item.set("expected", this.yaml.createNode(expected));
  }

  /** Adds the cases that it lacks, each before the first that sorts after it. Returns how many. */
  add(additions: readonly NewEntry[]): number {
    const keys = this.entries.map((entry) => caseKey(entry.case));
    const present = new Set(keys);
    const fresh = [...new Map(additions.map((entry) => [caseKey(entry.case), entry]))].filter(
      ([key]) => !present.has(key),
    );
    const waiting = fresh.sort(([a], [b]) => (a < b ? 1 : -1));
    const added = waiting.length;
    const takeBefore = (key: string | undefined) => {
      const taken = waiting
        .splice(key === undefined ? 0 : waiting.findLastIndex(([other]) => other > key) + 1)
        .reverse();
      return taken.map(([, { case: testCase, source, expected }]) =>
        this.yaml.createNode({ ...tidy(testCase), source, expected }),
      );
    };
    this.yaml.list.items = [
      ...this.yaml.list.items.flatMap((item, index) => [...takeBefore(keys[index]), item]),
      ...takeBefore(undefined),
    ];
    return added;
  }

  save(provenance: Provenance): void {
    this.yaml.setHeader({ runtime: provenance.runtime, icu: provenance.icu, profile: provenance.profile });
    this.yaml.save();
  }
}
