import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { execa } from "execa";
import type { Row } from "./row.ts";

/** .NET's side of the rows, in one process that waits between its turns. */
export interface DotNet {
  /** Nanoseconds a call. */
  time(row: Row, turnMs: number): Promise<number>;
  /** The row's results, if they are texts. */
  texts(row: Row): Promise<string[] | null>;
  close(): Promise<void>;
}

export async function startDotNet(rows: readonly Row[], zone: string): Promise<DotNet> {
  const folder = mkdtempSync(join(tmpdir(), "parity-bench-"));
  cpSync("bench/dotnet", folder, { recursive: true });
  writeFileSync(join(folder, "Rows.cs"), sourceOf(rows));
  await execa("dotnet", ["build", folder, "-c", "Release", "--disable-build-servers", "-o", join(folder, "out")]);
  // Without the delay, hot code is optimized during the first turns.
  const env = { TZ: zone, DOTNET_TC_CallCountingDelayMs: "0" };
  const child = execa("dotnet", [join(folder, "out", "Bench.dll")], { buffer: false, env, stderr: "inherit" });
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  const ask = async (row: Row, question: string | number) => {
    child.stdin.write(`${rows.indexOf(row)} ${question}\n`);
    return JSON.parse((await replies.next()).value);
  };
  child.stdin.write(`${JSON.stringify(rows.map(({ input }) => input.texts))}\n`);
  return {
    time: ask,
    texts: (row) => ask(row, "texts"),
    async close() {
      child.stdin.end();
      await child;
      rmSync(folder, { recursive: true });
    },
  };
}

function sourceOf(rows: readonly Row[]): string {
  const lines = rows.map(
    ({ input, csharp }, index) => `Row.Of(texts[${index}], text => ${input.csharp}, (x, y) => ${csharp}),`,
  );
  return `static partial class Rows { static partial void Add(List<Row> rows, string[][] texts) => rows.AddRange([\n${lines.join("\n")}\n]); }`;
}
