import type { ProfileName } from "../../src/index.ts";
import type { Scope } from "../cases/scope.ts";
import type { SubjectModule } from "../subjects/subject.ts";

/** The flags of `parity run`. The keys of a `Scope` choose the cases. */
export interface RunOptions extends Scope {
  /** An object, which is called in this process, or what `--subject` takes. Default: `"library"`. */
  readonly subject?: SubjectModule | string | undefined;
  /** Another build, as `--against` takes it. `subject` must be text too. */
  readonly against?: string | undefined;
  /** Default: 120,000, unless there is `timeMs`. */
  readonly cases?: number | undefined;
  /** Go on for this long. */
  readonly timeMs?: number | undefined;
  /** Default: a random one, which the result holds. */
  readonly seed?: number | undefined;
  /** Part `index` of `count` of the seed's cases, counting from 1. */
  readonly shard?: { readonly index: number; readonly count: number } | undefined;
  /** The oracle's. Default: `"10"`. */
  readonly runtime?: string | undefined;
  /** The library's. Default: the runtime's. */
  readonly profile?: ProfileName | undefined;
  /** Copies of a subject that is given as text. Default: by cores if it is built in, else 1. */
  readonly jobs?: number | undefined;
  /** How long the subject may take over one case. Default: 5,000. */
  readonly timeoutMs?: number | undefined;
  /** The known failures, with the guard beside them. Default: `known-failures/<subject's name>.yaml`, if it exists. */
  readonly known?: string | undefined;
  /** What `verdictOfRun` fails the result for. Default: `"new"`. */
  readonly failOn?: "new" | "regression" | undefined;
  /** A folder for run.json and the report. Default: none are written. */
  readonly out?: string | undefined;
  /** A folder that the shrunk cases of new findings are added to. Default: none. */
  readonly corpus?: string | undefined;
  /** A JSON Lines history that the run is added to. Default: none. */
  readonly history?: string | undefined;
  /** Ends the run early. The result has what was found, and `stopped: "interrupted"`. */
  readonly signal?: AbortSignal | undefined;
  /** Called after each block of cases, with the counts so far. */
  readonly onProgress?: ((counts: Progress) => void) | undefined;
  /** Takes notes, such as that the oracle is being built. Default: they go to stderr. */
  readonly log?: ((line: string) => void) | undefined;
}

export interface Progress {
  readonly compared: number;
  readonly mismatched: number;
  readonly unsupported: number;
}
