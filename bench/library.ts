import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { execa } from "execa";
import { Bench } from "tinybench";
import { markdownTable } from "../harness/report/markdown.ts";
import { COUNT, MONEY, WIDE } from "./inputs.ts";
import { ROWS, type Row, type Work } from "./rows.ts";

interface Timing {
  readonly row: Row;
  readonly library: number;
  readonly peer: readonly [name: string, ns: number];
  readonly dotnet: number;
}

const ROUNDS = 20;

/** The library, its npm peers and .NET, one row at a time, so that all three meet the same machine. */
export async function benchLibrary(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "parity-bench-"));
  await execa("dotnet", [
    "build",
    "bench/dotnet",
    "-c",
    "Release",
    "--disable-build-servers",
    "--artifacts-path",
    folder,
  ]);
  const dotnet = execa("dotnet", [join(folder, "bin", "Bench", "release", "Bench.dll")], { buffer: false });
  const replies = createInterface(dotnet.stdout)[Symbol.asyncIterator]();
  dotnet.stdin.write(`${MONEY.join(" ")}\n${WIDE.join(" ")}\n`);
  const timings: Timing[] = [];
  for (const row of ROWS) {
    const peers = Object.entries(row.peers).filter(([name]) => !NO_REAL_WORK.includes(`${name} ${row.name}`));
    const timeDotnet = async () => {
      dotnet.stdin.write(`${row.name}\n`);
      return Number((await replies.next()).value);
    };
    timings.push(await timeRow(row, peers, timeDotnet));
  }
  dotnet.stdin.end();
  await dotnet;
  rmSync(folder, { recursive: true });
  return describe(timings);
}

/** In turns, keeping each one's best round, since a shared machine changes speed from one second to the next. */
async function timeRow(row: Row, peers: [string, Work][], timeDotnet: () => Promise<number>): Promise<Timing> {
  let best: Timing = { row, library: Infinity, peer: ["none", Infinity], dotnet: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    const [peer = best.peer] = [best.peer, ...peers.map(([name, work]) => [name, nanoseconds(work)] as const)].sort(
      ([, a], [, b]) => a - b,
    );
    const library = Math.min(best.library, nanoseconds(row.library));
    best = { row, library, peer, dotnet: Math.min(best.dotnet, await timeDotnet()) };
  }
  return best;
}

/** Fable takes these specifiers, but prints something else for them. */
const NO_REAL_WORK = ["fable-library double G", "fable-library double E6"];

/** The median pass over all inputs. A text's first character is read, so that joining its pieces is paid for too. */
function nanoseconds(work: Work): number {
  const results: unknown[] = new Array(COUNT);
  const bench = new Bench({ time: 60, warmupTime: 15, iterations: 4, warmupIterations: 1, throws: true }).add(
    "",
    () => {
      for (let index = 0; index < COUNT; index++) {
        const result = work(index);
        results[index] = typeof result === "string" ? result.charCodeAt(0) : result;
      }
    },
  );
  const result = bench.runSync()[0]?.result;
  return result?.state === "completed" ? (result.latency.p50 * 1e6) / COUNT : Number.NaN;
}

function describe(timings: Timing[]): string {
  const mean = (ratios: number[]) =>
    Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length).toFixed(2);
  const rows = timings.map(({ row, library, peer: [name, ns], dotnet }) => [
    row.name,
    library.toFixed(0),
    `${name} ${ns.toFixed(0)}`,
    `${(ns / library).toFixed(1)}×`,
    dotnet.toFixed(0),
  ]);
  const formatting = timings.filter(({ row }) => row.isFormatting);
  return `${markdownTable(["work", "library, ns", "fastest peer, ns", "ahead by", ".NET 10, ns"], rows)}

As geometric means, the library is ${mean(timings.map(({ library, peer }) => peer[1] / library))} times as fast as the fastest peers, and ${mean(formatting.map(({ library, dotnet }) => dotnet / library))} times as fast as .NET on the formatting rows.`;
}
