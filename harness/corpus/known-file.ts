import { existsSync } from "node:fs";
import { type Case, caseKey, tidy } from "../cases/case.ts";
import { type Comparison, type Outcome, toOutcome } from "../cases/outcome.ts";
import { readText } from "../files/read.ts";
import type { KnownFailure } from "../findings/known.ts";
import { signatureOf } from "../findings/signature.ts";
import { readEntry } from "./entry.ts";
import type { RecordedCase } from "./recorded.ts";
import { type Layout, YamlFile } from "./yaml-file.ts";

const LAYOUT: Layout = { version: 1, headerKeys: ["subject"], listKey: "failures" };

export interface KnownEntry extends RecordedCase {
  readonly reason: string;
  readonly accepted: Outcome | undefined;
}

export interface NewKnownEntry extends Comparison {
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
        ["reason", "actual"],
      );
      const { reason, actual } = raw as { reason?: unknown; actual?: unknown };
      const accepted = toOutcome(actual);
      if (actual !== undefined && !accepted)
        throw yaml.problem(item, 'actual must be an outcome, such as { ok: "text" }.', "actual");
      if (typeof reason !== "string" || reason.trim() === "")
        throw yaml.problem(item, "a known failure needs a reason.");
      if (!expected) throw yaml.problem(item, "a known failure needs .NET's answer, as expected.");
      return { ...entry, expected, reason, accepted };
    });
  }

  static orEmpty(path: string): KnownFile {
    return new KnownFile(path, existsSync(path) ? readText(path) : "");
  }

  /** What the entries' cases come to now, with what the entries say of them. */
  withResults(results: readonly Comparison[]): KnownFailure[] {
    const byCase = new Map(this.entries.map((entry) => [caseKey(entry.case), entry]));
    return results.map((result) => {
      const { reason = "", accepted } = byCase.get(caseKey(result.case)) ?? {};
      return { ...result, reason, accepted };
    });
  }

  /**
   * Saves it without the removals, and with the additions that it has nothing like at the end. An addition replaces
   * an entry whose case failed in another way. Returns how many were added, and how many removed.
   */
  update(
    subject: string,
    additions: readonly NewKnownEntry[],
    removals: readonly Case[],
  ): { added: number; removed: number } {
    const present = new Set(
      this.entries.flatMap((entry) => (entry.accepted ? signatureOf({ ...entry, actual: entry.accepted }) : [])),
    );
    const fresh = additions.filter((entry) => !present.has(signatureOf(entry)));
    const keys = this.entries.map((entry) => caseKey(entry.case));
    const unwanted = new Set([...removals, ...fresh.map((entry) => entry.case)].map(caseKey));
    const kept = this.yaml.list.items.filter((_, index) => !unwanted.has(keys[index] as string));
    const nodes = fresh.map(({ case: testCase, expected, actual, reason }) =>
      this.yaml.createNode({ ...tidy(testCase), expected, actual, reason }),
    );
    this.yaml.list.items = [...kept, ...nodes];
    // Even an empty one is saved, since --known finds the guard through it.
    if (fresh.length > 0 || kept.length < keys.length || !existsSync(this.path)) {
      this.yaml.setHeader({ subject });
      this.yaml.save();
    }
    return { added: fresh.length, removed: keys.length - kept.length };
  }
}
