import { readFileSync, writeFileSync } from "node:fs";
import { defineConfig, type UserConfig } from "tsdown";
import { writeCultureModules } from "./scripts/culture-modules.ts";

const STYLES = ["base", "parts", "findings", "coverage", "history"].map(
  (name) => `harness/report/page/styles/${name}.css`,
);

const shared: UserConfig = { fixedExtension: false, logLevel: "warn", dts: { oxc: true } };

export default defineConfig([
  // A file for each module, so that a user's bundler can drop them one by one.
  {
    ...shared,
    entry: ["src/index.ts", "src/cultures.ts", "src/json.ts", "src/zones.ts"],
    outDir: "dist/library",
    platform: "neutral",
    unbundle: true,
    onSuccess: () => writeCultureModules("dist"),
  },
  // Few files, so that the command starts quickly.
  {
    ...shared,
    entry: {
      cli: "harness/cli/main.ts",
      harness: "harness/index.ts",
      vitest: "harness/vitest.ts",
      "lane-worker": "harness/run/lane-worker.ts",
      "module-host": "harness/subjects/module-host.ts",
    },
    dts: { oxc: true, entry: ["harness/index.ts", "harness/vitest.ts"] },
    outputOptions: { chunkFileNames: "chunks/[name]-[hash].js" },
  },
  {
    ...shared,
    entry: { page: "harness/report/page/main.tsx" },
    tsconfig: "harness/report/page/tsconfig.json",
    platform: "browser",
    format: "iife",
    dts: false,
    minify: true,
    deps: { alwaysBundle: [/./], onlyBundle: ["preact", "leven"] },
    outputOptions: { entryFileNames: "page.js" },
    onSuccess: () => writeFileSync("dist/page.css", STYLES.map((path) => readFileSync(path, "utf8")).join("\n")),
  },
]);
