// npm run bench [-- library|json|harness|growth]. With library=PATTERN, only the rows and groups that it matches.
import { availableParallelism, cpus } from "node:os";

const PARTS: Readonly<Record<string, (pattern: string) => Promise<string>>> = {
  library: async (pattern) => (await import("./library.ts")).benchLibrary(new RegExp(pattern)),
  json: async () => (await import("./json.ts")).benchJson(),
  harness: async () => (await import("./harness.ts")).benchHarness(),
  growth: async () => (await import("./growth.ts")).benchGrowth(),
};

const asked = process.argv.slice(2);
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
  const [name = "", pattern = ""] = part.split("=");
  const bench = PARTS[name];
  if (!bench) throw new Error(`There is no benchmark ${name}. There are: ${Object.keys(PARTS).join(", ")}.`);
  console.log(`\n${await bench(pattern)}`);
}
