import type { ProfileName } from "../../src/index.ts";
import type { Outcome } from "../cases/outcome.ts";
import type { Runtime } from "../oracle/runtimes.ts";
import type { Entry } from "./entry.ts";

/** Whose answers a file holds. */
export interface Provenance {
  readonly runtime: string;
  readonly icu: string;
  readonly profile: ProfileName;
}

/** A file of cases, in YAML or JSON Lines. */
export interface CaseFile {
  readonly path: string;
  readonly entries: readonly Entry[];
  /** The one that the file names, or else the default. */
  readonly runtime: Runtime;
  readonly provenance: Provenance;
  setAnswer(index: number, expected: Outcome): void;
  save(provenance: Provenance): void;
}

export const UNKNOWN_ICU = "unknown";
