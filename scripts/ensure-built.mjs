// Installs and builds whatever is missing or out of date. Plain JavaScript, since it runs before anything is installed.
import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const BUILT = ["dist/cli.js", "dist/page.css", "dist/cultures/culture.d.ts", "dist/commonjs/zones.d.mts"];

if (modifiedAt("node_modules/.package-lock.json") < modifiedAt("package-lock.json"))
  npm("ci --include=dev --no-audit --no-fund");
if (Math.min(...BUILT.map(modifiedAt)) < Math.max(...sources().map(modifiedAt))) npm("run --silent build");

/** @returns {string[]} */
function sources() {
  const inFolders = ["src", "harness", "scripts"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  return [
    ...inFolders.filter((path) => /(?<!\.test)\.(tsx?|css|json)$/.test(path)),
    "tsdown.config.ts",
    "package-lock.json",
  ];
}

/**
 * @param {string} path
 * @returns {number} 0 if it does not exist.
 */
function modifiedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/**
 * @param {string} command
 * @returns {void}
 */
function npm(command) {
  console.error(`npm ${command}`);
  try {
    execSync(`npm ${command}`, { stdio: ["ignore", process.stderr, process.stderr] });
  } catch {
    process.exit(2);
  }
}
