import { Bench } from "tinybench";
import { type DotNet, startDotNet } from "./dotnet.ts";
import { COUNT } from "./inputs.ts";
import { PEERS } from "./peers.ts";
import type { Row, Work } from "./row.ts";
import { ARITHMETIC_ROWS, CONVERSION_ROWS } from "./rows/arithmetic.ts";
import { FORMATTING_ROWS } from "./rows/formatting.ts";
import { JSON_ROWS } from "./rows/json.ts";
import { PARSING_ROWS } from "./rows/parsing.ts";
import { TIME_PARSING_ROWS } from "./rows/time-parsing.ts";
import { TIME_ARITHMETIC_ROWS, TIME_FORMATTING_ROWS, ZONE } from "./rows/times.ts";
import { describe, type Timing } from "./tables.ts";

const GROUPS: Readonly<Record<string, readonly Row[]>> = {
  "formatting numbers": FORMATTING_ROWS,
  "parsing numbers": PARSING_ROWS,
  "decimal arithmetic": ARITHMETIC_ROWS,
  "rounding and converting": CONVERSION_ROWS,
  "formatting times": TIME_FORMATTING_ROWS,
  "parsing times": TIME_PARSING_ROWS,
  "time arithmetic and zones": TIME_ARITHMETIC_ROWS,
  JSON: JSON_ROWS,
};

const ROUNDS = 30;
const TURN_MS = 2;

/**
 * The library, .NET and the npm peers take short turns, and each one's best counts. A round goes through all rows, so a
 * shared machine's busy spell spoils no row, and each function has seen every type, as in a large program.
 */
export async function benchLibrary(filter: RegExp): Promise<string> {
  const timings = Object.entries(GROUPS).flatMap(([group, rows]) =>
    rows
      .filter(({ name }) => filter.test(name) || filter.test(group))
      .map((row): Timing => ({ group, row, library: Infinity, dotnet: Infinity, peer: undefined })),
  );
  if (timings.length === 0) throw new Error(`No row or group matches ${filter}.`);
  const dotnet = await startDotNet(
    timings.map(({ row }) => row),
    ZONE,
  );
  try {
    for (const { row } of timings) await checkSameTexts(row, dotnet);
    for (let round = 0; round < ROUNDS; round++) for (const timing of timings) await takeTurns(timing, dotnet);
  } finally {
    await dotnet.close();
  }
  return describe(timings);
}

/** A row whose two sides do different work would measure nothing. */
async function checkSameTexts(row: Row, dotnet: DotNet): Promise<void> {
  const { values, call } = row.library;
  for (const [index, expected] of ((await dotnet.texts(row)) ?? []).entries()) {
    const actual = call(values[index] as never, values[index ^ 1] as never);
    if (actual !== expected)
      throw new Error(`In the row ${row.name}, .NET gives ${expected} and the library ${actual}.`);
  }
}

async function takeTurns(timing: Timing, dotnet: DotNet): Promise<void> {
  timing.library = Math.min(timing.library, nanoseconds(timing.row.library));
  timing.dotnet = Math.min(timing.dotnet, await dotnet.time(timing.row, TURN_MS));
  for (const [name, work] of Object.entries(PEERS[timing.row.name] ?? {})) {
    const ns = nanoseconds(work);
    if (ns < (timing.peer?.ns ?? Infinity)) timing.peer = { name, ns };
  }
}

/** The mean of a turn. A text's first character is read, so that joining its pieces is paid for too. */
function nanoseconds(work: Work): number {
  const results: unknown[] = new Array(Math.min(work.values.length, COUNT));
  const bench = new Bench({ time: TURN_MS, iterations: 1, warmupTime: 0, warmupIterations: 1, throws: true });
  bench.add("", () => pass(work, results), { async: false });
  const result = bench.runSync()[0]?.result;
  return result?.state === "completed" ? (result.latency.mean * 1e6) / results.length : Number.NaN;
}

let passes = 0;

/** Where there are values for several passes, each takes the next ones. */
function pass({ values, call }: Work, results: unknown[]): void {
  const start = (passes++ * results.length) % values.length;
  for (let index = start; index < start + results.length; index++) {
    const result = call(values[index] as never, values[index ^ 1] as never);
    results[index - start] = typeof result === "string" ? result.charCodeAt(0) : result;
  }
}
