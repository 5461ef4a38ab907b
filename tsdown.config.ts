import { readFileSync, writeFileSync } from "node:fs";
import { defineConfig, type UserConfig } from "tsdown";
import { writeCultureModules } from "./scripts/culture-modules.ts";
import { writeModuleFronts } from "./scripts/module-fronts.ts";

const STYLES = ["base", "parts", "findings", "coverage", "history"].map(
  (name) => `harness/report/page/styles/${name}.css`,
);

const LIBRARY = ["index", "cultures", "json", "zones"];

const shared: UserConfig = {
  fixedExtension: false,
  logLevel: "warn",
  dts: { oxc: true },
  checks: { pluginTimings: false, legacyCjs: false },
};

export default defineConfig([
  // A file for each module, so that a user's bundler can drop them one by one.
  {
    ...shared,
    entry: LIBRARY.map((name) => `src/${name}.ts`),
    outDir: "dist/library",
    platform: "neutral",
    unbundle: true,
    dts: false,
    onSuccess: () => writeCultureModules("dist"),
  },
  // For Node, since Jest cannot require an ES module. Its declarations serve both builds.
  {
    ...shared,
    entry: LIBRARY.map((name) => `src/${name}.ts`),
    outDir: "dist/commonjs",
    platform: "neutral",
    format: "cjs",
    outputOptions: { esModule: true },
    onSuccess: () => writeModuleFronts("dist/commonjs", LIBRARY),
  },
  // Few files, so that the command starts quickly.
  {
    ...shared,
    entry: {
      cli: "harness/cli/main.ts",
      harness: "harness/index.ts",
      vitest: "harness/vitest.ts",
      "lane-worker": "harness/run/lane-worker.ts",
      "oracle-worker": "harness/api/oracle-worker.ts",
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
