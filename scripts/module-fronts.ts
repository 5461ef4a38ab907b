import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

/**
 * An ES module in front of each CommonJS entry. Outside a bundler `import` gets these, so that it has the same
 * `Decimal` class as `require`. So does TypeScript, since two declarations of a class with private members are two types.
 */
export function writeModuleFronts(folder: string, entries: readonly string[]): void {
  for (const entry of entries) {
    const path = resolve(folder, entry);
    // By name, since `export *` would pass on Node's own additions to a CommonJS module.
    const names = Object.keys(createRequire(path)(`${path}.cjs`));
    writeFileSync(`${path}.mjs`, `export { ${names.join(", ")} } from "./${entry}.cjs";\n`);
    writeFileSync(`${path}.d.mts`, `export * from "./${entry}.cjs";\n`);
  }
}
