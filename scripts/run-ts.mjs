// Runs a TypeScript file of this repository. It is bundled first, because a loader's module wrappers slow every call.
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";

const [input = ""] = process.argv.splice(2, 1);
const dir = resolve(".cache", input.replace(/\W/g, "-"));
mkdirSync(dir, { recursive: true });
await build({
  input: { main: input },
  platform: "node",
  external: /^(?![./]|\w:\\|bench|power|scripts)/,
  output: { dir, cleanDir: true },
});
await import(pathToFileURL(resolve(dir, "main.js")).href);
