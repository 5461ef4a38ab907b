import { CannotRunError } from "../cannot-run.ts";
import type { Case } from "../cases/case.ts";
import type { Outcome } from "../cases/outcome.ts";
import { tryReadCase } from "../operations/read-case.ts";
import { DEFAULT_RUNTIME } from "../oracle/runtimes.ts";
import { openInBackground } from "./background-oracle.ts";
import { Batches } from "./batches.ts";
import { callback, logToStderr, readOptions, readRuntime } from "./options.ts";

export interface OracleOptions {
  /** As `--runtime` takes it. Default: `"10"`. */
  readonly runtime?: string | undefined;
  /** Takes notes, such as that the oracle is being built. Default: they go to stderr. */
  readonly log?: ((line: string) => void) | undefined;
}

/** Real .NET. */
export interface LiveOracle {
  /** Such as `.NET 10.0.12`. */
  readonly name: string;
  /** The version of its ICU, or `none`. */
  readonly icu: string;
  /** Calls that are made together travel together. Answers `invalid` to a record that is no case. */
  evaluate(testCase: Case): Promise<Outcome>;
  /** Ends its process, once the calls made so far are answered. */
  close(): Promise<void>;
}

/** Starts the oracle, which is built first if need be. While idle, it does not keep the program alive. */
export async function openOracle(options?: OracleOptions): Promise<LiveOracle> {
  const { runtime = DEFAULT_RUNTIME, log = logToStderr } = readOptions("openOracle", options, {
    runtime: readRuntime,
    log: callback<string>(),
  });
  const oracle = await openInBackground(runtime, log);
  const batches = new Batches((cases: Case[]) => oracle.answer(cases));
  const warned = new Set<string>();
  let closing: Promise<void> | undefined;
  return {
    name: oracle.name,
    icu: oracle.identity.icu,
    async evaluate(record) {
      if (closing) throw new CannotRunError(`The oracle for ${runtime.title} is closed. Open another with openOracle.`);
      const read = tryReadCase(record);
      if ("invalid" in read) return read;
      for (const [field, problem] of read.strayFields) {
        if (!warned.has(field)) log(`warning: ${problem} It is ignored.`);
        warned.add(field);
      }
      return batches.ask(read.testCase);
    },
    close() {
      closing ??= batches.settled().then(() => oracle.close());
      return closing;
    },
  };
}
