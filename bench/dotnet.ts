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
  /** The results of the row's first pass, if they are texts. */
  texts(row: Row): Promise<string[] | null>;
  close(): Promise<void>;
}

export async function startDotNet(rows: readonly Row[], zone: string): Promise<DotNet> {
  const folder = mkdtempSync(join(tmpdir(), "parity-bench-"));
  const inputs = [...new Set(rows.map(({ input }) => input))];
  cpSync("bench/dotnet", folder, { recursive: true });
  writeFileSync(join(folder, "Rows.cs"), sourceOf(rows, inputs));
  await execa("dotnet", ["build", folder, "-c", "Release", "--disable-build-servers", "-o", join(folder, "out")]);
  // Without the delay, hot code is optimized during the first turns.
  const env = { TZ: zone, DOTNET_TC_CallCountingDelayMs: "0" };
  const child = execa("dotnet", [join(folder, "out", "Bench.dll")], { buffer: false, env, stderr: "inherit" });
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  const ask = async (row: Row, question: string | number) => {
    child.stdin.write(`${rows.indexOf(row)} ${question}\n`);
    return JSON.parse((await replies.next()).value);
  };
  child.stdin.write(`${JSON.stringify(inputs.map(({ texts }) => texts))}\n`);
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

function sourceOf(rows: readonly Row[], inputs: Row["input"][]): string {
  const lines = rows.map(
    ({ input, csharp }) => `Row.Of(texts[${inputs.indexOf(input)}], text => ${input.csharp}, (x, y) => ${csharp}),`,
  );
  return `static partial class Rows { static partial void Add(List<Row> rows, string[][] texts) => rows.AddRange([\n${lines.join("\n")}\n]); }`;
}
