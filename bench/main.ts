// npm run bench [-- library|harness|growth]
import { availableParallelism, cpus } from "node:os";

const PARTS: Readonly<Record<string, () => Promise<string>>> = {
  library: async () => (await import("./library.ts")).benchLibrary(),
  harness: async () => (await import("./harness.ts")).benchHarness(),
  growth: async () => (await import("./growth.ts")).benchGrowth(),
};

const asked = process.argv.slice(2);
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  const bench = PARTS[name];
  if (!bench) throw new Error(`There is no benchmark ${name}. There are: ${Object.keys(PARTS).join(", ")}.`);
  console.log(`\n${await bench()}`);
}
