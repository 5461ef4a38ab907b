import { existsSync } from "node:fs";
import { type Case, caseKey, tidy } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { readText } from "../files/read.ts";
import { readEntry } from "./entry.ts";
import type { RecordedCase } from "./recorded.ts";
import { type Layout, YamlFile } from "./yaml-file.ts";

const LAYOUT: Layout = { version: 1, headerKeys: ["subject"], listKey: "failures" };

export interface KnownEntry extends RecordedCase {
  readonly reason: string;
}

export interface NewKnownEntry {
  readonly case: Case;
  readonly expected: Outcome;
  readonly reason: string;
}

/** The given file, which must exist; or else the subject's own, which need not. */
export function loadKnownFile(path: string | undefined, subject: string): KnownFile {
  return path === undefined ? KnownFile.orEmpty(defaultKnownPath(subject)) : new KnownFile(path, readText(path));
}

function defaultKnownPath(subject: string): string {
  const slug = subject
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
  return `known-failures/${slug || "subject"}.yaml`;
}

/** The mismatches that one subject's maintainer has accepted. */
export class KnownFile {
  readonly entries: readonly KnownEntry[];
  private readonly yaml: YamlFile;

  constructor(
    readonly path: string,
    source: string,
  ) {
    const yaml = new YamlFile(path, source, LAYOUT);
    this.yaml = yaml;
    this.entries = yaml.list.items.map((item) => {
      const raw = yaml.read(item);
      const { expected, ...entry } = readEntry(
        raw,
        yaml.locate(item),
        (message, field) => yaml.problem(item, message, field),
        ["reason"],
      );
      const { reason } = raw as { reason?: unknown };
      if (typeof reason !== "string" || reason.trim() === "")
        throw yaml.problem(item, "a known failure needs a reason.");
      if (!expected) throw yaml.problem(item, "a known failure needs .NET's answer, as expected.");
      return { ...entry, expected, reason };
    });
  }

  static orEmpty(path: string): KnownFile {
    return new KnownFile(path, existsSync(path) ? readText(path) : "");
  }

  /** Saves it with the additions at the end and without the removals. Returns how many of each it came to. */
  update(
    subject: string,
    additions: readonly NewKnownEntry[],
    removals: readonly Case[],
  ): { added: number; removed: number } {
    const keys = this.entries.map((entry) => caseKey(entry.case));
    const unwanted = new Set(removals.map(caseKey));
    const kept = this.yaml.list.items.filter((_, index) => !unwanted.has(keys[index] as string));
    const fresh = additions.filter((entry) => !keys.includes(caseKey(entry.case)));
    const nodes = fresh.map(({ case: testCase, expected, reason }) =>
      this.yaml.createNode({ ...tidy(testCase), expected, reason }),
    );
    this.yaml.list.items = [...kept, ...nodes];
    if (fresh.length > 0 || kept.length < keys.length) {
      this.yaml.setHeader({ subject });
      this.yaml.save();
    }
    return { added: fresh.length, removed: keys.length - kept.length };
  }
}
